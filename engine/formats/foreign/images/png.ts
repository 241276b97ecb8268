// The PNG libraries to hand misread interlaced pictures of under eight bits, and unpack without bound.
import type { Rgb } from "../../../base/game-data";
import type { ForeignFile } from "../foreign-format";
import { inflateExactly } from "../inflate";
import { checkPictureSize } from "../refusals";
import { type PngShape, samplesOf, unpackedSize } from "./png-rows";
import { type DecodedImage, withClearFirst } from "./still";

const PALETTED = 3;

/** By colour type. */
const LAYOUTS: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [PALETTED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function chunksOf(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = 8; !chunks.has("IEND"); ) {
    const end = at + 12 <= bytes.length ? at + 12 + viewOf(bytes).getUint32(at) : Number.POSITIVE_INFINITY;
    if (end > bytes.length) throw new Error("it ends before its last chunk");

    const name = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    const alike = chunks.get(name) ?? [];
    alike.push(bytes.subarray(at + 8, end - 4));
    chunks.set(name, alike);
    at = end;
  }
  return chunks;
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((offset, part) => {
    whole.set(part, offset);
    return offset + part.length;
  }, 0);
  return whole;
}

/** `key` is the one colour that a picture with no alpha channel has as transparent. */
function trueColor(
  samples: Uint8Array | Uint16Array,
  { width, height, depth, channels }: PngShape,
  key?: Uint8Array,
): Uint8Array {
  const bytes = new Uint8Array(width * height * 4);
  const scale = 255 / ((1 << depth) - 1);
  const [green, blue] = channels < 3 ? [0, 0] : [1, 2];
  const clear = key && [0, green, blue].map((channel) => viewOf(key).getUint16(channel * 2));

  for (let from = 0, to = 0; to < bytes.length; from += channels, to += 4) {
    bytes[to] = Math.round(samples[from] * scale);
    bytes[to + 1] = Math.round(samples[from + green] * scale);
    bytes[to + 2] = Math.round(samples[from + blue] * scale);

    const keyed =
      clear &&
      samples[from] === clear[0] &&
      samples[from + green] === clear[1] &&
      samples[from + blue] === clear[2];
    bytes[to + 3] = channels % 2 === 0 ? Math.round(samples[from + channels - 1] * scale) : keyed ? 0 : 255;
  }
  return bytes;
}

function paletted(
  file: ForeignFile,
  indices: Uint8Array,
  { width, height }: PngShape,
  table?: Uint8Array,
  alphas: Uint8Array = new Uint8Array(),
): DecodedImage {
  if (!table || table.length < 3) throw new Error("it has no palette");

  const own = Array.from(
    { length: Math.min(256, Math.floor(table.length / 3)) },
    (_, index): Rgb => [table[index * 3], table[index * 3 + 1], table[index * 3 + 2]],
  );
  const isTranslucent = (index: number): boolean => alphas[index] > 0 && alphas[index] < 255;

  if (!indices.some(isTranslucent)) {
    const clear = [...alphas.keys()].filter((index) => alphas[index] === 0);
    const colors = withClearFirst([indices], own, clear);
    return {
      frames: [{ picture: { width, height, format: "indexed", bytes: indices } }],
      colors,
      hasClear: clear.length > 0,
    };
  }

  file.warn("its palette has translucent colours, so it is read in full colour and its indices are not kept");
  const bytes = new Uint8Array(indices.length * 4);
  for (const [pixel, index] of indices.entries())
    bytes.set([...(own[index] ?? [0, 0, 0]), alphas[index] ?? 255], pixel * 4);
  return { frames: [{ picture: { width, height, format: "rgba", bytes } }], colors: own };
}

export function decodePng(file: ForeignFile): DecodedImage {
  const chunks = chunksOf(file.bytes);
  const [header] = chunks.get("IHDR") ?? [];
  if (header?.length !== 13) throw new Error("it has no header");

  const [width, height, depth, type] = [
    viewOf(header).getUint32(0),
    viewOf(header).getUint32(4),
    header[8],
    header[9],
  ];
  const layout = LAYOUTS[type];
  if (!layout?.depths.includes(depth)) throw new Error(`there is no colour type ${type} of ${depth} bits`);
  checkPictureSize(file, width, height);
  if (chunks.has("acTL"))
    file.warn(
      "it is an animated PNG, of which only the first picture is read. Save it as a GIF or from Aseprite",
    );

  const shape = { width, height, depth, channels: layout.channels, interlaced: header[12] === 1 };
  const samples = samplesOf(
    inflateExactly(joined(chunks.get("IDAT") ?? []), unpackedSize(shape), "zlib"),
    shape,
  );
  const transparency = chunks.get("tRNS")?.[0];

  if (type === PALETTED)
    return paletted(file, samples as Uint8Array, shape, chunks.get("PLTE")?.[0], transparency);
  return {
    frames: [
      {
        picture: {
          width,
          height,
          format: "rgba",
          bytes: trueColor(samples, shape, shape.channels % 2 ? transparency : undefined),
        },
      },
    ],
  };
}
