/** The place of a material's setting among those allowed. */
export function choose<Name extends string>(setting: string, name: Name, allowed: readonly Name[]): number {
  const place = allowed.indexOf(name);
  if (place < 0) {
    const names = allowed.map((each) => `"${each}"`).join(", ");
    throw new TypeError(`A material's ${setting} is one of ${names}, not ${JSON.stringify(name)}.`);
  }
  return place;
}
