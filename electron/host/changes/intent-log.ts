// A change under way is a folder in `.tortuga/changes`: a log of its steps, each synced before the step
// is taken, and what those steps displaced. Renaming the log to `done` is the moment the change counts.
import { randomBytes } from "node:crypto";
import { mkdir, open, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import * as z from "zod";
import { entryAt } from "../paths";
import type { DataFolder } from "../records/data-folder";
import { parseRecord, printRecord, readPlainFile } from "../records/record-file";
import { draftBeside, renamePatiently, syncFolder, writeDraft } from "../write-file";

const STEP = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("write"),
    path: z.string(),
    /** The path as the user knows it, which differs where that is a link. */
    name: z.string(),
    before: z.string().nullable(),
    after: z.string(),
  }),
  z.object({ type: z.literal("move"), path: z.string(), to: z.string() }),
  z.object({ type: z.literal("remove"), path: z.string() }),
  z.object({ type: z.literal("folder"), path: z.string() }),
]);

/** Its paths are project paths with links resolved. */
export type Step = z.infer<typeof STEP>;

const FOLDER_NAME = /^[\da-f]{16}$/;
const PENDING = "pending";
const DONE = "done";

export class IntentLog {
  private constructor(
    private readonly folder: string,
    readonly steps: Step[],
    public committed: boolean,
  ) {}

  static async begin(data: DataFolder): Promise<IntentLog> {
    const folder = path.join(data.make("changes"), randomBytes(8).toString("hex"));
    await mkdir(folder);
    await writeFile(path.join(folder, PENDING), "");
    await Promise.all([syncFolder(folder), syncFolder(path.dirname(folder))]);
    return new IntentLog(folder, [], false);
  }

  /** Undefined for a log that is damaged or from a later release, which is best left alone. */
  static read(folder: string): IntentLog | undefined {
    if (!FOLDER_NAME.test(path.basename(folder)) || !entryAt(folder)?.isDirectory()) return undefined;

    const committed = entryAt(path.join(folder, DONE)) !== undefined;
    const file = path.join(folder, committed ? DONE : PENDING);
    const text = entryAt(file) ? readPlainFile(file)?.toString() : "";

    // A last line without its newline was cut short, so its step was never taken.
    const lines = text?.split("\n").slice(0, -1);
    const steps = lines?.map((line) => parseRecord(line, STEP));
    return steps?.every((step) => step !== undefined) ? new IntentLog(folder, steps, committed) : undefined;
  }

  /** Where step `index` keeps the file or folder that it displaces. */
  displaced(index: number): string {
    return path.join(this.folder, `${index}.old`);
  }

  draft(index: number, file: string): string {
    return draftBeside(file, `${path.basename(this.folder)}-${index}`);
  }

  /** Gives the step's index. */
  async announce(step: Step): Promise<number> {
    const handle = await open(path.join(this.folder, PENDING), "a");
    try {
      await handle.writeFile(printRecord(step));
      await handle.sync();
    } finally {
      await handle.close();
    }
    return this.steps.push(step) - 1;
  }

  /** Marks a step as undone, so that a rollback which is itself interrupted never undoes it twice. */
  async markUndone(index: number): Promise<void> {
    await writeDraft(path.join(this.folder, `${index}.undone`), "");
  }

  isUndone(index: number): boolean {
    return entryAt(path.join(this.folder, `${index}.undone`)) !== undefined;
  }

  async commit(): Promise<void> {
    await renamePatiently(path.join(this.folder, PENDING), path.join(this.folder, DONE));
    this.committed = true;
    await syncFolder(this.folder);
  }

  /** The log goes first: without its marks it would be rolled back again. */
  async discard(): Promise<void> {
    await rm(path.join(this.folder, this.committed ? DONE : PENDING), { force: true });
    await rm(this.folder, { recursive: true, force: true });
  }
}
