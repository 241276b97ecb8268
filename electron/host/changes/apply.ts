// Makes a list of changes in order, or none of them.
import type { Stats } from "node:fs";
import { mkdir } from "node:fs/promises";
import path from "node:path";
import { checkFileSize } from "../../../engine/formats/files/limits";
import type { FileChange, Revision } from "../contract";
import { Conflict, explaining, Refusal } from "../failures";
import { isWithin } from "../files/folder-watchers";
import { revisionAt, revisionOf } from "../files/reading";
import { entryAt, isInside, projectPath, resolveEntry, resolveForWriting } from "../paths";
import type { DataFolder } from "../records/data-folder";
import type { History } from "../records/history";
import {
  checkFolderWritable,
  checkReplaceable,
  renamePatiently,
  syncFolder,
  writeDraft,
} from "../write-file";
import { IntentLog } from "./intent-log";
import { duplicate, wouldOverwrite } from "./moving";
import { settle } from "./settle";

type Write = Extract<FileChange, { type: "write" }>;

const VERBS = { write: "save", move: "move", remove: "delete", folder: "make the folder" };

function isSameFile(before: Stats | undefined, now: Stats | undefined): boolean {
  return before?.ino === now?.ino && before?.size === now?.size && before?.mtimeMs === now?.mtimeMs;
}

/** Names every conflict at once. A write that depends on an earlier change is checked when its turn comes. */
async function checkRevisions(root: string, changes: FileChange[]): Promise<void> {
  const conflicts: string[] = [];
  const touched: string[] = [];

  for (const change of changes) {
    if (change.type === "write" && !touched.some((earlier) => isWithin(change.path, earlier))) {
      const revision = await revisionAt(resolveForWriting(root, change.path));
      if (revision !== change.expect) conflicts.push(change.path);
    }
    touched.push(change.path, ...(change.type === "move" ? [change.to] : []));
  }
  if (conflicts.length > 0) throw new Conflict(conflicts);
}

class Transaction {
  readonly revisions = new Map<string, Revision>();
  private readonly changedFolders = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly log: IntentLog,
  ) {}

  apply(change: FileChange): Promise<void> {
    if (change.type === "write") return this.write(change);
    if (change.type === "move") return this.move(change.path, change.to);
    if (change.type === "remove") return this.remove(change.path);
    return this.makeFolder(resolveForWriting(this.root, change.path));
  }

  async commit(): Promise<void> {
    await Promise.all([...this.changedFolders].map(syncFolder));
    await this.log.commit();
  }

  private async write({ path: name, base64, expect: before }: Write): Promise<void> {
    checkFileSize(Buffer.byteLength(base64, "base64"), name);
    const bytes = Buffer.from(base64, "base64");
    const after = revisionOf(bytes);
    const file = resolveForWriting(this.root, name);

    await this.makeFolder(path.dirname(file));
    const existing = checkReplaceable(file, name);
    if ((await revisionAt(file)) !== before) throw new Conflict([name]);

    this.revisions.set(name, after);
    if (after === before) return;

    const index = await this.log.announce({ type: "write", path: this.changing(file), name, before, after });
    const draft = this.log.draft(index, file);
    await writeDraft(draft, bytes, existing);
    if (existing) await duplicate(file, this.log.displaced(index));

    // Other editors know nothing of our lock, and syncing takes a while.
    if (!isSameFile(existing, entryAt(file))) throw new Conflict([name]);
    await renamePatiently(draft, file);
  }

  private async move(name: string, newName: string): Promise<void> {
    const [from, to] = [this.existing(name), resolveEntry(this.root, newName)];
    if (from === to) return;
    if (isInside(from, to)) throw new Refusal(`${name} cannot be moved into itself.`);

    const checkFree = (): void => {
      if (wouldOverwrite(from, to)) throw new Refusal(`${newName} already exists. Choose another name.`);
    };
    checkFree();
    await this.makeFolder(path.dirname(to));
    checkFolderWritable(to, newName);

    await this.log.announce({ type: "move", path: this.changing(from), to: this.changing(to) });
    checkFree();
    await renamePatiently(from, to);
  }

  private async remove(name: string): Promise<void> {
    const file = this.existing(name);
    const index = await this.log.announce({ type: "remove", path: this.changing(file) });
    await renamePatiently(file, this.log.displaced(index));
  }

  private async makeFolder(folder: string): Promise<void> {
    const [stats, name] = [entryAt(folder), projectPath(this.root, folder)];
    if (stats?.isDirectory()) return;
    if (stats) throw new Refusal(`${name} is a file, so it cannot be a folder too.`);

    await this.makeFolder(path.dirname(folder));
    checkFolderWritable(folder, name);
    await this.log.announce({ type: "folder", path: this.changing(folder) });
    await mkdir(folder);
  }

  private existing(name: string): string {
    const file = resolveEntry(this.root, name);
    if (!entryAt(file)) throw new Refusal(`${name} is no longer there.`);
    checkFolderWritable(file, name);
    return file;
  }

  /** Notes that the file's folder needs a sync, and gives the file's path for the log. */
  private changing(file: string): string {
    this.changedFolders.add(path.dirname(file));
    return projectPath(this.root, file);
  }
}

/** Needs the project's lock. Gives the revision of each written file. */
export async function applyChanges(
  data: DataFolder,
  history: History,
  changes: FileChange[],
  act?: string,
): Promise<Record<string, Revision>> {
  await checkRevisions(data.root, changes);

  const log = await IntentLog.begin(data);
  const transaction = new Transaction(data.root, log);
  try {
    for (const change of changes) {
      await explaining(`${VERBS[change.type]} ${change.path}`, () => transaction.apply(change));
    }
    await transaction.commit();
  } finally {
    // The outcome is decided. What cannot be tidied now stays in the log for the next time.
    await settle(data.root, history, log, { act }).catch(() => {});
  }
  return Object.fromEntries(transaction.revisions);
}
