// Ends a change: what it displaced goes to the history, or back in place if it did not complete.
//
// A log may be old, or come with someone else's project. So each of its paths is checked as a request's
// would be, a step is undone only where things still stand as it left them, and nothing is ever erased.
import { randomUUID } from "node:crypto";
import { rm, rmdir } from "node:fs/promises";
import path from "node:path";
import { Refusal } from "../failures";
import { revisionAt } from "../files/reading";
import { entryAt, resolveEntry } from "../paths";
import type { DataFolder } from "../records/data-folder";
import type { History } from "../records/history";
import { readPlainFile } from "../records/record-file";
import { renamePatiently } from "../write-file";
import { IntentLog, type Step } from "./intent-log";
import { duplicate, wouldOverwrite } from "./moving";

interface Settling {
  root: string;
  history: History;
  log: IntentLog;
  /** The host that made the change is gone, so the bytes that it wrote may be nowhere else. */
  abandoned: boolean;
}

async function undoWrite(settling: Settling, step: Step & { type: "write" }, index: number): Promise<void> {
  const { root, history, log } = settling;
  const file = resolveEntry(root, step.path);
  const [draft, previous] = [log.draft(index, file), log.displaced(index)];

  if (entryAt(draft)) await rm(draft);
  const revision = await revisionAt(file);
  if (revision === step.before) return rm(previous, { force: true });
  if (revision !== step.after) return;
  if (step.before !== null && (await revisionAt(previous)) !== step.before) return;

  if (settling.abandoned) {
    const written = readPlainFile(file);
    if (!written) return;
    await history.keep(step.name, written);
  }
  if (step.before === null) return rm(file);

  await duplicate(previous, draft);
  await renamePatiently(draft, file);
  await rm(previous);
}

async function moveBack(from: string, to: string): Promise<void> {
  if (entryAt(from) && entryAt(path.dirname(to))?.isDirectory() && !wouldOverwrite(from, to)) {
    await renamePatiently(from, to);
  }
}

async function undo(settling: Settling, step: Step, index: number): Promise<void> {
  if (step.type === "write") return undoWrite(settling, step, index);

  const file = resolveEntry(settling.root, step.path);
  if (step.type === "move") return moveBack(resolveEntry(settling.root, step.to), file);
  if (step.type === "remove") return moveBack(settling.log.displaced(index), file);

  // A folder that has gained files since stays.
  await rmdir(file).catch(() => {});
}

async function rollBack(settling: Settling): Promise<void> {
  const { log } = settling;

  for (const [index, step] of [...log.steps.entries()].reverse()) {
    if (log.isUndone(index)) continue;

    await undo(settling, step, index).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
    });
    // A disk that is too full for the mark must not stop the rollback.
    await log.markUndone(index).catch(() => {});
  }
}

function nameOf(step: Step): string {
  const name = step.type === "write" ? step.name : step.path;
  return /^\.{0,2}$/.test(path.basename(name)) ? "unnamed" : name;
}

/** Needs the project's lock. */
export async function settle(
  root: string,
  history: History,
  log: IntentLog,
  { abandoned = false, act = randomUUID() }: { abandoned?: boolean; act?: string } = {},
): Promise<void> {
  if (!log.committed) await rollBack({ root, history, log, abandoned });

  for (const [index, step] of log.steps.entries()) {
    if (step.type === "move" && log.committed && step.path !== step.to)
      await history.follow(step.path, step.to).catch(() => {});
    if (!entryAt(log.displaced(index))) continue;
    await history.adopt(
      log.displaced(index),
      nameOf(step),
      step.type === "remove" ? "deleted" : "saved",
      act,
    );
  }
  await log.discard();
  await history.prune();
}

/** Needs the project's lock, which is what shows that no living host is still at work on these changes. */
export async function settleAbandoned(data: DataFolder, history: History): Promise<void> {
  for (const folder of data.list("changes")) {
    const log = IntentLog.read(folder);
    // One that cannot be settled keeps its files, and must not stand in the way of saving.
    if (log) await settle(data.root, history, log, { abandoned: true }).catch(() => {});
  }
}
