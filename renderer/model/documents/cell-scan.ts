// Finding where two long arrays of cells differ, which every move of a stroke on a vast map has to do.
import type { Cells } from "../../../engine/graphics/grid";

function wordsOf({ buffer, byteOffset, byteLength }: Cells): Int32Array {
  return byteOffset % 4 === 0 ? new Int32Array(buffer, byteOffset, byteLength >> 2) : new Int32Array();
}

/** How far `noteChange` leaps after a difference that it finds. */
const LEAP = 1024;

/** The last pair that was noted, which is the same outside `start` to `end`. */
let noted: { before: Cells; after: Cells; start: number; end: number } | undefined;

/** Compares two arrays once, so that all who then compare them look only where they differ. */
export function noteChange(before: Cells, after: Cells): void {
  noted = undefined;
  const scan = new CellScan(before, after);
  const start = scan.next(0);
  let end = 0;
  for (let found = start; found >= 0; found = scan.next(end)) end = Math.min(found + LEAP, after.length);
  noted = { before, after, start: Math.max(0, start), end };
}

/** The part of two arrays outside which they are known to be the same. */
export function spanOfChange(before: Cells, after: Cells): { start: number; end: number } {
  return noted?.before === before && noted.after === after ? noted : { start: 0, end: after.length };
}

/** Compares two arrays of one kind and length, sixteen bytes at a time. */
export class CellScan {
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  private readonly perWord: number;

  constructor(
    private readonly before: Cells,
    private readonly after: Cells,
    private readonly span = spanOfChange(before, after),
  ) {
    this.left = wordsOf(before);
    this.right = wordsOf(after);
    this.perWord = 4 / before.BYTES_PER_ELEMENT;
  }

  /** The first index, no lower than `from`, at which they differ, or -1. */
  next(from: number): number {
    const [start, end] = [Math.max(from, this.span.start), this.span.end];
    const { before, after, left, right, perWord } = this;
    const words = Math.min(left.length, right.length, Math.floor(end / perWord)) - 3;

    let word = Math.floor(start / perWord);
    const lead = Math.min(end, (word + 1) * perWord);
    for (let index = start; index < lead; index++) if (before[index] !== after[index]) return index;

    for (word++; word < words; word += 4) {
      const low = (left[word] ^ right[word]) | (left[word + 1] ^ right[word + 1]);
      if (low | (left[word + 2] ^ right[word + 2]) | (left[word + 3] ^ right[word + 3])) break;
    }
    for (let index = word * perWord; index < end; index++) if (before[index] !== after[index]) return index;
    return -1;
  }
}
