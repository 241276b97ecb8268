import { createHash } from "node:crypto";
import path from "node:path";
import type { GameData } from "../../../engine/base/game-data";
import { loadProject } from "../../../engine/formats/project/project";
import { type Problem, ProblemError } from "../../../engine/problems/problem";
import type { BuildResult, CartBuild } from "../contract";
import { DiskFiles, existingPath } from "../files/disk-files";
import type { ProjectPlace } from "../files/find-project";
import { CartBundler } from "./cart-bundler";
import type { CartFormat } from "./cart-globals";
import { startEsbuild } from "./load-esbuild";
import { withFonts } from "./with-fonts";

/** A saved project with no errors in it, ready to run or export. */
export interface BuiltProject {
  root: string;
  entry: string;
  wadPath?: string;
  /** Names its saved data in an export. It follows from the wad's id, or else the title, so an update finds its players' saves. */
  id: string;
  data: GameData;
  cart: CartBuild;
  warnings: Problem[];
  /** The files that it was made from. */
  inputs: string[];
}

export function isError({ severity }: Problem): boolean {
  return severity === "error";
}

export async function buildOnce(root: string, entry: string, format?: CartFormat): Promise<BuildResult> {
  const bundler = new CartBundler(root, format);
  try {
    return await bundler.build(entry);
  } finally {
    await bundler.dispose();
  }
}

/** Throws a ProblemError with every problem in the wad, the assets and the code. Types are not checked. */
export async function buildProject(place: ProjectPlace, format?: CartFormat): Promise<BuiltProject> {
  const root = existingPath(place.root);
  startEsbuild();
  const files = new DiskFiles(root);
  const loaded = loadProject(files, place.wad);
  const { entry, wadPath } = loaded;

  const result = entry ? await buildOnce(root, entry, format) : undefined;
  const problems = [...loaded.problems, ...(result?.problems ?? [])];
  const data = await withFonts(loaded, result?.build?.code ?? "", problems);
  if (!entry || !result?.build || problems.some(isError)) throw new ProblemError(...problems);

  const sources: string[] = JSON.parse(result.build.sourceMap).sources;
  const inputs = [...files.inputs, ...[entry, ...sources].map((source) => path.join(root, source))];
  const id = createHash("sha256")
    .update((data.settings.id || data.settings.title).normalize())
    .digest("hex")
    .slice(0, 16);
  return { root, entry, wadPath, id, data, cart: result.build, warnings: problems, inputs };
}
