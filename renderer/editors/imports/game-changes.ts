// What an import would do to the game as a whole, which never happens without the user being told.
import type { Rgb } from "../../../engine/base/game-data";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { commonestSize, hasTiles } from "../../../engine/formats/project/settings";
import { setWadSetting } from "../../../engine/formats/wad/wad-edit";
import { count } from "../../base/ui/count";
import { isBroken } from "../../model/documents/document";
import { allDocuments, getDocument } from "../../model/documents/store";
import { useGame } from "../../model/game/game";
import { useProject } from "../../model/project/store";

/** The symbols that a new tile must not get. One that a map uses as a marker would turn into that tile. */
export function takenSymbols(): Set<string> {
  const ofTiles = useProject
    .getState()
    .wad.assets.flatMap(({ kind, name }) => (kind === "tile" ? [name] : []));
  const inMaps = allDocuments().flatMap(({ asset }) => (asset?.kind === "map" ? asset.symbols : []));
  return new Set([...ofTiles, ...inMaps]);
}

function tileSizes(): number[] {
  return useGame.getState().assets.flatMap((entry) => (hasTiles(entry) ? [entry.data.size] : []));
}

/** Whether neither the wad nor any tile has given the game a tile size yet. */
export function hasNoTileSize(): boolean {
  return useProject.getState().wad.settings.tileSize === undefined && tileSizes().length === 0;
}

/** The game's tile size once it has tiles of these sizes too. Unless the wad gives one, it is the commonest. */
export function tileSizeWith(added: readonly number[]): number {
  return useProject.getState().wad.settings.tileSize ?? commonestSize([...tileSizes(), ...added]);
}

/** The edit of the wad, if any is needed, that makes `size` the game's tile size once those tiles are added. */
export function fixingTileSize(
  size: number,
  added: readonly number[],
): ((wad: string) => string) | undefined {
  return tileSizeWith(added) === size ? undefined : (wad) => setWadSetting(wad, "tileSize", size);
}

export interface MainPalette {
  /** As the wad writes it, if the file is missing. */
  path: string;
  /** Whether it is a sound file of our own, which colours can be written to. */
  isEditable: boolean;
}

/** Undefined if the game has the default colours. */
export function mainPalette(): MainPalette | undefined {
  const { assets, wad } = useProject.getState();
  const main = [...assets, ...wad.assets].find(({ kind, name }) => kind === "palette" && name === "main");
  const document = main && getDocument(main.path);
  return (
    main && { path: main.path, isEditable: document?.settled?.kind === "palette" && !isBroken(document) }
  );
}

/** What making these the game's colours does, in sentences. `newPath` is where a new palette would go. */
export function paletteChanges(colors: readonly Rgb[], newPath: string): string[] {
  const before = useGame.getState().colors;
  const keepsColors = before.every((color, index) => String(color) === String(colors[index]));
  const added = colors.length - before.length;
  if (keepsColors && added === 0) return [];

  const main = mainPalette();
  const hasOthers = useProject
    .getState()
    .assets.some(({ kind, name }) => kind === "palette" && name !== "main");
  return [
    keepsColors
      ? `The palette gains ${count(added, "colour")}.`
      : "The palette is replaced, and the game's other art will show in the new colours.",
    !main && `${nameOf(newPath)} is made to hold it.`,
    main &&
      !main.isEditable &&
      `${nameOf(main.path)} cannot be changed here, so the game stops following it and uses a new ${nameOf(newPath)}.`,
    hasOthers && "The game's other palettes do not get the new colours.",
  ].filter((sentence) => typeof sentence === "string");
}
