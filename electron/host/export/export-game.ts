import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import type { Problem } from "../../../engine/problems/problem";
import { buildProject } from "../bundler/build-project";
import { existingPath, fileProblem } from "../files/disk-files";
import { isInside } from "../paths";
import { desktop } from "./desktop/desktop";
import { removeAbandonedDrafts } from "./drafts";
import { html, pageNotices } from "./html";
import { obligations } from "./notices";
import { pwa } from "./pwa";
import { pageShares } from "./shares";
import type { Exported, ExportTarget, TargetOptions } from "./target";
import { zip } from "./zip";

export const TARGETS = {
  html,
  zip,
  pwa,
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

function isInProject(root: string, file: string): boolean {
  return existsSync(file) && isInside(root, existingPath(file));
}

/** Whether exporting to `file` would replace something, rather than make something new or be refused. */
export async function wouldReplace(root: string, target: TargetName, file: string): Promise<boolean> {
  if (!existsSync(file)) return false;

  const { isFolder, isEarlierExport } = TARGETS[target];
  if (isFolder) return (await isEarlierExport(file)) && readdirSync(file).length > 0;
  return statSync(file).isFile() && (!isInProject(root, file) || (await isEarlierExport(file)));
}

/** Exports the project as it is saved. Throws a ProblemError, having written nothing, if it has errors. */
export async function exportGame({ root, wad, target, out, ...options }: ExportRequest): Promise<Exported> {
  options.onStep?.("Checking the project");
  const project = await buildProject({ root, wad }, "esm");
  const file = path.resolve(project.root, out);

  if (isInProject(project.root, file) && !(await TARGETS[target].isEarlierExport(file))) {
    throw fileProblem(
      out,
      "this belongs to the project, so an export does not replace it. Choose another name",
    );
  }

  removeAbandonedDrafts(file);
  options.onStep?.("Building the game");
  const size = await TARGETS[target].write(project, file, options);
  const messages = [TARGETS[target].caveat?.(options) ?? [], obligations(await pageNotices(project))].flat();
  const caveats = messages.map((message): Problem => ({ severity: "warning", file: out, message }));
  return { path: file, size, shares: await pageShares(project), warnings: [...project.warnings, ...caveats] };
}
