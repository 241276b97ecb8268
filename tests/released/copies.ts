// The studio and the command write into the projects that they open, so tests only ever use copies.
import { cpSync } from "node:fs";
import path from "node:path";
import { makeFolder } from "../support/project";

/** The path of a frozen file or folder, such as `format-1/projects/platformer`. */
export function frozen(name: string): string {
  return path.join(import.meta.dirname, name);
}

/** A temporary copy of a frozen folder, which goes by `folderName`. */
export function copyOf(name: string, folderName = path.basename(name)): string {
  const copy = path.join(makeFolder(), folderName);
  cpSync(frozen(name), copy, { recursive: true });
  return copy;
}
