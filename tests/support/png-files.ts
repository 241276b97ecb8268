// Writes PNG files of any kind, straight from the specification, for the reader to be tested on.
import { crc32, deflateSync } from "node:zlib";

export interface PngSpec {
  width: number;
  height: number;
  /** 0 grey, 2 colour, 3 paletted, 4 grey with alpha, 6 colour with alpha. */
  type: number;
  depth?: number;
  interlaced?: boolean;
  /** A pixel's samples. */
  samplesAt(x: number, y: number): number[];
  chunks?: Record<string, number[]>;
}

const ADAM7 = [
  "16462646",
  "77777777",
  "56565656",
  "77777777",
  "36463646",
  "77777777",
  "56565656",
  "77777777",
];

export function pngChunk(name: string, data: Uint8Array | number[]): Buffer {
  const body = Buffer.concat([Buffer.from(name), Buffer.from(data)]);
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return chunk;
}

function packed(samples: number[], depth: number): number[] {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, "0")).join("");
  return (bits.match(/.{1,8}/g) ?? []).map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));
}

function filtered(row: number[], above: number[], filter: number, step: number): number[] {
  return row.map((byte, at) => {
    const [left, up, corner] = [row[at - step] ?? 0, above[at] ?? 0, above[at - step] ?? 0];
    const miss = (value: number): number => Math.abs(left + up - corner - value);
    const nearest = [left, up, corner].reduce((best, value) => (miss(value) < miss(best) ? value : best));
    return (byte - [0, left, up, (left + up) >> 1, nearest][filter]) & 255;
  });
}

/** Its rows use each of the five filters in turn. */
export function pngFile({
  width,
  height,
  type,
  depth = 8,
  interlaced = false,
  samplesAt,
  chunks = {},
}: PngSpec): Buffer {
  const step = Math.ceil((samplesAt(0, 0).length * depth) / 8);
  const data = [...(interlaced ? "1234567" : "0")].flatMap((pass) => {
    const rows = Array.from({ length: height }, (_, y) =>
      Array.from({ length: width }, (_, x) =>
        !interlaced || ADAM7[y % 8][x % 8] === pass ? samplesAt(x, y) : [],
      ).flat(),
    )
      .filter((row) => row.length > 0)
      .map((row) => packed(row, depth));
    return rows.flatMap((row, line) => [line % 5, ...filtered(row, rows[line - 1] ?? [], line % 5, step)]);
  });

  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, depth, type, 0, 0, Number(interlaced)]);
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    pngChunk("IHDR", header),
    ...Object.entries(chunks).map(([name, bytes]) => pngChunk(name, bytes)),
    pngChunk("IDAT", deflateSync(Buffer.from(data))),
    pngChunk("IEND", []),
  ]);
}

/** An RGBA PNG from a function of each pixel. */
export function rgbaPng(
  width: number,
  height: number,
  at: (x: number, y: number) => readonly number[],
): Buffer {
  return pngFile({ width, height, type: 6, samplesAt: (x, y) => [...at(x, y), 255].slice(0, 4) });
}
