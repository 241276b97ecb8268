// Reads files before they are added, as the game would, since one that cannot be read would stop it from building.

import { bytesOfBase64 } from "../../../engine/base/base64";
import type { AssetEntry } from "../../../engine/base/game-data";
import { folderOf } from "../../../engine/formats/files/project-paths";
import type { ForeignContent } from "../../../engine/formats/foreign/foreign-format";
import { loadAsset, projectSource } from "../../../engine/formats/project/load-asset";
import { collectProblems, type Problem, ProblemError } from "../../../engine/problems/problem";
import { call } from "../../base/host/client";
import { projectFiles } from "../../model/following/binding";
import { inProject, type ProjectAsset, useProject } from "../../model/project/store";

export interface Trial {
  asset: ProjectAsset;
  /** Missing if the file cannot be read. */
  entry?: AssetEntry;
  /** What it holds, if it is another program's. */
  content?: ForeignContent;
  problems: Problem[];
}

function foldersAbove(path: string): string[] {
  const folder = folderOf(path);
  return folder ? [folder, ...foldersAbove(folder)] : [];
}

/** The project's listing as it would be with these files in it. */
function listingWith(paths: readonly string[]): ReturnType<typeof projectFiles> {
  const { entries } = useProject.getState();
  const known = new Set(entries.map(({ path }) => path));
  const folders = [...new Set(paths.flatMap(foldersAbove))].filter((path) => !known.has(path));
  return projectFiles([
    ...entries,
    ...folders.map((path) => ({ path, type: "folder" as const, size: 0 })),
    ...paths.map((path) => ({ path, type: "file" as const, size: 0 })),
  ]);
}

/** The assets are among `arriving`, and may use each other and files that the project has already. */
export default async function tryReading(
  assets: readonly ProjectAsset[],
  arriving: readonly [path: string, bytes: Uint8Array][],
): Promise<Trial[]> {
  const listing = listingWith(arriving.map(([path]) => path));
  const held = new Map(arriving);

  // The readers cannot wait for a file, so each that they ask for is fetched, and they start again.
  async function attempt(asset: ProjectAsset): Promise<Trial> {
    const wanted: string[] = [];
    function read(path: string): Uint8Array {
      const bytes = held.get(path);
      if (bytes) return bytes;

      wanted.push(path);
      throw new ProblemError({ severity: "error", file: path, message: "the file cannot be read" });
    }

    const problems: Problem[] = [];
    const loaded = collectProblems(problems, () =>
      loadAsset(asset.kind, asset.name, projectSource({ ...listing, read }, asset.path)),
    );
    const [file] = wanted.length > 0 ? await call("files.read", { ...inProject(), paths: [wanted[0]] }) : [];
    if (!file || !("base64" in file))
      return { asset, entry: loaded?.entry, content: loaded?.foreign?.content, problems };

    held.set(wanted[0], bytesOfBase64(file.base64));
    return attempt(asset);
  }

  const trials: Trial[] = [];
  for (const asset of assets) trials.push(await attempt(asset));
  return trials;
}
