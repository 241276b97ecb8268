import type { HostEvent } from "../contract";
import { findRenamed, identityOf } from "../files/folder-identity";
import { type DiskChanges, ProjectWatcher } from "../files/watcher";
import { type Claim, claim, liveClaims } from "./claims";
import type { DataFolder } from "./data-folder";

const SUBJECT_PREFIX = "window-";

/** No watch reports that a folder above the project was renamed, or that a missing one is back. */
const LOOK_MILLISECONDS = 500;

interface Connection {
  window: string;
  listener(event: HostEvent): void;
}

/** What the project does about its windows and its folder. */
interface Owner {
  onLastGone(): void;
  onChanges(changes: DiskChanges): void;
  /** Another folder is at the project's path, or its own is back. */
  onNewFolder(): void;
  /** Whether records that were written have gone since this was last asked. */
  takeLoss(): boolean;
}

/** The windows that are connected to one project. Whichever folder is at its path is watched while there are any. */
export class Windows {
  /** A page that reloads may connect again before its old connection ends, so one window can have two. */
  private readonly connections = new Map<Connection, Claim | undefined>();
  private watcher: ProjectWatcher | undefined;
  private timer: NodeJS.Timeout | undefined;
  /** The identity of the folder that was last seen at the path. */
  private folder: string | undefined;
  private absence: Extract<HostEvent, { type: "gone" }> | undefined;

  constructor(
    private readonly data: DataFolder,
    private readonly owner: Owner,
  ) {}

  /** Sends `ready`, and gives the function that disconnects. */
  connect(window: string, listener: Connection["listener"]): () => void {
    if (this.connections.size === 0) this.startWatching();

    const connection = { window, listener };
    this.connections.set(connection, this.announce(window));
    listener({ type: "ready" });
    if (this.absence) listener(this.absence);
    return () => this.disconnect(connection);
  }

  /** The ids of the windows that are connected to this host or to another. */
  connected(): Set<string> {
    const here = [...this.connections.keys()].map(({ window }) => window);
    const anywhere = liveClaims(this.data)
      .filter(({ subject }) => subject.startsWith(SUBJECT_PREFIX))
      .map(({ subject }) => subject.slice(SUBJECT_PREFIX.length));
    return new Set([...here, ...anywhere]);
  }

  close(): void {
    for (const connection of this.connections.keys()) this.disconnect(connection);
  }

  private startWatching(): void {
    this.watchAfresh();
    this.timer = setInterval(() => {
      if (this.followFolder() && this.owner.takeLoss()) this.reportLoss();
    }, LOOK_MILLISECONDS).unref();
  }

  private watchAfresh(): void {
    const identity = identityOf(this.data.root);
    const watcher = new ProjectWatcher(this.data.root, (changes) => {
      // A folder that has been renamed has not lost its files.
      if (!this.followFolder()) return;
      this.tell({ type: "files", ...changes });
      this.owner.onChanges(changes);
    });

    this.watcher?.close();
    this.watcher = watcher;
    this.folder = identity ?? this.folder;
    this.absence = undefined;
  }

  /** Says whether the folder is still the one that was being watched. If not, the windows are told. */
  private followFolder(): boolean {
    const identity = identityOf(this.data.root);
    if (identity === undefined) this.reportAbsence();
    else if (identity !== this.folder || this.absence) this.adoptFolder();
    else return true;
    return false;
  }

  private reportAbsence(): void {
    const renamedTo = findRenamed(this.data.root, this.folder);
    if (this.absence && this.absence.renamedTo === renamedTo) return;

    this.absence = { type: "gone", renamedTo };
    this.tell(this.absence);
  }

  private adoptFolder(): void {
    try {
      this.watchAfresh();
    } catch {
      // It is too large to list. The page learns that when it asks for the listing.
      [this.folder, this.absence] = [identityOf(this.data.root), undefined];
    }
    this.owner.onNewFolder();
    this.tell({ type: "ready" });
    this.reportLoss();
  }

  private reportLoss(): void {
    this.tell({ type: "recordsLost" });
  }

  private tell(event: HostEvent): void {
    for (const connection of this.connections.keys()) connection.listener(event);
  }

  /** A claim makes its file again when that has gone, in whichever folder is at the path. */
  private announce(window: string): Claim | undefined {
    try {
      return claim(this.data, SUBJECT_PREFIX + window);
    } catch {
      // Where this cannot be written there is no journal either, so other hosts need not know.
      return undefined;
    }
  }

  private disconnect(connection: Connection): void {
    this.connections.get(connection)?.release();
    if (!this.connections.delete(connection) || this.connections.size > 0) return;

    clearInterval(this.timer);
    this.watcher?.close();
    this.watcher = undefined;
    this.owner.onLastGone();
  }
}
