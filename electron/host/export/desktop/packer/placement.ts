// Puts a finished app where the user asked for it. Nothing here is asynchronous, so no signal can come between two steps.
import * as fs from "node:fs";
import path from "node:path";
import { errorCode, Refusal } from "../../../failures";
import { renamePatientlySync } from "../../../write-file";

/** Lists what an export wrote, which is all that a later one may replace. */
export const FILE_LIST = ".tortuga-export";

const isThere = (file: string): boolean => fs.lstatSync(file, { throwIfNoEntry: false }) !== undefined;

/** Files and links, and folders with nothing in them. */
function contents(folder: string, prefix = ""): string[] {
  return fs.readdirSync(path.join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    const name = prefix + entry.name;
    const inner = entry.isDirectory() ? contents(folder, `${name}/`) : [];
    return inner.length > 0 ? inner : [name];
  });
}

function copy(from: string, to: string): void {
  fs.cpSync(from, to, { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
}

function move(from: string, to: string): void {
  try {
    renamePatientlySync(from, to);
  } catch (error) {
    if (errorCode(error) !== "EXDEV") throw error;
    copy(from, to);
  }
}

/** Refuses a destination that holds anything but an earlier export. */
export function checkDestination(destination: string): void {
  if (!isThere(destination)) return;

  const isFolder = fs.lstatSync(destination).isDirectory();
  if (isFolder && (isThere(path.join(destination, FILE_LIST)) || fs.readdirSync(destination).length === 0))
    return;
  throw new Refusal(`${destination} is not an earlier export, so it is not replaced. Choose another folder.`);
}

/** What the user has put beside an earlier export, such as a manual, goes with the new one. */
function keepAdditions(earlier: string, draft: string): void {
  const list = path.join(earlier, FILE_LIST);
  if (!isThere(list)) return;

  const exported = new Set([FILE_LIST, ...fs.readFileSync(list, "utf8").split(/\r?\n/)]);
  for (const name of contents(earlier).filter((other) => !exported.has(other))) {
    const [from, to] = [path.join(earlier, name), path.join(draft, name)];
    if (isThere(to) && !fs.lstatSync(from).isDirectory()) {
      throw new Refusal(`${from} is not from an export, and the app needs its name. Move it away.`);
    }
    copy(from, to);
  }
}

function swap(draft: string, destination: string, aside: string): void {
  const isReplacing = isThere(destination);
  if (isReplacing) renamePatientlySync(destination, aside);
  try {
    renamePatientlySync(draft, destination);
  } catch (error) {
    if (isReplacing) renamePatientlySync(aside, destination);
    throw error;
  }
}

/** Moves the whole app to `destination` or changes nothing. Gives the app's size in bytes. */
export function place(app: string, destination: string): number {
  const names = contents(app);
  const size = names.reduce((sum, name) => sum + fs.lstatSync(path.join(app, name)).size, 0);
  fs.writeFileSync(path.join(app, FILE_LIST), names.join("\n"));
  checkDestination(destination);

  fs.mkdirSync(path.dirname(destination), { recursive: true });
  const holder = fs.mkdtempSync(path.join(path.dirname(destination), `.tortuga-draft-${process.pid}-`));
  const [draft, aside] = [path.join(holder, "new"), path.join(holder, "old")];
  try {
    move(app, draft);
    keepAdditions(destination, draft);
    swap(draft, destination, aside);
  } finally {
    const holdsOnlyCopy = isThere(aside) && !isThere(destination);
    if (!holdsOnlyCopy) fs.rmSync(holder, { recursive: true, force: true, maxRetries: 3 });
  }
  return size;
}
