// Finding where two long arrays of cells differ, which every move of a stroke on a vast map has to do.
import type { Cells } from "../../../engine/graphics/grid";

function wordsOf({ buffer, byteOffset, byteLength }: Cells): Int32Array {
  return byteOffset % 4 === 0 ? new Int32Array(buffer, byteOffset, byteLength >> 2) : new Int32Array();
}

/** Compares two arrays of one kind and length, sixteen bytes at a time. */
export class CellScan {
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  private readonly perWord: number;

  constructor(
    private readonly before: Cells,
    private readonly after: Cells,
  ) {
    this.left = wordsOf(before);
    this.right = wordsOf(after);
    this.perWord = 4 / before.BYTES_PER_ELEMENT;
  }

  /** The first index from `start` on at which they differ, or -1. */
  next(start: number): number {
    const { before, after, left, right, perWord } = this;
    const words = Math.min(left.length, right.length) - 3;

    let word = Math.floor(start / perWord);
    const lead = Math.min(before.length, (word + 1) * perWord);
    for (let index = start; index < lead; index++) if (before[index] !== after[index]) return index;

    for (word++; word < words; word += 4) {
      const low = (left[word] ^ right[word]) | (left[word + 1] ^ right[word + 1]);
      if (low | (left[word + 2] ^ right[word + 2]) | (left[word + 3] ^ right[word + 3])) break;
    }
    for (let index = word * perWord; index < before.length; index++)
      if (before[index] !== after[index]) return index;
    return -1;
  }
}
