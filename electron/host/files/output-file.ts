import { type BigIntStats, statSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import path from "node:path";
import { writeAtomic } from "../write-file";
import { explainFileError, fileProblem } from "./disk-files";

function statIfThere(file: string): BigIntStats | undefined {
  try {
    return statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Refuses a path that is not for a file, or that is one of `inputs` under any name. */
export function checkOutput(file: string, inputs: readonly string[]): void {
  const existing = statIfThere(file);
  if (/(^|[\\/])$/.test(file) || existing?.isDirectory())
    throw fileProblem(file, "this is a folder. Name a file");
  if (!existing) return;
  if (!existing.isFile()) throw fileProblem(file, "this is not an ordinary file. Choose another name");

  const isInput = inputs
    .map(statIfThere)
    .some((input) => input?.ino === existing.ino && input.dev === existing.dev);
  if (isInput) throw fileProblem(file, "this file is an input, so it is not replaced. Choose another name");
}

/** Writes the whole file or nothing, and makes its folder if need be. */
export async function writeOutput(file: string, bytes: Uint8Array, inputs: readonly string[]): Promise<void> {
  checkOutput(file, inputs);
  try {
    await mkdir(path.dirname(file), { recursive: true });
    await writeAtomic(path.resolve(file), bytes);
  } catch (error) {
    throw explainFileError(error, file, "written");
  }
}
