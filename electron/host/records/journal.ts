// Unsaved edits, one record for each window and file. Whatever writes here needs the project's lock.
import { rm } from "node:fs/promises";
import path from "node:path";
import * as z from "zod";
import type { JournalEntry } from "../contract";
import { revisionOf } from "../files/reading";
import { resolveForWriting } from "../paths";
import { DRAFT_SUFFIX, renamePatiently } from "../write-file";
import type { DataFolder } from "./data-folder";
import type { History } from "./history";
import { readRecord, writeRecord } from "./record-file";
import type { WrittenRecords } from "./written-records";

export const JOURNAL_BUNDLES = z
  .array(z.object({ id: z.string(), label: z.string(), spansArt: z.boolean() }))
  .optional();

const ENTRY = z.object({
  path: z.string(),
  text: z.string(),
  base: z.string().nullable(),
  bundles: JOURNAL_BUNDLES,
});
const RECORD = ENTRY.extend({ time: z.number() });
const RECORD_NAME = /^([\w-]+)\.[\da-f]+\.json$/;

const UPDATE = z.object({
  entries: z.array(ENTRY),
  clean: z.union([z.array(z.string()), z.literal("others")]),
});
const UPDATE_NAME = /^([\w-]+)\.update\.json$/;

interface Kept extends JournalEntry {
  file: string;
  window: string;
  time: number;
}

function ownerOf(file: string): string | undefined {
  return RECORD_NAME.exec(path.basename(file))?.[1];
}

export class Journal {
  constructor(
    private readonly data: DataFolder,
    private readonly history: History,
    private readonly written: WrittenRecords,
  ) {}

  /** `clean` names the paths whose entries go, or is "others" for all but these entries. */
  async update(window: string, entries: JournalEntry[], clean: string[] | "others"): Promise<void> {
    // An update that may hold a change to several files is first written whole, for `recover` to finish.
    const whole = path.join(this.data.make("journal"), `${window}.update.json`);
    if (entries.some(({ bundles }) => bundles) || (clean !== "others" && clean.length > 1))
      await writeRecord(whole, { entries, clean });

    const files = entries.map((entry) => this.fileFor(window, entry.path));
    for (const [index, file] of files.entries()) {
      await this.written.change(file, () => writeRecord(file, { ...entries[index], time: Date.now() }));
    }

    const outdated =
      clean === "others"
        ? this.data.list("journal").filter((file) => ownerOf(file) === window && !files.includes(file))
        : clean.map((cleanPath) => this.fileFor(window, cleanPath));
    for (const file of outdated) await this.written.change(file, () => rm(file, { force: true }));
    await rm(whole, { force: true });
  }

  /** Those that a host was killed in the middle of. */
  private async finishUpdates(window: string, connected: ReadonlySet<string>): Promise<void> {
    for (const file of this.data.list("journal")) {
      const owner = UPDATE_NAME.exec(path.basename(file))?.[1];
      const update = owner && (owner === window || !connected.has(owner)) && readRecord(file, UPDATE);
      if (update) await this.update(owner, update.entries, update.clean);
    }
  }

  /** The window's own entries, and those of windows that are not `connected`, which become its own. */
  async recover(window: string, connected: ReadonlySet<string>): Promise<JournalEntry[]> {
    await this.finishUpdates(window, connected);
    const chosen = new Map<string, Kept>();

    for (const entry of this.available(window, connected)) {
      const rival = chosen.get(entry.path);
      if (rival) {
        if (rival.text !== entry.text) await this.history.keep(entry.path, Buffer.from(entry.text));
        await this.written.change(entry.file, () => rm(entry.file));
      } else {
        chosen.set(entry.path, entry);
        if (entry.window !== window) {
          await this.written.change(entry.file, () =>
            renamePatiently(entry.file, this.fileFor(window, entry.path)),
          );
        }
      }
    }

    const drafts = this.data.list("journal").filter((file) => file.endsWith(DRAFT_SUFFIX));
    for (const draft of drafts) await rm(draft, { force: true, recursive: true });
    return [...chosen.values()].map(withoutKeeping);
  }

  /** What `recover` would give, for a project in which nothing can be written. */
  peek(window: string, connected: ReadonlySet<string>): JournalEntry[] {
    const bestLast = this.available(window, connected).reverse();
    return [...new Map(bestLast.map((entry) => [entry.path, withoutKeeping(entry)])).values()];
  }

  /** The window's own first, then the newest first. A record that cannot be read is left where it is. */
  private available(window: string, connected: ReadonlySet<string>): Kept[] {
    const entries = this.data.list("journal").flatMap((file) => {
      const owner = ownerOf(file);
      if (!owner || (owner !== window && connected.has(owner))) return [];

      const record = readRecord(file, RECORD);
      return record && this.couldBeSaved(record.path) ? [{ ...record, file, window: owner }] : [];
    });

    const isOwn = (entry: Kept): number => Number(entry.window === window);
    return entries.sort((first, second) => isOwn(second) - isOwn(first) || second.time - first.time);
  }

  private couldBeSaved(projectPath: string): boolean {
    try {
      resolveForWriting(this.data.root, projectPath);
      return true;
    } catch {
      return false;
    }
  }

  private fileFor(window: string, projectPath: string): string {
    return path.join(this.data.make("journal"), `${window}.${revisionOf(projectPath).slice(0, 32)}.json`);
  }
}

function withoutKeeping({ path, text, base, bundles }: Kept): JournalEntry {
  return { path, text, base, bundles };
}
