// Folders anywhere on the user's disk, for choosing where a project is or goes.
import { existsSync, readdirSync, statSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import type { FolderListing } from "../contract";
import { Refusal } from "../failures";
import { isHidden } from "../files/listing";

const PROJECT_MARKS = ["game.wad", "assets/game.wad"];

/** A path as people type it, made absolute. */
export function typedPath(typed: string): string {
  if (typed.includes("\0")) throw new Refusal(`${JSON.stringify(typed)} is not a folder's name.`);
  return path.resolve(typed.replace(/^~(?=$|[\\/])/, () => os.homedir()));
}

export function isFolder(file: string): boolean {
  return existsSync(file) && statSync(file).isDirectory();
}

export function checkIsFolder(folder: string): void {
  if (isFolder(folder)) return;
  throw new Refusal(existsSync(folder) ? `${folder} is not a folder.` : `There is no folder ${folder}.`);
}

export function nearestFolder(file: string): string {
  return isFolder(file) || path.dirname(file) === file ? file : nearestFolder(path.dirname(file));
}

export function listFolders(folder: string): FolderListing {
  checkIsFolder(folder);

  const folders = readdirSync(folder)
    .filter((name) => !isHidden(name) && isFolder(path.join(folder, name)))
    .sort(new Intl.Collator(undefined, { numeric: true }).compare)
    .map((name) => ({
      name,
      path: path.join(folder, name),
      isProject: PROJECT_MARKS.some((mark) => existsSync(path.join(folder, name, mark))),
    }));

  const parent = path.dirname(folder);
  return { path: folder, parent: parent === folder ? undefined : parent, folders };
}
