// What refers to a file or a folder.
import { isWithin } from "../files/project-paths";
import { locateEntry } from "../project/project-files";
import { framesFolder, REPLAY_EXTENSION } from "../replay/replay-checks";
import { type AssetUse, assetUses } from "./asset-uses";
import { foreignLinks, mayHaveForeignLinks } from "./foreign-links";
import { resolveImport } from "./imports";
import { type ProjectIndex, type Use, useAt } from "./project-index";

/** The folder of saved frames that belongs to a replay, if it has one. */
export function framesOf(paths: readonly string[], path: string): string | undefined {
  const folder = path.endsWith(REPLAY_EXTENSION) ? framesFolder(path) : undefined;
  return folder && paths.some((each) => isWithin(each, folder)) ? folder : undefined;
}

function linksIn(index: ProjectIndex, file: string): { path: string; start: number }[] {
  if (mayHaveForeignLinks(file)) return foreignLinks(index.text(file), file, index.texts.files);

  return index.code(file).strings.flatMap(({ role, value, start }) => {
    const path = role === "import" && resolveImport(value, file, index.paths);
    return path ? { path, start } : [];
  });
}

function entryUses(index: ProjectIndex, path: string): Use[] {
  const { wadPath, files } = index.texts;
  const entry = locateEntry(index.wad, wadPath, files).path;
  if (!entry || !isWithin(entry, path)) return [];
  return [{ file: wadPath ?? entry, ...index.wad.entryPlace, excerpt: `the game starts from ${entry}` }];
}

function replayUses({ texts: { paths } }: ProjectIndex, path: string): Use[] {
  const owners = paths.filter((file) => {
    const frames = framesOf(paths, file);
    return frames !== undefined && isWithin(path, frames);
  });
  return owners.map((file) => ({ file, excerpt: "its saved frames" }));
}

/** By its path, or by the name of an asset that is in it. The wad's own listing does not count. */
export function fileUses(index: ProjectIndex, path: string): AssetUse[] {
  const referring = [...index.codePaths(), ...index.texts.paths.filter(mayHaveForeignLinks)];
  const byPath = referring.flatMap((file) =>
    linksIn(index, file).flatMap((link) =>
      isWithin(link.path, path) ? useAt(file, index.text(file), link.start) : [],
    ),
  );
  const byName = index.assets
    .filter((asset) => isWithin(asset.path, path))
    .flatMap((asset) => assetUses(index, asset));

  const all = [...byPath, ...replayUses(index, path), ...byName].filter(({ file }) => !isWithin(file, path));
  return [...entryUses(index, path), ...all];
}
