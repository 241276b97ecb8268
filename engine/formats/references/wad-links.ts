// How the wad's text follows files that move or go.

import { relativePath } from "../files/paths";
import { isWithin, movedPath } from "../files/project-paths";
import { locateAsset, locateEntry, type ProjectFiles } from "../project/project-files";
import { parseWad, type WadAsset } from "../wad/wad";
import { removeWadAsset, setWadAsset, setWadSetting } from "../wad/wad-edit";

/** The wad and the files around it, before the change. */
export interface WadPlace {
  wadPath: string;
  files: ProjectFiles;
}

export function foundAssets(text: string, { wadPath, files }: WadPlace): { asset: WadAsset; path: string }[] {
  return parseWad(text, wadPath).wad.assets.flatMap((asset) => {
    const { path } = locateAsset(asset, wadPath, files);
    return path ? [{ asset, path }] : [];
  });
}

/** Every path that the move would break is rewritten, and no other. Asset names stay, since code uses them. */
export function wadAfterMove(text: string, place: WadPlace, from: string, to: string): string {
  const { wadPath, files } = place;
  const newWadPath = movedPath(wadPath, from, to);
  const isAffected = (path: string): boolean => isWithin(path, from) || newWadPath !== wadPath;
  const written = (path: string): string => relativePath(movedPath(path, from, to), newWadPath);

  let edited = text;
  for (const { asset, path } of foundAssets(text, place)) {
    if (isAffected(path) && written(path) !== asset.path) {
      edited = setWadAsset(edited, asset.kind, asset.name, written(path));
    }
  }

  const { wad } = parseWad(text, wadPath);
  const entry = locateEntry(wad, wadPath, files).path;
  const entryMoved = entry !== undefined && isAffected(entry) && written(entry) !== wad.entry;
  return entryMoved ? setWadSetting(edited, "entry", written(entry)) : edited;
}

export function wadAfterRemoval(text: string, place: WadPlace, removed: string): string {
  return foundAssets(text, place)
    .filter(({ path }) => isWithin(path, removed))
    .reduce((edited, { asset }) => removeWadAsset(edited, asset.kind, asset.name), text);
}
