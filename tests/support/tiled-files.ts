import type { MapData } from "../../engine/base/game-data";
import type { ForeignContent } from "../../engine/formats/foreign/foreign-format";
import { readTiled } from "../../engine/formats/foreign/tiled/tiled";
import { foreignFile } from "./foreign";
import { rgbaPng } from "./png-files";

/** 8×4 pixels, whose reds count from 1 in reading order. */
const SHEET = rgbaPng(8, 4, (x, y) => [1 + x + y * 8, 0, 0, 255]);

export function tileset(inside = "", attributes = 'tilewidth="2" tileheight="2"'): string {
  return `<tileset firstgid="1" name="set" ${attributes}><image source="sheet.png"/>${inside}</tileset>`;
}

export function layer(cells: string, attributes = 'name="ground"'): string {
  return `<layer ${attributes}><data encoding="csv">${cells}</data></layer>`;
}

/** Two cells of 2×2 pixels, unless `changes` says otherwise. */
export function tmx(inside: string, changes: Record<string, string | number> = {}): string {
  const attributes = {
    orientation: "orthogonal",
    width: 2,
    height: 1,
    tilewidth: 2,
    tileheight: 2,
    ...changes,
  };
  const written = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
  return `<?xml version="1.0"?>\n<map ${written.join(" ")}>\n${inside}\n</map>`;
}

export function tiledContent(
  text: string,
  files: Record<string, string | Uint8Array> = {},
  warnings: string[] = [],
): Extract<ForeignContent, { holds: "map" }> {
  const content = readTiled(
    foreignFile({ "level.tmx": text, "sheet.png": SHEET, ...files }, "level.tmx", warnings),
  );
  if (content.holds !== "map") throw new Error("It is not a map.");
  return content;
}

export function tiledMap(...source: Parameters<typeof tiledContent>): MapData {
  return tiledContent(...source).map;
}

/** The red of each pixel, in rows. */
export function redsOf({
  width,
  height,
  bytes,
}: {
  width: number;
  height: number;
  bytes: Uint8Array;
}): number[][] {
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => bytes[(y * width + x) * 4]),
  );
}
