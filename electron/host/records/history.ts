// Earlier versions of files. Each is a file of its bytes, beside a record of its path.

import { readdirSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import path from "node:path";
import * as z from "zod";
import { LIMITS } from "../../../engine/formats/files/limits";
import { isWithin, movedPath } from "../../../engine/formats/files/project-paths";
import type { FileVersion } from "../contract";
import { Refusal } from "../failures";
import { entryAt } from "../paths";
import type { Platform } from "../platform";
import { renamePatiently, replaceFile, writeDraft } from "../write-file";
import type { DataFolder } from "./data-folder";
import {
  hashOfPath,
  newVersionId,
  parseVersionId,
  surplusVersions,
  type VersionLabel,
} from "./history-bounds";
import { printRecord, readPlainFile, readRecord } from "./record-file";

type Reason = FileVersion["reason"];

/** More than this at once would flush the history, so it goes to the trash whole. */
const LARGEST_ADDITION = { bytes: LIMITS.textBytes, files: 500 };

const RECORD = z.object({ path: z.string(), act: z.string().optional() });

interface Part {
  file: string;
  path: string;
  size: number;
}

/** The plain files in a file or a folder. Undefined if the history cannot hold all that is there. */
function partsOf(file: string, projectPath: string): Part[] | undefined {
  const parts: Part[] = [];
  let bytes = 0;

  function add(file: string, projectPath: string): boolean {
    const stats = entryAt(file);
    if (stats?.isDirectory()) {
      return readdirSync(file).every((name) => add(path.join(file, name), `${projectPath}/${name}`));
    }
    if (!stats?.isFile()) return false;

    bytes += stats.size;
    parts.push({ file, path: projectPath, size: stats.size });
    return bytes <= LARGEST_ADDITION.bytes && parts.length <= LARGEST_ADDITION.files;
  }
  return add(file, projectPath) ? parts : undefined;
}

/** Whatever adds to it or prunes it needs the project's lock. */
export class History {
  constructor(
    private readonly data: DataFolder,
    private readonly moveToTrash?: Platform["moveToTrash"],
  ) {}

  list(projectPath?: string): FileVersion[] {
    const folder = this.data.find("history") ?? "";
    const wanted = projectPath === undefined ? undefined : hashOfPath(projectPath);

    return this.labels().flatMap(({ pathHash, ...version }) => {
      if (wanted && pathHash !== wanted) return [];

      const file = path.join(folder, version.id);
      const record = entryAt(file)?.isFile() && readRecord(`${file}.json`, RECORD);
      return record ? [{ ...version, path: record.path, act: record.act }] : [];
    });
  }

  read(id: string): Buffer {
    const folder = this.data.find("history");
    const bytes = folder && parseVersionId(id) && readPlainFile(path.join(folder, id));
    if (!bytes) throw new Refusal("That version is no longer in the history.");
    return bytes;
  }

  /** Keeps text that never reached the disk. */
  async keep(projectPath: string, bytes: Uint8Array, act?: string): Promise<void> {
    await replaceFile(await this.newVersion(projectPath, "discarded", bytes.length, act), bytes);
    await this.prune();
  }

  /** Takes away a file or a folder that once stood at `projectPath`. Nothing in it is lost. */
  async adopt(file: string, projectPath: string, reason: Reason, act?: string): Promise<void> {
    const parts = partsOf(file, projectPath);
    if (!parts) return this.trash(file, projectPath);

    for (const part of parts) {
      await renamePatiently(part.file, await this.newVersion(part.path, reason, part.size, act));
    }
  }

  /** Lets the versions follow a file or a folder that has moved. Those of a file that was deleted there stay. */
  async follow(from: string, to: string): Promise<void> {
    const folder = this.data.find("history") ?? "";
    const ended = new Set<string>();

    for (const { id, path: old, reason, act } of this.list()) {
      if (reason === "deleted") ended.add(old);
      if (ended.has(old) || !isWithin(old, from)) continue;

      const moved = movedPath(old, from, to);
      const file = path.join(folder, id.replace(`-${hashOfPath(old)}-`, `-${hashOfPath(moved)}-`));
      await replaceFile(`${file}.json`, printRecord({ path: moved, act }));
      await renamePatiently(path.join(folder, id), file);
      await rm(path.join(folder, `${id}.json`));
    }
  }

  async prune(): Promise<void> {
    for (const { id } of surplusVersions(this.labels())) {
      const file = path.join(this.data.make("history"), id);
      await rm(file, { force: true, recursive: true });
      await rm(`${file}.json`, { force: true, recursive: true });
    }
  }

  private labels(): VersionLabel[] {
    const records = this.data.list("history").filter((file) => file.endsWith(".json"));
    const labels = records.flatMap((file) => parseVersionId(path.basename(file, ".json")) ?? []);
    return labels.sort((first, second) => second.time - first.time);
  }

  /** Records a version, and gives the place for its bytes. It is not listed until they are there. */
  private async newVersion(projectPath: string, reason: Reason, size: number, act?: string): Promise<string> {
    const file = path.join(this.data.make("history"), newVersionId(projectPath, reason, size));
    await writeDraft(`${file}.json`, printRecord({ path: projectPath, act }));
    return file;
  }

  /** It stays in `.tortuga/trash`, which is never pruned, unless the system's trash takes it. */
  private async trash(file: string, projectPath: string): Promise<void> {
    const day = new Date().toISOString().slice(0, 10);
    const folder = await mkdtemp(path.join(this.data.make("trash"), `${day}-`));
    const kept = path.join(folder, path.basename(projectPath));

    await renamePatiently(file, kept);
    await this.moveToTrash?.(kept).catch(() => {});
    if (!entryAt(kept)) await rm(folder, { recursive: true });
  }
}
