import { existsSync } from "node:fs";
import path from "node:path";
import { buildProject } from "../bundler/build-project";
import { existingPath, fileProblem } from "../files/disk-files";
import { isInside } from "../paths";
import { desktop } from "./desktop/desktop";
import { html } from "./html";
import type { Exported, ExportTarget, TargetOptions } from "./target";
import { zip } from "./zip";

export const TARGETS = {
  html,
  zip,
  linux: desktop("linux"),
  win: desktop("win"),
  mac: desktop("mac"),
} satisfies Record<string, ExportTarget>;

export type TargetName = keyof typeof TARGETS;

export interface ExportRequest extends TargetOptions {
  root: string;
  wad?: string;
  target: TargetName;
  /** Absolute, or relative to the root. */
  out: string;
}

/** Exports the project as it is saved. Throws a ProblemError, having written nothing, if it has errors. */
export async function exportGame({ root, wad, target, out, ...options }: ExportRequest): Promise<Exported> {
  options.onStep?.("Checking the project");
  const project = await buildProject({ root, wad }, "esm");
  const file = path.resolve(project.root, out);

  const isProjectFile = existsSync(file) && isInside(project.root, existingPath(file));
  if (isProjectFile && !(await TARGETS[target].isEarlierExport(file))) {
    throw fileProblem(
      out,
      "this belongs to the project, so an export does not replace it. Choose another name",
    );
  }

  options.onStep?.("Building the game");
  const size = await TARGETS[target].write(project, file, options);
  return { path: file, size, warnings: project.warnings };
}
