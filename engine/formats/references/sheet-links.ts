// Symbols such as "cave:12", which name a tileset's tiles and terrains.

import type { TilesetData } from "../../base/tileset-data";
import { extentOf, placeOfId, splitSheetSymbol } from "../../console/assets/sheet-tiles";
import { collectProblems } from "../../problems/problem";
import { quoted } from "../../problems/wording";
import { parseDocument } from "../assets/asset-formats";
import { TILESET_KIND } from "../tileset/tileset-kind";
import type { IndexedText, ProjectIndex } from "./project-index";

const read = new WeakMap<IndexedText, TilesetData | undefined>();

function tilesetNamed(index: ProjectIndex, name: string): TilesetData | undefined {
  const path = index.assets.find((asset) => asset.kind === "tileset" && asset.name === name)?.path;
  const file = path === undefined ? undefined : index.texts.read(path);
  if (!file) return undefined;

  if (!read.has(file))
    read.set(
      file,
      collectProblems([], () => TILESET_KIND.compile(parseDocument("tileset", file.text, "").document)),
    );
  return read.get(file);
}

/** Whether it starts with the name of one of the wad's tilesets. */
export function isOfListedTileset(index: ProjectIndex, symbol: string): boolean {
  return index.names("tileset").includes(splitSheetSymbol(symbol)?.name ?? "");
}

/** Why a listed tileset lacks the tile. Texts do not tell an image's size, so any number may be on one. */
export function whyNotOnSheet(index: ProjectIndex, symbol: string): string | undefined {
  const { name = "", id = "" } = splitSheetSymbol(symbol) ?? {};
  const data = tilesetNamed(index, name);
  if (!data || data.terrains.some((terrain) => terrain.name === id)) return undefined;

  const [place, { columns, rows }] = [placeOfId(data, id), extentOf(data)];
  if (place && (data.picture.width === 0 || (place.column < columns && place.row < rows))) return undefined;
  return `the tileset ${quoted(name)} has no ${place ? "tile" : "terrain"} ${quoted(id)}`;
}
