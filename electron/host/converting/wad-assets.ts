// A wad's assets one by one, for commands that draw a single asset and need not mind the others' faults.
import path from "node:path";
import type { AssetEntry, AssetKind } from "../../../engine/base/game-data";
import { decodeText } from "../../../engine/formats/files/text";
import { loadAsset, projectSource } from "../../../engine/formats/project/load-asset";
import { findWad, listWads, locateAsset } from "../../../engine/formats/project/project-files";
import { parseWad, type Wad, type WadAsset } from "../../../engine/formats/wad/wad";
import { collectProblems, type Problem, ProblemError } from "../../../engine/problems/problem";
import { DiskFiles } from "../files/disk-files";
import { type ProjectPlace, projectOfWad } from "../files/find-project";
import { projectPath } from "../paths";

export class WadAssets {
  readonly files: DiskFiles;
  readonly wad: Wad;
  /** What is amiss in the wad and in the assets loaded so far, short of stopping them from loading. */
  readonly warnings: Problem[];

  constructor(readonly place: Required<ProjectPlace>) {
    this.files = new DiskFiles(place.root);

    const { wad, problems } = parseWad(decodeText(this.files.read(place.wad), place.wad).text, place.wad);
    this.wad = wad;
    this.warnings = problems.map((problem) => ({ ...problem, severity: "warning" }));
  }

  ofKind(kind: AssetKind): WadAsset[] {
    return this.wad.assets.filter((asset) => asset.kind === kind);
  }

  /** The asset's project path, if its file is there. */
  pathOf(asset: WadAsset): string | undefined {
    return locateAsset(asset, this.place.wad, this.files).path;
  }

  /** The asset whose file has this real path. */
  assetAt(file: string): WadAsset | undefined {
    const name = projectPath(this.place.root, file);
    const fileName = path.basename(name).normalize().toLowerCase();
    const alike = this.wad.assets.filter((asset) => asset.path.normalize().toLowerCase().endsWith(fileName));
    return alike.find((asset) => this.pathOf(asset) === name);
  }

  /** Throws a ProblemError. */
  load(asset: WadAsset): AssetEntry {
    const { path: name, problem } = locateAsset(asset, this.place.wad, this.files);
    const problems = problem ? [problem] : [];
    if (!name) throw new ProblemError(...problems);

    const { entry, warnings } = loadAsset(
      asset.kind,
      asset.name,
      projectSource(this.files, name),
      asset.settings,
    );
    this.warnings.push(...problems, ...warnings);
    return entry;
  }
}

/** The wad of the nearest project around a real path: one that lists the file, or else the project's own. */
export function findWadFor(file: string): WadAssets | undefined {
  for (let folder = path.dirname(file); ; folder = path.dirname(folder)) {
    const wad = wadIn(folder, file);
    if (wad || folder === path.dirname(folder)) return wad;
  }
}

function wadIn(folder: string, file: string): WadAssets | undefined {
  const files = new DiskFiles(folder);
  const open = (name: string) => new WadAssets(projectOfWad(path.join(folder, name)));

  const ownName = findWad(files);
  const own = ownName === undefined ? undefined : open(ownName);
  if (own?.assetAt(file)) return own;

  // Another wad's faults are no reason to refuse a file that it may have nothing to do with.
  const others = listWads(files).filter((name) => name !== ownName);
  return others.map((name) => collectProblems([], () => open(name))).find((wad) => wad?.assetAt(file)) ?? own;
}
