// Works out which file is which asset, from the wad as it stands in the editor.
import type { FileEntry } from "../../../electron/host/contract";
import type { AssetKind } from "../../../engine/base/game-data";
import { folderOf, nameOf } from "../../../engine/formats/files/project-paths";
import {
  findWad,
  locateAsset,
  locateEntry,
  type ProjectFiles,
} from "../../../engine/formats/project/project-files";
import { EMPTY_WAD, parseWad, type Wad } from "../../../engine/formats/wad/wad";
import { type Problem, ProblemError } from "../../../engine/problems/problem";
import { launch } from "../../base/host/launch";
import { reinterpreted } from "../documents/document";
import { readFiles } from "../documents/reading";
import { allDocuments, getDocument, putDocuments } from "../documents/store";
import { kindOf, type ProjectAsset, useProject } from "../project/store";
import { locateSheetImages } from "./sheet-images";

export const DEFAULT_WAD = "game.wad";

/** The project's listing, in the form that the formats look paths up in. */
export function projectFiles(entries: readonly FileEntry[] = useProject.getState().entries): ProjectFiles {
  const folders = new Map<string, string[]>([["", []]]);
  for (const { path, type } of entries) if (type === "folder") folders.set(path, []);
  for (const { path } of entries) folders.get(folderOf(path))?.push(nameOf(path));

  return { root: useProject.getState().root.replaceAll("\\", "/"), list: (folder) => folders.get(folder) };
}

/** While the wad is broken, the game carries on with the last one that made sense. */
function readWad(wadPath: string | undefined): { wad: Wad; problems: readonly Problem[] } {
  const document = wadPath === undefined ? undefined : getDocument(wadPath);
  if (!document) return { wad: EMPTY_WAD, problems: [] };

  try {
    return parseWad(document.text, document.path);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { wad: useProject.getState().wad, problems: error.problems };
  }
}

function locateAssets(
  wad: Wad,
  wadPath: string,
  files: ProjectFiles,
): { assets: ProjectAsset[]; problems: Problem[] } {
  const located = wad.assets.map((asset) => ({ asset, ...locateAsset(asset, wadPath, files) }));
  return {
    assets: located.flatMap(({ asset: { kind, name, settings }, path }) =>
      path ? [{ kind, name, path, ...(settings && { settings }) }] : [],
    ),
    problems: located.flatMap(({ problem }) => problem ?? []),
  };
}

function kindsOf(assets: readonly ProjectAsset[]): Map<string, AssetKind> {
  // A picture that also lends the game its palette is first of all a picture.
  const ranked = assets.toSorted((a, b) => Number(b.kind === "palette") - Number(a.kind === "palette"));
  const kinds = new Map(ranked.map(({ path, kind }) => [path, kind]));
  if (launch.open && launch.as && !kinds.has(launch.open)) kinds.set(launch.open, launch.as);
  return kinds;
}

/** Gives the files that have become another kind, and may now be read another way. */
function reinterpretDocuments(): string[] {
  const documents = allDocuments();
  const mistaken = documents.filter(({ path, kind }) => kind !== kindOf(path));
  putDocuments(mistaken.map((document) => reinterpreted(document, kindOf(document.path))));
  return mistaken.map(({ path }) => path);
}

/**
 * Reads the wad again and loads the assets that it names. They are announced only once they are
 * loaded, so the game never sees a half-made project. Only for work that already has its turn.
 */
export async function bindProject(): Promise<void> {
  const files = projectFiles();
  const wadPath = launch.wad ?? findWad(files);
  if (wadPath && !getDocument(wadPath)) await readFiles([wadPath]);

  const { wad, problems: wadProblems } = readWad(wadPath);
  const { assets, problems } = locateAssets(wad, wadPath ?? DEFAULT_WAD, files);
  const entry = locateEntry(wad, wadPath ?? DEFAULT_WAD, files);

  useProject.setState({ kinds: kindsOf(assets) });
  const unread = assets.map(({ path }) => path).filter((path) => !getDocument(path));
  await readFiles([...new Set([...reinterpretDocuments(), ...unread])]);

  const sheets = locateSheetImages(files);
  await readFiles([...new Set(sheets.images.values())].filter((path) => !getDocument(path)));

  // A folder of assets alone is a fine thing to open; only a wad that names its entry must have it.
  const entryProblem = entry.problem && (entry.path || wad.entry !== EMPTY_WAD.entry) ? [entry.problem] : [];
  useProject.setState({
    wadPath,
    wad,
    assets,
    sheetImages: sheets.images,
    entry: entry.path,
    problems: [...wadProblems, ...problems, ...sheets.problems, ...entryProblem],
  });
}
