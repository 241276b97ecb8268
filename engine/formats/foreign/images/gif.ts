import { type Frame, GifReader } from "omggif";
import type { Rgb } from "../../../base/game-data";
import type { ForeignFile } from "../foreign-format";
import { checkPictureSize } from "../refusals";
import type { DecodedImage } from "./still";

const [RESTORE_BACKGROUND, RESTORE_PREVIOUS] = [2, 3];
const TRAILER = 0x3b;

/** Viewers show a frame that asks for under two hundredths of a second for ten. */
function durationOf({ delay }: Frame): number {
  return (delay < 2 ? 10 : delay) / 100;
}

function clearFrame(words: Uint32Array, width: number, frame: Frame): void {
  for (let row = frame.y; row < frame.y + frame.height; row++) {
    words.fill(0, row * width + frame.x, row * width + frame.x + frame.width);
  }
}

function firstPalette(bytes: Uint8Array, { palette_offset: offset, palette_size: size }: Frame): Rgb[] {
  return Array.from({ length: size ?? 0 }, (_, index) => {
    const at = (offset ?? 0) + index * 3;
    return [bytes[at], bytes[at + 1], bytes[at + 2]];
  });
}

/** The library reports a broken stream only by logging it, and would carry on with wrong pixels. */
function decodeFrame(reader: GifReader, index: number, target: Uint8Array): void {
  const { log } = console;
  console.log = () => {
    throw new Error(`frame ${index} has the wrong number of pixels`);
  };
  try {
    reader.decodeAndBlitFrameRGBA(index, target);
  } finally {
    console.log = log;
  }
}

/** Every frame as it shows, in RGBA, since each may have a palette of its own. */
export function decodeGif(file: ForeignFile): DecodedImage {
  if (!file.bytes.subarray(-16).includes(TRAILER)) throw new Error("it has no end");

  const reader = new GifReader(file.bytes);
  const { width, height } = reader;
  const parts = Array.from({ length: reader.numFrames() }, (_, index) => reader.frameInfo(index));
  if (parts.length === 0) throw new Error("it has no frames");
  checkPictureSize(file, width, height, parts.length);

  let shown = new Uint8Array(width * height * 4);
  const frames = parts.map((part, index) => {
    if (part.x + part.width > width || part.y + part.height > height)
      throw new Error(`frame ${index} lies outside the picture`);

    const bytes = shown.slice();
    decodeFrame(reader, index, bytes);
    if (part.disposal !== RESTORE_PREVIOUS) shown = bytes.slice();
    if (part.disposal === RESTORE_BACKGROUND) clearFrame(new Uint32Array(shown.buffer), width, part);
    return { picture: { width, height, format: "rgba" as const, bytes }, duration: durationOf(part) };
  });

  // The count is of repeats, with none written for playing once and 0 for ever.
  const repeats: number | null = reader.loopCount();
  return {
    frames,
    colors: firstPalette(file.bytes, parts[0]),
    plays: repeats === 0 ? undefined : (repeats ?? 0) + 1,
  };
}
