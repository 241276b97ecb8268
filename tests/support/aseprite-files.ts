// Writes small Aseprite files, field by field as the specification lists them.
import { deflateSync } from "node:zlib";

type Bytes = number[];

const zeros = (count: number): Bytes => Array(count).fill(0);
const words = (...values: number[]): Bytes => values.flatMap((value) => [value & 255, (value >> 8) & 255]);
const longs = (...values: number[]): Bytes => values.flatMap((value) => words(value, value >> 16));
const text = (value: string): Bytes => [...words(Buffer.byteLength(value)), ...Buffer.from(value)];
const packed = (bytes: Bytes): Bytes => [...deflateSync(Uint8Array.from(bytes))];

export function chunk(type: number, ...fields: Bytes[]): Bytes {
  const data = fields.flat();
  return [...longs(data.length + 6), ...words(type), ...data];
}

export function layer({
  name = "Layer",
  flags = 1,
  type = 0,
  depth = 0,
  mode = 0,
  opacity = 255,
} = {}): Bytes {
  return chunk(
    0x2004,
    words(flags, type, depth, 0, 0, mode),
    [opacity],
    zeros(3),
    text(name),
    type === 2 ? longs(0) : [],
  );
}

function celStart(index: number, type: number, { x = 0, y = 0, opacity = 255, z = 0 }): Bytes {
  return [...words(index, x, y), opacity, ...words(type, z), ...zeros(5)];
}

/** Each pixel is an index, or a list of its channels. */
export function cel(
  index: number,
  rows: (number | Bytes)[][],
  { raw = false, size = [rows[0].length, rows.length], ...place } = {},
): Bytes {
  const pixels = rows.flat(2);
  return chunk(0x2005, celStart(index, raw ? 0 : 2, place), words(...size), raw ? pixels : packed(pixels));
}

export function linkedCel(index: number, frame: number, place = {}): Bytes {
  return chunk(0x2005, celStart(index, 1, place), words(frame));
}

export const FLIP = { x: 0x80000000, y: 0x40000000, diagonal: 0x20000000 };

export function tilemapCel(index: number, row: number[]): Bytes {
  const masks = longs(0x1fffffff, FLIP.x, FLIP.y, FLIP.diagonal);
  return chunk(
    0x2005,
    celStart(index, 3, {}),
    words(row.length, 1, 32),
    masks,
    zeros(10),
    packed(longs(...row)),
  );
}

export function tileset(side: number, tiles: Bytes[], flags = 6): Bytes {
  const data = packed(tiles.flat());
  const content = flags & 1 ? longs(1, 0) : [...longs(data.length), ...data];
  return chunk(
    0x2023,
    longs(0, flags, tiles.length),
    words(side, side, 1),
    zeros(14),
    text("Tiles"),
    content,
  );
}

export function palette(colors: Bytes[]): Bytes {
  const entries = colors.map(([red, green, blue, alpha = 255]) => [
    ...words(1),
    red,
    green,
    blue,
    alpha,
    ...text("named"),
  ]);
  return chunk(0x2019, longs(colors.length, 0, colors.length - 1), zeros(8), ...entries);
}

export function oldPalette(colors: Bytes[], type = 0x0004): Bytes {
  return chunk(type, words(1), [0, colors.length & 255], ...colors);
}

export function tags(
  ...all: [name: string, from: number, to: number, direction?: number, repeat?: number][]
): Bytes {
  const entries = all.map(([name, from, to, direction = 0, repeat = 0]) => [
    ...words(from, to),
    direction,
    ...words(repeat),
    ...zeros(10),
    ...text(name),
  ]);
  return chunk(0x2018, words(all.length), zeros(8), ...entries);
}

/** A key is its frame, its bounds, and then the centre and pivot that `flags` call for. */
export function slice(name: string, flags: number, ...keys: number[][]): Bytes {
  return chunk(0x2022, longs(keys.length, flags, 0), text(name), longs(...keys.flat()));
}

/** Each frame is a list of chunks. */
export function asepriteFile(
  frames: Bytes[][],
  { width = 1, height = 1, depth = 8, flags = 1, transparent = 0, durations = [100] } = {},
): Uint8Array {
  const body = frames.flatMap((chunks, index) => {
    const data = chunks.flat();
    return [
      ...longs(data.length + 16),
      ...words(0xf1fa, chunks.length, durations[index] ?? 0),
      ...zeros(6),
      ...data,
    ];
  });

  const start = [...longs(128 + body.length), ...words(0xa5e0, frames.length, width, height, depth)];
  const header = [...start, ...longs(flags), ...words(70), ...zeros(8), transparent];
  return Uint8Array.from([...header, ...zeros(128 - header.length), ...body]);
}
