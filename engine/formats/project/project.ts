// A whole project, from its files to the data that a console starts from.

import type { AssetEntry, GameData } from "../../base/game-data";
import { collectProblems, type Problem, ProblemError } from "../../problems/problem";
import { listed, quoted } from "../../problems/wording";
import { foreignAsset } from "../assets/compile";
import { splitPath } from "../files/paths";
import { decodeText } from "../files/text";
import type { ListedFont } from "../font/game-fonts";
import { looksDifferentIn } from "../foreign/as-asset";
import { refuseLevel } from "../foreign/with-settings";
import { EMPTY_WAD, parseWad, type Wad, type WadAsset } from "../wad/wad";
import { withWorld } from "../wad/wad-world";
import { spell } from "../yaml/splice";
import { type LoadedAsset, loadAsset, projectSource, type ReadableProject } from "./load-asset";
import { findWad, listWads, locateAsset, locateEntry, type ProjectFiles } from "./project-files";
import { activeColors, resolveSettings, tileSizeWarnings } from "./settings";

export interface LoadedProject {
  wad: Wad;
  wadPath?: string;
  /** The cart's first file, if it was found. */
  entry?: string;
  /** Its fonts have no glyphs yet, since those depend on the built code. */
  data: GameData;
  fonts: ListedFont[];
  problems: Problem[];
}

/** Never throws for a fault in the files: a broken asset is one problem, and the rest load. */
export function loadProject(project: ReadableProject, chosenWad?: string): LoadedProject {
  const files = withListingsKept(project);
  const problems: Problem[] = [];
  const wadPath = chosenWad ?? findWad(files);
  if (!wadPath) problems.push(...severalWads(files));

  const wad = wadPath ? loadWad(files, wadPath, problems) : EMPTY_WAD;
  const { assets, fonts } = wadPath ? loadAssets(files, wad, wadPath, problems) : { assets: [], fonts: [] };

  const entry = locateEntry(wad, wadPath, files);
  if (entry.problem) problems.push(entry.problem);

  const settings = resolveSettings(wad, assets, splitPath(files.root).at(-1) ?? "Tortuga");
  return {
    wad,
    wadPath,
    entry: entry.path,
    data: { settings, assets: withWorld(assets, wad.world) },
    fonts,
    problems,
  };
}

function withListingsKept(project: ReadableProject): ReadableProject {
  const listings = new Map<string, readonly string[] | undefined>();
  return {
    root: project.root,
    read: (path) => readFile(project, path),
    list(folder) {
      if (!listings.has(folder)) listings.set(folder, project.list(folder));
      return listings.get(folder);
    },
  };
}

function readFile(project: ReadableProject, path: string): Uint8Array {
  try {
    return project.read(path);
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new ProblemError({ severity: "error", file: path, message: `the file cannot be read: ${cause}` });
  }
}

function severalWads(files: ProjectFiles): Problem[] {
  const wads = listWads(files);
  if (wads.length === 0) return [];

  const message = `the project's wad could be ${listed(wads.map(quoted))}, so none is used. Rename one to game.wad`;
  return [{ severity: "warning", file: wads[0], message }];
}

function loadWad(files: ReadableProject, wadPath: string, problems: Problem[]): Wad {
  const wad = collectProblems(problems, () => {
    const { text, warnings } = decodeText(files.read(wadPath), wadPath);
    const parsed = parseWad(text, wadPath);
    for (const problem of [...warnings, ...parsed.problems]) problems.push(problem);
    return parsed.wad;
  });
  return wad ?? EMPTY_WAD;
}

function entryFor(
  { kind, name, settings }: WadAsset,
  { entry, foreign, path }: LoadedAsset & { path: string },
): AssetEntry {
  if (settings && foreign) return foreignAsset(kind, name, foreign, path, settings);
  return settings?.level === undefined ? entry : refuseLevel(path, settings.level);
}

function loadAssets(
  files: ReadableProject,
  wad: Wad,
  wadPath: string,
  problems: Problem[],
): { assets: AssetEntry[]; fonts: ListedFont[] } {
  // A file under several names is read once, and its faults are told once.
  const loaded = new Map<string, (LoadedAsset & { path: string }) | undefined>();
  const assets: AssetEntry[] = [];
  const fonts: ListedFont[] = [];
  const keepingIndices = new Map<string, WadAsset>();

  for (const asset of wad.assets) {
    const { path, problem } = locateAsset(asset, wadPath, files);
    if (problem) problems.push(problem);
    if (!path) continue;

    const key = `${asset.kind}:${path}`;
    if (!loaded.has(key)) {
      const read = collectProblems(problems, () =>
        loadAsset(asset.kind, asset.name, projectSource(files, path)),
      );
      for (const warning of read?.warnings ?? []) problems.push(warning);
      loaded.set(key, read && { ...read, path });
    }

    const read = loaded.get(key);
    const entry = read && collectProblems(problems, () => entryFor(asset, read));
    if (!asset.settings?.colors) keepingIndices.set(key, asset);
    if (entry) assets.push({ ...entry, name: asset.name });

    const content = loaded.get(key)?.foreign?.content;
    const place = { file: wadPath, line: asset.line, column: asset.column };
    if (content?.holds === "font")
      fonts.push({ ...asset.font, name: asset.name, path, file: content.font, place });
  }

  const colors = activeColors(assets);
  for (const [key, asset] of keepingIndices) {
    const read = loaded.get(key);
    if (!read?.foreign || read.entry.kind === "palette" || !looksDifferentIn(colors, read.foreign.content))
      continue;

    const message = `it keeps its palette indices, and the game has other colours for them. To keep its own, list it in the wad as { file: ${spell(asset.path)}, colors: own }`;
    problems.push({ severity: "warning", file: read.path, message });
  }

  for (const warning of tileSizeWarnings(wad, wadPath, assets)) problems.push(warning);
  return { assets, fonts };
}
