/** Gives back a setting that is finite and above 0, and otherwise throws an error that names it. */
export function positive(what: string, value: number): number {
  if (!(value > 0 && Number.isFinite(value)))
    throw new RangeError(`${what} is a number above 0, not ${value}.`);
  return value;
}
