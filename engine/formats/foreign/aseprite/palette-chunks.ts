import { LIMITS } from "../../files/limits";
import { colorWord } from "./blend";
import type { ByteReader } from "./byte-reader";
import type { ColorWord } from "./document";
import type { Parsing } from "./parse";

const BLACK = colorWord(0, 0, 0, 255);
const HAS_NAME = 1;
const MOST_ENTRIES = 65_536;

/** A later frame gets a copy to change, of no more entries than a pixel can name. */
function paletteToChange({ document, frame }: Parsing): ColorWord[] {
  if (frame.palette === document.frames.at(-2)?.palette)
    frame.palette = frame.palette.slice(0, LIMITS.colors);
  return frame.palette;
}

function resize(palette: ColorWord[], size: number): void {
  while (palette.length < size) palette.push(BLACK);
  palette.length = size;
}

export function readPalette(chunk: ByteReader, parsing: Parsing): void {
  const [size, first, last] = [chunk.doubleWord(), chunk.doubleWord(), chunk.doubleWord()];
  chunk.skip(8);
  if (size > MOST_ENTRIES) throw chunk.unsupported(`${size} colours`);

  const palette = paletteToChange(parsing);
  const kept = parsing.document.frames.length > 1 ? Math.min(size, LIMITS.colors) : size;
  parsing.takePixels(kept);
  resize(palette, kept);
  parsing.hasNewPalette = true;

  for (let index = first; index <= last; index++) {
    const flags = chunk.word();
    const color = chunk.doubleWord();
    if (flags & HAS_NAME) chunk.text();
    if (index < palette.length) palette[index] = color;
  }
}

/** `bits` is the size of each channel. */
export function readOldPalette(chunk: ByteReader, parsing: Parsing, bits: 6 | 8): void {
  if (parsing.hasNewPalette) return;

  const palette = paletteToChange(parsing);
  const widen = (channel: number): number => ((channel << (8 - bits)) | (channel >> (2 * bits - 8))) & 255;
  let index = 0;

  for (let packets = chunk.word(); packets > 0; packets--) {
    index += chunk.byte();
    const end = index + (chunk.byte() || 256);
    if (end > LIMITS.colors) throw chunk.damage(`has more than ${LIMITS.colors} colours`);

    resize(palette, Math.max(end, palette.length));
    for (; index < end; index++) {
      const [red, green, blue] = chunk.bytes(3).map(widen);
      palette[index] = colorWord(red, green, blue, 255);
    }
  }
}
