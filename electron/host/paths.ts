// The one check that keeps every path inside its project.
import { lstatSync, readlinkSync, realpathSync, type Stats } from "node:fs";
import path from "node:path";
import { errorCode, isMissing, Refusal } from "./failures";

export { Refusal };

const MOST_LINKS = 40;

/** Writing in a version control folder can plant a command, and the studio's own folder holds its rescue data. */
const PROTECTED_NAME = /^\.(git|hg|tortuga)[. ]*$/i;

/** A colon names a hidden stream of a file on Windows. */
const FORBIDDEN = process.platform === "win32" ? /[\0:]/ : /\0/;

/** What is at the path itself, without following a last link. */
export function entryAt(file: string): Stats | undefined {
  try {
    return lstatSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** Where the path leads, also through dangling links and names that do not exist yet. */
export function realPath(file: string, links = 0): string {
  try {
    return realpathSync.native(file);
  } catch (error) {
    if (!isMissing(error) || path.dirname(file) === file) throw error;
  }

  const folder = realPath(path.dirname(file), links);
  const entry = path.join(folder, path.basename(file));
  if (!entryAt(entry)?.isSymbolicLink()) return entry;

  if (links >= MOST_LINKS) throw Object.assign(new Error("Too many links."), { code: "ELOOP" });
  return realPath(path.resolve(folder, readlinkSync(entry)), links + 1);
}

/** The path from `root` to `file`, with forward slashes. */
export function projectPath(root: string, file: string): string {
  return path.relative(root, file).replaceAll(path.sep, "/");
}

/** Whether `file` is `folder` or lies in it, going by the names alone. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative !== ".." && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** The real absolute path of a project path, which need not exist. Throws a `Refusal` if it leads outside. */
export function resolveInside(root: string, relative: string): string {
  if (FORBIDDEN.test(relative)) throw new Refusal(`${JSON.stringify(relative)} is not a file's name.`);

  const realRoot = realpathSync.native(root);
  const written = path.resolve(realRoot, relative);
  if (path.isAbsolute(relative) || !isInside(realRoot, written)) {
    throw new Refusal(`${relative} is outside the project.`);
  }

  const real = followLinks(written, relative);
  if (!isInside(realRoot, real)) throw new Refusal(`${relative} leads outside the project through a link.`);
  return real;
}

function followLinks(file: string, name: string): string {
  try {
    return realPath(file);
  } catch (error) {
    if (errorCode(error) === "ELOOP") throw new Refusal(`${name} is a link that leads back to itself.`);
    if (errorCode(error) === "ENAMETOOLONG") throw new Refusal(`The name ${name} is too long.`);
    throw error;
  }
}

function changeable(root: string, file: string, name: string): string {
  if (file === root || !isInside(root, file)) throw new Refusal(`"${name}" names nothing in the project.`);

  const names = projectPath(root, file).split("/");
  const guarded = names.find((part) => PROTECTED_NAME.test(part));
  if (guarded) throw new Refusal(`The studio does not change ${name}, because it is part of ${guarded}.`);
  return file;
}

/** The file that saving `relative` replaces: a link's target, so the link stays. `root` is a real path. */
export function resolveForWriting(root: string, relative: string): string {
  return changeable(root, resolveInside(root, relative), relative);
}

/** What moving or deleting `relative` acts on: a link itself, never its target. `root` is a real path. */
export function resolveEntry(root: string, relative: string): string {
  const folder = resolveInside(root, path.dirname(relative));
  if (FORBIDDEN.test(relative)) throw new Refusal(`${JSON.stringify(relative)} is not a file's name.`);
  return changeable(root, path.join(folder, path.basename(relative)), relative);
}
