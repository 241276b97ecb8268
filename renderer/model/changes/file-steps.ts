// What a change does to files and folders, and the steps that take that back.
import type { FileChange, FileVersion, Revision } from "../../../electron/host/contract";
import { folderOf, isWithin, movedPath } from "../../../engine/formats/files/project-paths";
import { call } from "../../base/host/client";
import { moveWaitingWork } from "../documents/disk-queue";
import type { OpenDocument } from "../documents/document";
import { keepInHistory } from "../documents/saving";
import { allDocuments, putDocuments } from "../documents/store";
import { bindProject } from "../following/binding";
import { listFiles } from "../following/disk-events";
import { inProject, useProject } from "../project/store";
import { closeTabs, moveTabs } from "../tabs/store";

export type FileStep =
  | Extract<FileChange, { type: "move" | "folder" }>
  | (Extract<FileChange, { type: "write" }> & { replaced?: string })
  /** With `made`, it takes back the writing of that revision. */
  | { type: "remove"; path: string; made?: Revision }
  /** Removes a folder if nothing is left in it. */
  | { type: "prune"; path: string }
  /** Brings back from the local history what `act` deleted. Without one, there were only folders. */
  | { type: "revive"; path: string; folders: string[]; documents: OpenDocument[]; act?: string };

export interface PlannedSteps {
  changes: FileChange[];
  /** The steps that take these back, given the revisions that were written. */
  inverse(revisions: Record<string, Revision>): FileStep[];
}

export function documentsWithin(path: string): OpenDocument[] {
  return allDocuments().filter((document) => isWithin(document.path, path));
}

function exists(path: string): boolean {
  return useProject.getState().entries.some((entry) => entry.path === path);
}

/** The steps, after one for each folder that they would make on the way, so that undo takes those away too. */
export function withTheirFolders(steps: readonly FileStep[]): FileStep[] {
  const missing = (folder: string): string[] =>
    folder === "" || exists(folder) ? [] : [...missing(folderOf(folder)), folder];
  const folders = new Set(
    steps.flatMap((step) => missing(folderOf(step.type === "move" ? step.to : step.path))),
  );
  return [...[...folders].map((path): FileStep => ({ type: "folder", path })), ...steps];
}

async function writeOfVersion({ id, path }: FileVersion): Promise<FileChange> {
  return {
    type: "write",
    path,
    base64: (await call("history.read", { ...inProject(), id })).base64,
    expect: null,
  };
}

async function revival({ path, folders, act }: FileStep & { type: "revive" }): Promise<FileChange[]> {
  const versions = await call("history.list", inProject());
  const deleted = versions.filter(
    (version) => act && version.act === act && version.reason === "deleted" && isWithin(version.path, path),
  );
  if (act && deleted.length === 0)
    throw new Error(`${path} is not in the local history. If it was large, look for it in the trash.`);

  const writes = deleted.map((version) => writeOfVersion(version));
  return [
    ...folders.map((folder): FileChange => ({ type: "folder", path: folder })),
    ...(await Promise.all(writes)),
  ];
}

async function plan(step: FileStep, earlier: readonly FileStep[], act: string): Promise<PlannedSteps> {
  const { path } = step;
  const inside = useProject.getState().entries.filter((entry) => isWithin(entry.path, path));

  switch (step.type) {
    case "move":
      return { changes: [step], inverse: () => [{ type: "move", path: step.to, to: path }] };
    case "folder":
      return { changes: [step], inverse: () => [{ type: "prune", path }] };
    case "prune": {
      const stays = (left: string): boolean =>
        left !== path && !earlier.some((gone) => isWithin(left, gone.path));
      const isEmpty = inside.length > 0 && !inside.some((entry) => stays(entry.path));
      return {
        changes: isEmpty ? [{ type: "remove", path }] : [],
        inverse: () => [{ type: "folder", path }],
      };
    }
    case "remove": {
      const documents = documentsWithin(path);
      for (const document of documents) if (document.dirty) await keepInHistory(document);
      const folders = inside.flatMap((entry) => (entry.type === "folder" ? entry.path : []));
      const hadFiles = inside.length > folders.length;
      const changes: FileChange[] = inside.length > 0 ? [{ type: "remove", path }] : [];
      return {
        changes,
        inverse: () => [{ type: "revive", path, folders, documents, act: hadFiles ? act : undefined }],
      };
    }
    case "revive":
      return {
        changes: await revival(step),
        inverse: (written) => [{ type: "remove", path, made: written[path] }],
      };
    case "write": {
      if (step.expect === null)
        return { changes: [step], inverse: (written) => [{ type: "remove", path, made: written[path] }] };

      // A file that a move brings back to this path is not there yet, so its step carries what it replaces.
      const replaced = step.replaced ?? (await bytesAt(path));
      return {
        changes: [{ type: "write", path, base64: step.base64, expect: step.expect }],
        inverse: (written) => [
          { type: "write", path, base64: replaced, expect: written[path], replaced: step.base64 },
        ],
      };
    }
  }
}

async function bytesAt(path: string): Promise<string> {
  const [file] = await call("files.read", { ...inProject(), paths: [path] });
  if ("error" in file) throw new Error(`${path}: ${file.error}`);
  return file.base64;
}

/** Only for work that already has its turn. */
export async function planSteps(steps: readonly FileStep[], act: string): Promise<PlannedSteps> {
  const plans: PlannedSteps[] = [];
  for (const [index, step] of steps.entries()) plans.push(await plan(step, steps.slice(0, index), act));
  return {
    changes: plans.flatMap(({ changes }) => changes),
    inverse: (revisions) => plans.toReversed().flatMap(({ inverse }) => inverse(revisions)),
  };
}

/** Makes the documents, the tabs and the game follow steps that have been made on disk. */
export async function followSteps(steps: readonly FileStep[]): Promise<void> {
  if (steps.length > 0) await listFiles();
  const moves = steps.filter((step) => step.type === "move");
  const left: string[] = [];

  for (const step of steps) {
    const within = documentsWithin(step.path);
    if (step.type === "revive") putDocuments(step.documents);
    if (step.type === "remove") closeTabs((tab) => isWithin(tab, step.path));
    if (step.type === "remove" || step.type === "move") left.push(...within.map(({ path }) => path));
    if (step.type !== "move") continue;

    putDocuments(
      within.map((document) => ({ ...document, path: movedPath(document.path, step.path, step.to) })),
    );
    moveTabs(step.path, step.to);
  }

  // The documents stay under their old paths until the game has let go of those.
  await bindProject();
  putDocuments([], left);
  moveWaitingWork((path) => moves.reduce((moved, move) => movedPath(moved, move.path, move.to), path));
}
