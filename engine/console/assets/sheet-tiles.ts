// Where a tileset's tiles lie on its sheet, and each as a tile like any other.
import type { PictureData, TileData } from "../../base/game-data";
import type { SheetTile, TilesetData, TilesetSettings } from "../../base/tileset-data";

export interface SheetPlace {
  readonly column: number;
  readonly row: number;
}

const ID = /^(0|[1-9]\d{0,7})(?:,(0|[1-9]\d{0,3}))?$/;

/** The tileset's name and the id in a symbol such as "cave:12". */
export function splitSheetSymbol(symbol: string): { name: string; id: string } | undefined {
  const colon = symbol.lastIndexOf(":");
  return colon > 0 ? { name: symbol.slice(0, colon), id: symbol.slice(colon + 1) } : undefined;
}

export function idAt({ columns }: Pick<TilesetSettings, "columns">, column: number, row: number): string {
  return column < columns ? String(row * columns + column) : `${column},${row}`;
}

/** Undefined for a text that is no tile's id. The place may lie outside the sheet. */
export function placeOfId({ columns }: Pick<TilesetSettings, "columns">, id: string): SheetPlace | undefined {
  const [, first, second] = ID.exec(id) ?? [];
  if (first === undefined) return undefined;

  const number = Number(first);
  if (second === undefined) return { column: number % columns, row: Math.floor(number / columns) };
  return number >= columns ? { column: number, row: Number(second) } : undefined;
}

/** How many whole tiles the sheet has across and down. */
export function extentOf({ size, margin, spacing, picture }: TilesetData): { columns: number; rows: number } {
  const along = (length: number): number =>
    Math.max(0, Math.floor((length - margin + spacing) / (size + spacing)));
  return { columns: along(picture.width), rows: along(picture.height) };
}

function placeOnSheet(data: TilesetData, id: string): SheetPlace | undefined {
  const [place, { columns, rows }] = [placeOfId(data, id), extentOf(data)];
  return place && place.column < columns && place.row < rows ? place : undefined;
}

/** A tile that the sheet lacks is blank. */
export function pictureOfId(data: TilesetData, id: string): PictureData {
  const { size, margin, spacing, picture } = data;
  const depth = picture.format === "rgba" ? 4 : 1;
  const bytes = new Uint8Array(size * size * depth);
  const place = placeOnSheet(data, id);

  for (let y = 0; place && y < size; y++) {
    const top = margin + place.row * (size + spacing) + y;
    const start = (top * picture.width + margin + place.column * (size + spacing)) * depth;
    bytes.set(picture.bytes.subarray(start, start + size * depth), y * size * depth);
  }
  return { width: size, height: size, format: picture.format, bytes };
}

/** What a tile or a terrain has beside its pixels, or undefined if the tileset has no such thing. */
export function settingsOfId(data: TilesetData, id: string): SheetTile | undefined {
  return placeOnSheet(data, id) ? (data.tiles[id] ?? {}) : data.terrains.find(({ name }) => name === id);
}

/** A terrain is animated by its pieces' frames, at the pace of the piece that has the most. */
export function tileOfId(data: TilesetData, id: string): TileData | undefined {
  const settings = settingsOfId(data, id);
  if (!settings) return undefined;

  const { terrain = "none", tiles = [id] } = data.terrains.find(({ name }) => name === id) ?? {};
  const pieces = tiles.map((tile) => data.tiles[tile]?.frames ?? [{ tile, duration: 1 }]);
  const longest = pieces.reduce((most, piece) => (piece.length > most.length ? piece : most));
  const frames = longest.map(({ duration }, frame) => ({
    duration,
    variants: pieces.map((piece) => pictureOfId(data, piece[frame % piece.length].tile)),
  }));

  const { flags = [], shape } = settings;
  return { size: data.size, flags, ...(shape && { shape }), terrain, frames };
}
