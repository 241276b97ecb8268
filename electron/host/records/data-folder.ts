import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { Refusal } from "../failures";
import { entryAt } from "../paths";
import { isReadOnly } from "../write-file";

const NAME = ".tortuga";
const IGNORE_ALL = "*\n";

export type Area = "changes" | "history" | "journal" | "live" | "state" | "trash";

/** A project's `.tortuga/`. It may have come with someone else's project, so no link in it is followed. */
export class DataFolder {
  private readonly folder: string;

  /** `root` is a real path. */
  constructor(readonly root: string) {
    this.folder = path.join(root, NAME);
  }

  /** The area's folder, if it is there. */
  find(area: Area): string | undefined {
    const folder = path.join(this.folder, area);
    try {
      return entryAt(this.folder)?.isDirectory() && entryAt(folder)?.isDirectory() ? folder : undefined;
    } catch {
      return undefined;
    }
  }

  /** The absolute paths of what the area holds. */
  list(area: Area): string[] {
    const folder = this.find(area);
    return folder ? readdirSync(folder).map((name) => path.join(folder, name)) : [];
  }

  /** The area's folder, ready to be written in. */
  make(area: Area): string {
    // A project that was moved or deleted must not come back as an empty folder.
    if (!entryAt(this.root)?.isDirectory()) throw new Refusal(`The project's folder ${this.root} is gone.`);
    if (!entryAt(this.folder) && isReadOnly(this.root)) {
      throw new Refusal("The project's folder is read-only. Make it writable, or copy it to another place.");
    }
    this.makePlainFolder(this.folder);
    this.ignoreInGit();
    return this.makePlainFolder(path.join(this.folder, area));
  }

  private makePlainFolder(folder: string): string {
    if (!entryAt(folder)) mkdirSync(folder, { recursive: true });
    if (entryAt(folder)?.isDirectory()) return folder;

    const name = path.relative(this.root, folder);
    throw new Refusal(`The studio keeps its data in ${name}, which is a link or a file here. Remove it.`);
  }

  private ignoreInGit(): void {
    const file = path.join(this.folder, ".gitignore");
    const stats = entryAt(file);
    if (!stats || (stats.isFile() && stats.size === 0)) writeFileSync(file, IGNORE_ALL);
  }
}
