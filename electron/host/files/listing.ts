// The files of a project as the studio shows them.
import { lstatSync, readdirSync, type Stats, statSync } from "node:fs";
import path from "node:path";
import type { FileEntry } from "../contract";
import { Refusal } from "../failures";
import { isInside, projectPath, resolveInside } from "../paths";

/** A home folder opened by mistake is refused rather than read to its end. */
const MOST_ENTRIES = 100_000;

export interface TreeEntry extends FileEntry {
  /** Differs after nearly any write. */
  stamp: string;
  /** For a link, the project path that it leads to. */
  target?: string;
}

export function isHidden(name: string): boolean {
  return name.startsWith(".") || name === "node_modules";
}

function entryOf(relative: string, stats: Stats, target?: string): TreeEntry | undefined {
  const stamp = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  if (stats.isDirectory()) return { path: relative, type: "folder", size: 0, stamp: `${stats.ino}`, target };
  return stats.isFile() ? { path: relative, type: "file", size: stats.size, stamp, target } : undefined;
}

/** A link that leads out shows as an empty file, so that reading it can say what is wrong. */
function linkEntry(root: string, relative: string): TreeEntry | undefined {
  try {
    const real = resolveInside(root, relative);
    return entryOf(relative, statSync(real), projectPath(root, real));
  } catch (error) {
    if (error instanceof Refusal) return { path: relative, type: "file", size: 0, stamp: "outside" };
    throw error;
  }
}

function describe(root: string, relative: string): TreeEntry | undefined {
  try {
    const stats = lstatSync(path.join(root, relative));
    return stats.isSymbolicLink() ? linkEntry(root, relative) : entryOf(relative, stats);
  } catch {
    return undefined;
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).filter((name) => !isHidden(name));
  } catch {
    return [];
  }
}

/**
 * The entry at `start` ("" for the root, which is left out) and all beneath it, parents first.
 * `beforeReading` hears of each folder before its names are read.
 */
export function walk(root: string, start = "", beforeReading?: (folder: string) => void): TreeEntry[] {
  const entries: TreeEntry[] = [];

  function visitChildren(folder: string, throughLink: boolean): void {
    beforeReading?.(folder);
    for (const name of namesIn(path.join(root, folder)).sort()) {
      visit(folder ? `${folder}/${name}` : name, throughLink);
    }
  }

  function visit(relative: string, throughLink: boolean): void {
    const entry = describe(root, relative);
    if (!entry) return;

    if (entries.push(entry) > MOST_ENTRIES) {
      throw new Refusal(`${root} holds more than ${MOST_ENTRIES} files. Open the game's own folder.`);
    }
    if (entry.type === "file") return;

    // Links to folders are followed one deep and never upwards, so no circle of them is walked.
    if (entry.target === undefined) visitChildren(relative, throughLink);
    else if (!throughLink && !isInside(path.join(root, entry.target), path.join(root, relative))) {
      visitChildren(relative, true);
    }
  }

  if (start === "") visitChildren("", false);
  else visit(start, false);
  return entries;
}

export function listFiles(root: string): FileEntry[] {
  return walk(root).map(({ path, type, size }) => ({ path, type, size }));
}

/** Those of `listFiles` that are files. */
export function listFilePaths(root: string): string[] {
  return listFiles(root).flatMap(({ type, path }) => (type === "file" ? path : []));
}
