// The system's own notices of change, with nothing dropped. Libraries that throttle them lose the
// last of several quick writes, and lose track of a folder that is deleted and made again.
import { type FSWatcher, watch } from "node:fs";
import path from "node:path";
import { isMissing } from "../failures";

/** On Linux a recursive watch is emulated, and would take in all of `.git` and `node_modules`. */
const RECURSIVE = process.platform === "darwin" || process.platform === "win32";

export function isWithin(relative: string, folder: string): boolean {
  return folder === "" || relative === folder || relative.startsWith(`${folder}/`);
}

export class FolderWatchers {
  private readonly watchers = new Map<string, FSWatcher>();

  /** `onFailure` says that some changes will go unnoticed. */
  constructor(
    private readonly root: string,
    private readonly onNotice: (relative: string) => void,
    private readonly onFailure: () => void,
  ) {}

  /** Watches whichever folder has this path now. The old watch ends last, so there is no gap. */
  watch(folder: string): void {
    const previous = this.watchers.get(folder);
    if (RECURSIVE && (folder !== "" || previous)) return;

    try {
      const watcher = watch(path.join(this.root, folder), { recursive: RECURSIVE }, (_, name) => {
        this.onNotice([folder, name?.replaceAll(path.sep, "/")].filter(Boolean).join("/"));
      });
      this.watchers.set(folder, watcher.on("error", this.onFailure));
      previous?.close();
    } catch (error) {
      if (!isMissing(error)) this.onFailure();
    }
  }

  unwatch(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }

  close(): void {
    for (const folder of this.watchers.keys()) this.unwatch(folder);
  }
}
