import path from "node:path";
import { FolderWatchers, isWithin } from "./folder-watchers";
import { isHidden, type TreeEntry, walk } from "./listing";

/** A batch ends after this much quiet, so a save or a checkout is reported once. */
const QUIET_MILLISECONDS = 4;
const LONGEST_BATCH_MILLISECONDS = 250;
const POLL_MILLISECONDS = 1000;

export interface DiskChanges {
  paths: string[];
  tree: boolean;
}

/** Reports what changes in a project. Nothing after the constructor returns is missed. */
export class ProjectWatcher {
  private readonly known = new Map<string, TreeEntry>();
  private readonly folders: FolderWatchers;
  private noticed = new Set<string>();
  private batchStart = 0;
  private batchTimer: NodeJS.Timeout | undefined;
  private pollTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly root: string,
    private readonly listener: (changes: DiskChanges) => void,
  ) {
    this.folders = new FolderWatchers(
      root,
      (relative) => this.notice(relative),
      () => this.poll(),
    );
    try {
      this.rescan("");
    } catch (error) {
      this.close();
      throw error;
    }
  }

  close(): void {
    clearTimeout(this.batchTimer);
    clearInterval(this.pollTimer);
    this.folders.close();
  }

  /** For when the system has run out of watches. */
  private poll(): void {
    this.pollTimer ??= setInterval(() => this.notice(""), POLL_MILLISECONDS);
  }

  private notice(relative: string): void {
    if (relative.split("/").some(isHidden)) return;

    if (this.noticed.size === 0) this.batchStart = performance.now();
    else if (performance.now() - this.batchStart > LONGEST_BATCH_MILLISECONDS) {
      this.noticed.add(relative);
      return;
    }

    this.noticed.add(relative);
    clearTimeout(this.batchTimer);
    this.batchTimer = setTimeout(() => this.report(), QUIET_MILLISECONDS);
  }

  private report(): void {
    const noticed = this.withLinksTo(this.noticed);
    this.noticed = new Set();

    const paths = new Set<string>();
    let tree = false;
    for (const relative of noticed) {
      const changes = this.rescanSafely(relative);
      for (const changed of changes.paths) paths.add(changed);
      // Two writes can share a time stamp, so a file that the system names is always reported.
      if (this.known.get(relative)?.type === "file") paths.add(relative);
      tree ||= changes.tree;
    }
    if (paths.size > 0) this.listener({ paths: [...paths].sort(), tree });
  }

  /** A file changes under each of its names. */
  private withLinksTo(noticed: Set<string>): Set<string> {
    const names = new Set(noticed);
    for (const { path: link, target } of this.known.values()) {
      if (target === undefined) continue;
      for (const relative of noticed) {
        if (isWithin(relative, target) || isWithin(target, relative)) names.add(link);
      }
    }
    return names;
  }

  private rescanSafely(relative: string): DiskChanges {
    try {
      return this.rescan(this.startFor(relative));
    } catch {
      // The folder has grown too large to list. The page learns that when it asks for the listing.
      return { paths: [relative], tree: true };
    }
  }

  /** A name is looked at through its folder when that is not known yet, or may know it in another case. */
  private startFor(relative: string): string {
    const parent = path.posix.dirname(relative).replace(/^\.$/, "");
    if (parent !== "" && this.known.get(parent)?.type !== "folder") return this.startFor(parent);
    return process.platform === "linux" ? relative : parent;
  }

  private knownWithin(start: string): Map<string, TreeEntry> {
    const entry = this.known.get(start);
    if (start !== "" && entry?.type !== "folder") return new Map(entry ? [[start, entry]] : []);
    return new Map([...this.known].filter(([relative]) => isWithin(relative, start)));
  }

  private rescan(start: string): DiskChanges {
    const before = this.knownWithin(start);
    const changes: DiskChanges = { paths: [], tree: false };

    for (const entry of walk(this.root, start, (folder) => this.folders.watch(folder))) {
      const old = before.get(entry.path);
      before.delete(entry.path);
      this.known.set(entry.path, entry);

      if (old?.stamp !== entry.stamp) changes.paths.push(entry.path);
      if (old?.type !== entry.type) changes.tree = true;
      if (entry.type === "file") this.folders.unwatch(entry.path);
    }

    for (const gone of before.keys()) {
      this.known.delete(gone);
      this.folders.unwatch(gone);
      changes.paths.push(gone);
      changes.tree = true;
    }
    return changes;
  }
}
