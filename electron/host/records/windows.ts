import { type DiskChanges, ProjectWatcher } from "../files/watcher";
import { type Claim, claim, liveClaims } from "./claims";
import type { DataFolder } from "./data-folder";

const SUBJECT_PREFIX = "window-";

interface Connection {
  window: string;
  listener(changes: DiskChanges): void;
}

/** The windows that are connected to one project. It is watched for as long as there are any. */
export class Windows {
  /** A page that reloads may connect again before its old connection ends, so one window can have two. */
  private readonly connections = new Map<Connection, Claim | undefined>();
  private watcher: ProjectWatcher | undefined;

  constructor(
    private readonly data: DataFolder,
    private readonly onLastGone: () => void,
    private readonly onChanges: Connection["listener"],
  ) {}

  /** Gives the function that disconnects. */
  connect(window: string, listener: Connection["listener"]): () => void {
    this.watcher ??= new ProjectWatcher(this.data.root, (changes) => {
      for (const connection of this.connections.keys()) connection.listener(changes);
      this.onChanges(changes);
    });

    const connection = { window, listener };
    this.connections.set(connection, this.announce(window));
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

    this.watcher?.close();
    this.watcher = undefined;
    this.onLastGone();
  }
}
