/** Stands for the classes and functions of a part of the engine that an export has left out. */
export function absentPart(message: string): () => never {
  function absent(): never {
    throw new Error(message);
  }
  return Object.assign(absent, { isAbsent: true });
}

export function isPresent(part: object): boolean {
  return !("isAbsent" in part);
}
