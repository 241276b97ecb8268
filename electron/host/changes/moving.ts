import { constants, readdirSync } from "node:fs";
import { copyFile, link, open } from "node:fs/promises";
import path from "node:path";
import { entryAt } from "../paths";

function folded(file: string): string {
  return file.normalize().toLowerCase();
}

/** Whether moving `from` to `to` would replace something. A disk that ignores case finds `from` under both. */
export function wouldOverwrite(from: string, to: string): boolean {
  const there = entryAt(to);
  if (!there) return false;
  if (folded(from) !== folded(to) || there.ino !== entryAt(from)?.ino) return true;
  return readdirSync(path.dirname(to)).includes(path.basename(to));
}

/** Gives a plain file a second name. A hard link needs no room, so it works on a full disk. */
export async function duplicate(from: string, to: string): Promise<void> {
  try {
    await link(from, to);
  } catch {
    await copyFile(from, to, constants.COPYFILE_EXCL);
    const handle = await open(to, "r+");
    await handle.sync().finally(() => handle.close());
  }
}
