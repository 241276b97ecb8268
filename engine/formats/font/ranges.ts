// Ranges of characters, as a wad names them.
import { listed, quoted } from "../../problems/wording";

export type Range = readonly [first: number, last: number];

const NAMED_RANGES: Readonly<Record<string, string>> = {
  latin: "U+A0-24F U+1E00-1EFF U+2010-2027 U+20AC",
  greek: "U+370-3FF",
  cyrillic: "U+400-52F",
  kana: "U+3000-30FF U+FF00-FFEF",
  cjk: "U+3000-303F U+4E00-9FFF U+FF00-FFEF",
  hangul: "U+3130-318F U+AC00-D7A3",
  all: "U+0-10FFFF",
};

/** Undefined for what is no range. */
export function parseRange(written: string): Range[] | undefined {
  const name = written.toLowerCase();
  if (Object.hasOwn(NAMED_RANGES, name))
    return NAMED_RANGES[name].split(" ").flatMap((part) => parseRange(part) ?? []);

  const [, from, to = from] = name.match(/^u\+([\da-f]{1,6})(?:-(?:u\+)?([\da-f]{1,6}))?$/) ?? [];
  const [first, last] = [from, to].map((digits) => Number.parseInt(digits, 16));
  return first <= last && last <= 0x10ffff ? [[first, last]] : undefined;
}

export function splitRanges(written: string): string[] {
  return written.split(/[\s,]+/).filter(Boolean);
}

export function complainOfRange(written: string): string | undefined {
  if (parseRange(written)) return undefined;
  return `${quoted(written)} is not a range. Write one like U+0400-04FF, or ${listed(Object.keys(NAMED_RANGES))}`;
}

/** The first and last of each run in ascending code points. */
export function runsOf(codes: readonly number[]): number[] {
  const runs: number[] = [];
  for (const code of codes) {
    if (runs.at(-1) === code - 1) runs[runs.length - 1] = code;
    else runs.push(code, code);
  }
  return runs;
}
