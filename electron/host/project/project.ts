import path from "node:path";
import * as z from "zod";
import { Queue } from "../../../engine/base/queue";
import { syntaxOf } from "../../../engine/formats/data/data-syntax";
import type { CartBundler } from "../bundler/cart-bundler";
import { applyChanges } from "../changes/apply";
import { settleAbandoned } from "../changes/settle";
import type {
  BuildResult,
  FileChange,
  JournalEntry,
  LiveBuildRequest,
  LiveBuildResult,
  Revision,
} from "../contract";
import { explaining } from "../failures";
import type { LiveBundler } from "../live/live-bundler";
import type { Platform } from "../platform";
import { DataFolder } from "../records/data-folder";
import { History } from "../records/history";
import { Journal } from "../records/journal";
import { ProjectLock } from "../records/lock";
import { readRecord, writeRecord } from "../records/record-file";
import { Windows } from "../records/windows";
import { WrittenRecords } from "../records/written-records";

const STATE_RECORD = z.object({ value: z.unknown() });

/** An open project. All that the host writes in it goes through here, under its lock. */
export class Project {
  readonly history: History;
  readonly windows: Windows;
  private readonly data: DataFolder;
  private readonly lock: ProjectLock;
  private readonly journal: Journal;
  private readonly written = new WrittenRecords();
  private readonly typings = new Queue();
  private hadState = false;
  private bundler: Promise<CartBundler> | undefined;
  private liveBundler: Promise<LiveBundler> | undefined;

  /** `root` is a real path. */
  constructor(
    readonly root: string,
    moveToTrash?: Platform["moveToTrash"],
  ) {
    this.data = new DataFolder(root);
    this.lock = new ProjectLock(this.data);
    this.history = new History(this.data, moveToTrash);
    this.journal = new Journal(this.data, this.history, this.written);
    this.windows = new Windows(this.data, {
      onLastGone: () => void this.dropBundler(),
      onChanges: ({ paths }) =>
        paths.some((changed) => changed.endsWith(".wad") || syntaxOf(changed) !== "text") &&
        void this.refreshTypings(),
      onNewFolder: () => void Promise.all([this.dropBundler(), this.repair(), this.refreshTypings()]),
      takeLoss: () => this.takeLoss(),
    });
  }

  /** Keeps the names and the data's types that other editors complete in step with the files. */
  refreshTypings(): Promise<void> {
    return this.typings.run(async () =>
      (await import("../check/editor-support")).refreshEditorSupport(this.root),
    );
  }

  /** Rolls back what a killed host left half done. A project that cannot be written to opens as it is. */
  async repair(): Promise<void> {
    try {
      if (this.data.list("changes").length === 0) return;
      await this.lock.hold(() => settleAbandoned(this.data, this.history));
    } catch {
      // The log stays, and the next change or the next open tries again.
    }
  }

  change(changes: FileChange[], act?: string): Promise<Record<string, Revision>> {
    return this.write(`save ${changes.length === 1 ? changes[0].path : "the files"}`, async () => {
      await settleAbandoned(this.data, this.history);
      return applyChanges(this.data, this.history, changes, act);
    });
  }

  keepInHistory(projectPath: string, bytes: Uint8Array, act?: string): Promise<void> {
    return this.write(`keep ${projectPath} in the history`, () => this.history.keep(projectPath, bytes, act));
  }

  updateJournal(window: string, entries: JournalEntry[], clean: string[] | "others"): Promise<void> {
    return this.write("keep the unsaved edits", () => this.journal.update(window, entries, clean));
  }

  /** A window that is connected sends its edits itself. */
  adoptJournal(window: string, from: string, entries: JournalEntry[]): Promise<boolean> {
    return this.write("keep the unsaved edits", async () => {
      if (from !== window && this.windows.connected().has(from)) return false;

      await this.journal.update(from, entries, "others");
      return true;
    });
  }

  async recoverJournal(window: string): Promise<JournalEntry[]> {
    if (!this.data.find("journal")) return [];

    return this.lock
      .hold(() => this.journal.recover(window, this.windows.connected()))
      .catch(() => this.journal.peek(window, this.windows.connected()));
  }

  readState(key: string): unknown {
    const folder = this.data.find("state");
    return folder ? readRecord(path.join(folder, `${key}.json`), STATE_RECORD)?.value : undefined;
  }

  writeState(key: string, value: unknown): Promise<void> {
    return this.write(`keep the project's ${key}`, () =>
      writeRecord(path.join(this.data.make("state"), `${key}.json`), { value }),
    );
  }

  async build(entry: string, unsaved: Record<string, string>): Promise<BuildResult> {
    return (await this.plainBundler()).build(entry, unsaved);
  }

  async buildLive({ entry, unsaved, held, isPlain }: LiveBuildRequest): Promise<LiveBuildResult> {
    this.liveBundler ??= Promise.all([import("../live/live-bundler"), this.plainBundler()]).then(
      ([{ LiveBundler }, plain]) => new LiveBundler(this.root, plain),
    );
    const bundler = await this.liveBundler;
    return isPlain ? bundler.buildPlain(entry, unsaved) : bundler.build(entry, unsaved, held);
  }

  /** Waits for the writes that are under way. */
  async close(): Promise<void> {
    await Promise.all([this.lock.drained(), this.typings.drained(), this.dropBundler()]);
    this.windows.close();
  }

  /** Every studio writes the same state records, so of those only the loss of all counts. */
  private takeLoss(): boolean {
    const hasState = this.data.find("state") !== undefined;
    const isLost = this.written.takeLoss() || (this.hadState && !hasState);
    this.hadState = hasState;

    if (isLost) void this.refreshTypings();
    return isLost;
  }

  private write<Result>(attempt: string, work: () => Promise<Result>): Promise<Result> {
    return explaining(attempt, () => this.lock.hold(work));
  }

  private plainBundler(): Promise<CartBundler> {
    this.bundler ??= import("../bundler/cart-bundler").then(({ CartBundler }) => new CartBundler(this.root));
    return this.bundler;
  }

  private async dropBundler(): Promise<void> {
    this.liveBundler = undefined;
    const dropped = this.bundler;
    this.bundler = undefined;
    await dropped?.then((bundler) => bundler.dispose()).catch(() => {});
  }
}
