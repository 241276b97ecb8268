/** Stands for the classes and functions of a part of the engine that an export has left out. */
export function absentPart(name: string): () => never {
  function absent(): never {
    throw new Error(`This export has no ${name}.`);
  }
  return Object.assign(absent, { isAbsent: true });
}

export function isPresent(part: object): boolean {
  return !("isAbsent" in part);
}
