// Write, sync, rename: whenever the process dies, a file is wholly old or wholly new.
import { randomBytes } from "node:crypto";
import { accessSync, constants, renameSync, type Stats, statSync } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode, Refusal } from "./failures";
import { entryAt, realPath } from "./paths";

export const DRAFT_SUFFIX = ".tortuga-draft";

const RENAME_ATTEMPTS = 10;
const RENAME_PAUSE_MILLISECONDS = 50;

/** A hidden name in the file's own folder, since only a rename within one disk is atomic. */
export function draftBeside(file: string, id = `${process.pid}-${randomBytes(8).toString("hex")}`): string {
  return path.join(path.dirname(file), `.${id}${DRAFT_SUFFIX}`);
}

/** The mode counts too: a rename ignores it, and so does the superuser. */
export function isReadOnly(file: string): boolean {
  const stats = statSync(file);
  // Windows marks folders read-only to mean that they have a custom look.
  if (stats.isDirectory() && process.platform === "win32") return false;
  if ((stats.mode & 0o222) === 0) return true;

  try {
    accessSync(file, constants.W_OK);
    return false;
  } catch {
    return true;
  }
}

export function checkFolderWritable(file: string, name: string): void {
  if (!isReadOnly(path.dirname(file))) return;
  throw new Refusal(`The folder that holds ${name} is read-only. Make it writable and try again.`);
}

/** Refuses a file that may not be replaced, calling it `name`. Gives what is there now. */
export function checkReplaceable(file: string, name: string): Stats | undefined {
  const stats = entryAt(file);
  if (stats && !stats.isFile()) throw new Refusal(`${name} cannot be saved, because it is not a plain file.`);
  if (stats && isReadOnly(file)) throw new Refusal(`${name} is read-only. Make it writable and try again.`);

  checkFolderWritable(file, name);
  return stats;
}

/** Makes a new file and waits until it is on the disk. It takes the mode and owner of `like`. */
export async function writeDraft(draft: string, bytes: Uint8Array | string, like?: Stats): Promise<void> {
  const handle = await open(draft, "wx", like?.mode);
  try {
    // Unlike a single `write`, this never takes a short write on a full disk for success.
    await handle.writeFile(bytes);
    if (like) {
      // Some disks have neither owners nor modes.
      await handle.chown(like.uid, like.gid).catch(() => {});
      await handle.chmod(like.mode).catch(() => {});
    }
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** On Windows, virus scanners and indexers hold a new file for a moment. */
function isWorthRetrying(error: unknown, attempt: number): boolean {
  const isHeld = process.platform === "win32" && /^E(PERM|ACCES|BUSY)$/.test(errorCode(error) ?? "");
  return isHeld && attempt < RENAME_ATTEMPTS;
}

export async function renamePatiently(from: string, to: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!isWorthRetrying(error, attempt)) throw error;
      await sleep(RENAME_PAUSE_MILLISECONDS);
    }
  }
}

/** Blocks while it waits, so it is for a process that has nothing else to do. */
export function renamePatientlySync(from: string, to: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!isWorthRetrying(error, attempt)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RENAME_PAUSE_MILLISECONDS);
    }
  }
}

/** Makes the names in a folder outlive a power cut, on the systems that can sync a folder. */
export async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, "r").catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** Puts a new file at exactly this path. A link there is replaced, not followed. */
export async function replaceFile(file: string, bytes: Uint8Array | string, like?: Stats): Promise<void> {
  const draft = draftBeside(file);
  try {
    await writeDraft(draft, bytes, like);
    await renamePatiently(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
  await syncFolder(path.dirname(file));
}

/** Saves a file in a folder that exists. Its mode stays, as does a link to it; a read-only one is a `Refusal`. */
export async function writeAtomic(file: string, bytes: Uint8Array | string): Promise<void> {
  const real = realPath(path.resolve(file));
  await replaceFile(real, bytes, checkReplaceable(real, file));
}
