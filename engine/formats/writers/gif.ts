import { applyPalette, GIFEncoder, quantize } from "gifenc";
import type { Picture } from "../../graphics/picture";
import { sameData } from "../document/asset-format";

interface IndexedFrame {
  width: number;
  height: number;
  indices: Uint8Array;
  palette: number[][];
}

export interface GifOptions {
  /** The colour of indexed pictures that is left clear. */
  transparentIndex?: number;
  /** False plays it once. */
  loop?: boolean;
}

// A GIF counts in hundredths of a second, and viewers stretch a frame shorter than two to ten.
const SHORTEST_DELAY = 2;
const LONGEST_DELAY = 0xffff;
const MOST_COLORS = 256;

/** Keeps the true running time: repeated pictures become one frame, and those too brief to show are dropped. */
export class GifWriter {
  private readonly encoder = GIFEncoder();
  private pending: IndexedFrame | undefined;
  private firstPalette: number[][] | undefined;
  private secondsAdded = 0;
  private hundredthsWritten = 0;

  constructor(private readonly options: GifOptions = {}) {}

  /** Shows the picture for `seconds`. It is copied, so the caller may reuse it. */
  add(picture: Picture, seconds: number): void {
    if (!this.pending || this.hundredthsDue() >= SHORTEST_DELAY) {
      const frame = toIndexed(picture);
      if (!sameData(frame, this.pending)) this.writePending();
      this.pending = frame;
    }
    this.secondsAdded += seconds;
  }

  finish(): Uint8Array {
    if (!this.pending) throw new Error("A GIF needs at least one picture.");

    this.writePending();
    this.encoder.finish();
    return this.encoder.bytes();
  }

  private hundredthsDue(): number {
    return Math.round(this.secondsAdded * 100) - this.hundredthsWritten;
  }

  private writePending(): void {
    if (!this.pending) return;

    const { width, height, indices, palette } = this.pending;
    const { transparentIndex, loop = true } = this.options;
    const delay = Math.max(this.hundredthsDue(), SHORTEST_DELAY);

    this.encoder.writeFrame(indices, width, height, {
      palette: sameData(palette, this.firstPalette) ? undefined : palette,
      delay: Math.min(delay, LONGEST_DELAY) * 10,
      transparent: transparentIndex !== undefined,
      transparentIndex,
      repeat: loop ? 0 : -1,
    });
    this.firstPalette ??= palette;
    this.hundredthsWritten += delay;
  }
}

function toIndexed({ width, height, format, bytes, palette }: Picture): IndexedFrame {
  if (format === "indexed") {
    return {
      width,
      height,
      indices: bytes.slice(0, width * height),
      palette: Array.from(palette, channelsOfWord),
    };
  }

  // The quantiser reads the whole buffer behind its input, so it gets a copy of its own.
  const rgba = new Uint8Array(bytes.subarray(0, width * height * 4));
  return { width, height, ...(exactColors(rgba) ?? nearestColors(rgba)) };
}

function exactColors(rgba: Uint8Array): Pick<IndexedFrame, "indices" | "palette"> | undefined {
  const words = new Uint32Array(rgba.buffer);
  const indices = new Uint8Array(words.length);
  const indexOfWord = new Map<number, number>();

  for (let pixel = 0; pixel < words.length; pixel++) {
    const index = indexOfWord.get(words[pixel]) ?? indexOfWord.size;
    if (index === MOST_COLORS) return undefined;
    if (index === indexOfWord.size) indexOfWord.set(words[pixel], index);
    indices[pixel] = index;
  }
  return { indices, palette: filled([...indexOfWord.keys()].map(channelsOfWord)) };
}

function nearestColors(rgba: Uint8Array): Pick<IndexedFrame, "indices" | "palette"> {
  const palette = quantize(rgba, MOST_COLORS);
  return { indices: applyPalette(rgba, palette), palette: filled(palette) };
}

/** The encoder always writes 8-bit pixels, which strict readers accept only with a table of that size. */
function filled(palette: number[][]): number[][] {
  return Array.from({ length: MOST_COLORS }, (_, index) => palette[index] ?? [0, 0, 0]);
}

function channelsOfWord(word: number): number[] {
  return [word & 255, (word >> 8) & 255, (word >> 16) & 255];
}
