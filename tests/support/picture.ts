import { readFileSync } from "node:fs";
import { convertIndexedToRgb, decode } from "fast-png";
import { DEFAULT_COLORS } from "../../engine/graphics/default-colors";

export interface DecodedPicture {
  width: number;
  height: number;
  /** Red, green, blue and alpha. */
  at(x: number, y: number): number[];
  /** The pixel's place in the default palette, whatever its alpha, or -1. */
  index(x: number, y: number): number;
  /** How many pixels have that colour of the default palette. */
  count(index: number): number;
}

/** Decodes a colour PNG of 8 bits a channel, from its path or its bytes. */
export function readPng(source: string | Uint8Array): DecodedPicture {
  const png = decode(typeof source === "string" ? readFileSync(source) : source);
  const { width, height } = png;
  const data = png.palette ? convertIndexedToRgb(png) : png.data;
  const channels = data.length / (width * height);

  function at(x: number, y: number): number[] {
    const start = (y * width + x) * channels;
    return [data[start], data[start + 1], data[start + 2], channels === 4 ? data[start + 3] : 255];
  }

  function index(x: number, y: number): number {
    const pixel = at(x, y);
    return DEFAULT_COLORS.findIndex((color) => color.every((value, channel) => value === pixel[channel]));
  }

  function count(wanted: number): number {
    let total = 0;
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) if (index(x, y) === wanted) total++;
    }
    return total;
  }

  return { width, height, at, index, count };
}

/** How many of a screenshot's pixels have each colour, written as "255,0,255". */
export async function colorsIn(target: { screenshot(): Promise<Buffer> }): Promise<Map<string, number>> {
  const picture = readPng(await target.screenshot());
  const counts = new Map<string, number>();
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const color = String(picture.at(x, y).slice(0, 3));
      counts.set(color, (counts.get(color) ?? 0) + 1);
    }
  }
  return counts;
}
