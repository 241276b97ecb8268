import type { Edit } from "../worker/protocol";

function isSecondHalf(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00;
}

/** One edit without what both texts start and end with. It never cuts a character in two. */
function trimmedEdit(before: string, after: string, offset: number): Edit {
  const shorter = Math.min(before.length, after.length);

  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (head > 0 && isSecondHalf(before, head)) head--;

  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (tail > 0 && isSecondHalf(before, before.length - tail)) tail--;

  return {
    start: offset + head,
    length: before.length - head - tail,
    text: after.slice(head, after.length - tail),
  };
}

/** Where each line starts, for the lines that occur once. */
function uniqueLines(text: string): Map<string, number> {
  const starts = new Map<string, number>();
  let start = 0;
  for (const line of text.split(/(?<=\n)/)) {
    starts.set(line, starts.has(line) ? -1 : start);
    start += line.length;
  }
  return new Map([...starts].filter(([line, place]) => line !== "" && place >= 0));
}

/**
 * Small edits, in order, that turn one text into the other. A cursor, a fold or a mark between two changes
 * therefore stays where it is. The texts are split again and again at a line that each has exactly once.
 */
export function editsBetween(before: string, after: string, offset = 0): Edit[] {
  if (before === after) return [];

  const inAfter = uniqueLines(after);
  const shared = [...uniqueLines(before)].filter(([line]) => inAfter.has(line));
  if (shared.length === 0) return [trimmedEdit(before, after, offset)];

  const [line, start] = shared[shared.length >> 1];
  const startAfter = inAfter.get(line) ?? 0;
  const end = start + line.length;
  return [
    ...editsBetween(before.slice(0, start), after.slice(0, startAfter), offset),
    ...editsBetween(before.slice(end), after.slice(startAfter + line.length), offset + end),
  ];
}
