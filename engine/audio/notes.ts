import { pow } from "../math/power";

/** A note's name, such as "a4", "C#5" or "Bb3", or a frequency in hertz. */
export type Note = string | number;

const SHARP_NAMES = ["c", "c#", "d", "d#", "e", "f", "f#", "g", "g#", "a", "a#", "b"];
const ACCIDENTALS: Record<string, number> = { "#": 1, "♯": 1, b: -1, "♭": -1 };
const A4 = 57;

/** A key is a count of semitones up from C0. B8 is the last. */
export const KEY_COUNT = 108;

export function keyOfName(name: string): number | undefined {
  const [, letter, accidental, octave] = /^([a-g])([#♯b♭]?)([0-8])$/.exec(name.trim().toLowerCase()) ?? [];
  return letter
    ? SHARP_NAMES.indexOf(letter) + (ACCIDENTALS[accidental] ?? 0) + 12 * Number(octave)
    : undefined;
}

export function nameOfKey(key: number): string {
  return SHARP_NAMES[key % 12] + Math.floor(key / 12);
}

/** A song has thousands of notes on a few dozen keys, and our `pow` is slow. */
const frequencies: number[] = [];

export function frequencyOfKey(key: number): number {
  const frequency = frequencies[key] ?? 440 * pow(2, (key - A4) / 12);
  if (key === (key & 127)) frequencies[key] = frequency;
  return frequency;
}

/** Throws a RangeError for anything that is not a note. */
export function frequencyOf(note: Note): number {
  if (typeof note === "number" && note >= 0 && note < Infinity) return note;

  const key = typeof note === "string" ? keyOfName(note) : undefined;
  if (key !== undefined) return frequencyOfKey(key);
  throw new RangeError(
    `${JSON.stringify(String(note))} is not a note. Give a name from "c0" to "b8", such as "f#4" or "Bb3", or a frequency in hertz.`,
  );
}

export function noteTable(): Record<string, number> {
  return Object.fromEntries(
    Array.from({ length: KEY_COUNT }, (_, key) => [nameOfKey(key), frequencyOfKey(key)]),
  );
}
