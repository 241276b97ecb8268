// A whole project, from its files to the data that a console starts from.
import type { AssetEntry, GameData, GameSettings } from "../console/game-data";
import { readDocument } from "./asset-formats";
import { compileAsset } from "./compile";
import { splitPath } from "./paths";
import { collectProblems, type Problem, ProblemError } from "./problem";
import { findWad, listWads, locateAsset, locateEntry, type ProjectFiles } from "./project-files";
import { decodeText } from "./text";
import { EMPTY_WAD, parseWad, type Wad } from "./wad";
import { listed, quoted } from "./wording";

export interface ReadableProject extends ProjectFiles {
  /** Whatever it throws becomes that file's problem. */
  read(path: string): Uint8Array;
}

export interface LoadedProject {
  wad: Wad;
  wadPath?: string;
  /** The cart's first file, if it was found. */
  entry?: string;
  data: GameData;
  problems: Problem[];
}

const DEFAULT_SETTINGS = { width: 320, height: 240, scale: 3, tileSize: 8, color: "indexed" } as const;

export function resolveSettings(
  wad: Wad,
  assets: readonly AssetEntry[],
  fallbackTitle: string,
): GameSettings {
  const title = wad.settings.title || fallbackTitle;
  return { ...DEFAULT_SETTINGS, tileSize: commonestTileSize(assets), ...wad.settings, title };
}

/** A warning, at its line in the wad, for each tile that is not of the game's tile size. */
export function tileSizeWarnings(wad: Wad, wadPath: string, assets: readonly AssetEntry[]): Problem[] {
  const { tileSize } = resolveSettings(wad, assets, "");
  const sizes = new Map(
    assets.flatMap((entry) => (entry.kind === "tile" ? [[entry.name, entry.data.size]] : [])),
  );

  return wad.assets.flatMap(({ kind, name, line, column }): Problem[] => {
    const size = kind === "tile" ? sizes.get(name) : undefined;
    if (size === undefined || size === tileSize) return [];

    const message = `the tile ${quoted(name)} is ${size}×${size}, but the game's tiles are ${tileSize}×${tileSize}. Resize it, or set tileSize under "game"`;
    return [{ severity: "warning", file: wadPath, line, column, message }];
  });
}

/** Never throws for a fault in the files: a broken asset is one problem, and the rest load. */
export function loadProject(project: ReadableProject, chosenWad?: string): LoadedProject {
  const files = withListingsKept(project);
  const problems: Problem[] = [];
  const wadPath = chosenWad ?? findWad(files);
  if (!wadPath) problems.push(...severalWads(files));

  const wad = wadPath ? loadWad(files, wadPath, problems) : EMPTY_WAD;
  const assets = wadPath ? loadAssets(files, wad, wadPath, problems) : [];

  const entry = locateEntry(wad, wadPath, files);
  if (entry.problem) problems.push(entry.problem);

  const settings = resolveSettings(wad, assets, splitPath(files.root).at(-1) ?? "Tortuga");
  return { wad, wadPath, entry: entry.path, data: { settings, assets }, problems };
}

function commonestTileSize(assets: readonly AssetEntry[]): number {
  const counts = new Map<number, number>();
  for (const entry of assets) {
    if (entry.kind === "tile") counts.set(entry.data.size, (counts.get(entry.data.size) ?? 0) + 1);
  }
  return [...counts].sort((first, second) => second[1] - first[1])[0]?.[0] ?? DEFAULT_SETTINGS.tileSize;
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

function loadAssets(files: ReadableProject, wad: Wad, wadPath: string, problems: Problem[]): AssetEntry[] {
  // A file under several names is read once, and its faults are told once.
  const loaded = new Map<string, AssetEntry | undefined>();
  const assets: AssetEntry[] = [];

  for (const asset of wad.assets) {
    const { path, problem } = locateAsset(asset, wadPath, files);
    if (problem) problems.push(problem);
    if (!path) continue;

    const key = `${asset.kind}:${path}`;
    if (!loaded.has(key)) {
      const parsed = collectProblems(problems, () => readDocument(asset.kind, files.read(path), path));
      for (const warning of parsed?.warnings ?? []) problems.push(warning);
      loaded.set(key, parsed && compileAsset(asset.name, parsed.document));
    }

    const entry = loaded.get(key);
    if (entry) assets.push({ ...entry, name: asset.name });
  }

  for (const warning of tileSizeWarnings(wad, wadPath, assets)) problems.push(warning);
  return assets;
}
