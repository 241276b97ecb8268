import { createHash } from "node:crypto";
import { closeSync, createReadStream, openSync, readFileSync, readSync, statSync } from "node:fs";
import { setImmediate as breathe } from "node:timers/promises";
import { checkFileSize, LIMITS } from "../../../engine/formats/files/limits";
import { ProblemError } from "../../../engine/problems/problem";
import type { FileContent, Revision } from "../contract";
import { explained, isMissing, messageOf, Refusal } from "../failures";
import { entryAt, resolveInside } from "../paths";

const TEXT_EXTENSION = /\.(wad|spr|tile|map|palette|replay|[cm]?[jt]s|json|ya?ml|txt|md|csv|kage)$/i;
const SNIFFED_BYTES = 4096;
const FILES_BETWEEN_BREATHS = 200;

/** One answer is one string, and base64 of this much is near the longest that JavaScript allows. */
const MOST_BYTES_AT_ONCE = 1.25 * LIMITS.fileBytes;

export function revisionOf(bytes: Uint8Array | string): Revision {
  return createHash("sha256").update(bytes).digest("hex");
}

/** The revision of a plain file of any size, or null if there is none at that real path. */
export async function revisionAt(file: string): Promise<Revision | null> {
  const stats = entryAt(file);
  if (!stats?.isFile()) return null;
  if (stats.size <= LIMITS.textBytes) return revisionOf(readFileSync(file));

  const hash = createHash("sha256");
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  return hash.digest("hex");
}

/** A wad may list a text asset under any extension, so the first bytes count as well. */
function isText(file: string): boolean {
  if (TEXT_EXTENSION.test(file)) return true;

  const start = Buffer.alloc(SNIFFED_BYTES);
  const descriptor = openSync(file, "r");
  try {
    return !start.subarray(0, readSync(descriptor, start)).includes(0);
  } finally {
    closeSync(descriptor);
  }
}

/** Reads a project's file, having checked its size against the limits and against `room`. */
export function readProjectFile(root: string, path: string, room: number = LIMITS.fileBytes): Buffer {
  const file = resolveInside(root, path);
  const stats = statSync(file);
  // Reading a pipe or a device might never end.
  if (!stats.isFile())
    throw new Refusal(`${path} is ${stats.isDirectory() ? "a folder" : "not a plain file"}.`);

  if (stats.size > LIMITS.textBytes) {
    checkFileSize(stats.size, path, isText(file) ? LIMITS.textBytes : LIMITS.fileBytes);
  }
  if (stats.size > room) throw new Refusal(`${path} and the other files are too large to open together.`);
  return readFileSync(file);
}

function unreadable(path: string, error: unknown): FileContent {
  if (error instanceof ProblemError) return { path, error: error.problems[0].message, missing: false };
  return { path, error: messageOf(explained(error, `read ${path}`)), missing: isMissing(error) };
}

/** One file's failure never stops the others. */
export async function readFiles(root: string, paths: readonly string[]): Promise<FileContent[]> {
  const contents: FileContent[] = [];
  let room = MOST_BYTES_AT_ONCE;

  for (const path of paths) {
    try {
      // Small files are read several times faster without a trip through the thread pool.
      const bytes = readProjectFile(root, path, room);
      room -= bytes.length;
      contents.push({ path, base64: bytes.toString("base64"), revision: revisionOf(bytes) });
    } catch (error) {
      contents.push(unreadable(path, error));
    }
    if (contents.length % FILES_BETWEEN_BREATHS === 0) await breathe();
  }
  return contents;
}
