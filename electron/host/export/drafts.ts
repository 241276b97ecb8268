// What an export was writing when its process was killed. The next export to the same folder clears it away.
import { existsSync, readdirSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { entryAt } from "../paths";
import { isRunning } from "../records/claims";

/** Each has the id of the process that made it, unless an earlier release did. */
const DRAFT = /^\.(?:(\d+)-)?[\da-f]{16}\.tortuga-draft$|^\.tortuga-draft-(?:(\d+)-)?\w{6}$/;
const SCRATCH = /^tortuga-export-(?:(\d+)-)?\w{6}$/;

/** No export takes this long. */
const LONGEST_MILLISECONDS = 60 * 60 * 1000;

function sweep(folder: string, names: RegExp): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const match = names.exec(name);
    const [file, maker] = [path.join(folder, name), match?.[1] ?? match?.[2]];
    if (!match) continue;

    const isAbandoned = maker
      ? !isRunning(Number(maker))
      : Date.now() - Number(entryAt(file)?.mtimeMs) > LONGEST_MILLISECONDS;
    // Between the two renames of a swap, `old` is the only copy of what the user added to the earlier export.
    const isMidSwap = existsSync(path.join(file, "old")) && existsSync(path.join(file, "new"));
    if (isAbandoned && !isMidSwap) rmSync(file, { recursive: true, force: true });
  }
}

/** It never fails: what cannot be removed is only in the way of tidiness. */
export function removeAbandonedDrafts(out: string): void {
  for (const [folder, names] of [
    [path.dirname(out), DRAFT],
    [os.tmpdir(), SCRATCH],
  ] as const) {
    try {
      sweep(folder, names);
    } catch {
      // It may be another user's.
    }
  }
}
