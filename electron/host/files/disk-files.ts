// Reads users' files, with the system's errors put as problems.

import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { checkFileSize } from "../../../engine/formats/files/limits";
import type { AssetSource } from "../../../engine/formats/foreign/foreign-format";
import type { ReadableProject } from "../../../engine/formats/project/load-asset";
import { ProblemError } from "../../../engine/problems/problem";
import { Refusal, resolveInside } from "../paths";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of the path is a file, not a folder",
  EEXIST: "part of the path is a file, not a folder",
  EISDIR: "it is a folder. Name a file",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full",
  ELOOP: "its links go round in a circle",
  ENAMETOOLONG: "the name is too long",
};

export function fileProblem(file: string, message: string): ProblemError {
  return new ProblemError({ severity: "error", file, message });
}

/** A system error or a refusal as a problem with `file`. Any other error comes back as it is. */
export function explainFileError(error: unknown, file: string, action: "read" | "written"): unknown {
  if (error instanceof Refusal) return fileProblem(file, error.message);
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return error;
  return fileProblem(file, `cannot be ${action}: ${CAUSES[String(error.code)] ?? error.message}`);
}

/** Throws a ProblemError that calls the file `name`. */
export function readInput(file: string, name = file): Uint8Array {
  try {
    const stats = statSync(file);
    if (!stats.isFile() && !stats.isDirectory()) throw fileProblem(name, "this is not an ordinary file");

    checkFileSize(stats.size, name);
    return readFileSync(file);
  } catch (error) {
    throw explainFileError(error, name, "read");
  }
}

/** The real path of something that must exist. */
export function existingPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch (error) {
    throw explainFileError(error, file, "read");
  }
}

/** A project's folder as the formats read it. No path and no link leads out of it. */
export class DiskFiles implements ReadableProject {
  readonly root: string;

  /** The real path of every file that was read, so that no output replaces one. */
  readonly inputs: string[] = [];

  /** `folder` is a real path. */
  constructor(readonly folder: string) {
    this.root = folder.replaceAll(path.sep, "/");
  }

  list(folder: string): string[] | undefined {
    try {
      return readdirSync(path.join(this.folder, folder)).sort();
    } catch {
      return undefined;
    }
  }

  read(name: string): Uint8Array {
    try {
      const file = resolveInside(this.folder, name);
      this.inputs.push(file);
      return readInput(file, name);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw fileProblem(name, "this links to a place outside the project. Copy the file into the project");
    }
  }
}

/** A file named on the command line, which may name others anywhere. `inputs` gets each that is read. */
export function looseSource(file: string, inputs: string[] = []): AssetSource {
  inputs.push(file);
  return {
    path: file,
    bytes: readInput(file),
    beside(written) {
      const relative = written.replaceAll("\\", "/");
      return looseSource(
        path.isAbsolute(relative) ? relative : path.join(path.dirname(file), relative),
        inputs,
      );
    },
  };
}
