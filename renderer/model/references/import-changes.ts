// What a move does to the imports in a cart's code.

import { relativePath, splitPath } from "../../../engine/formats/files/paths";
import { importCandidates } from "../../../engine/formats/project/cart-rules";
import { folderOf, isWithin, movedPath } from "../project/paths";
import type { WrittenImport } from "./import-finder";

export interface Move {
  from: string;
  to: string;
  /** The project's code files before it. */
  sources: ReadonlySet<string>;
}

function resolve(written: string, importer: string, sources: ReadonlySet<string>): string | undefined {
  if (!/^\.\.?($|\/)/.test(written)) return undefined;

  const target = splitPath(`${folderOf(importer)}/${written}`).join("/");
  return importCandidates(target)
    .map((file) => file.replace(/^\//, ""))
    .find((file) => sources.has(file));
}

/** The ways to import a file, with those first that are in the manner of `written`. */
function spellings(file: string, importer: string, written: string): string[] {
  const whole = relativePath(file, importer).replace(/^(?!\.\.\/)/, "./");
  const bare = whole.replace(/\.[^./]*$/, "");

  if (/\.[cm]?js$/.test(written)) return [whole.replace(/\.([cm]?)ts$/, ".$1js"), whole];
  if (/\.([cm]?ts|json)$/.test(written)) return [whole];
  return [written.endsWith("/index") ? bare : bare.replace(/\/index$/, ""), bare, whole];
}

/** The text of the file at `path`, with each of its imports leading to the same file as before. */
export function codeAfterMove(
  text: string,
  imports: readonly WrittenImport[],
  path: string,
  move: Move,
): string {
  const moved = (file: string): string => movedPath(file, move.from, move.to);
  const sourcesAfter = new Set([...move.sources].map(moved));

  return imports
    .toSorted((first, second) => second.start - first.start)
    .reduce((edited, { start, length, name }) => {
      const file = resolve(name, path, move.sources);
      if (!file || ![file, path].some((each) => isWithin(each, move.from))) return edited;

      const leadsThere = (written: string): boolean =>
        resolve(written, moved(path), sourcesAfter) === moved(file);
      const written = [name, ...spellings(moved(file), moved(path), name)].find(leadsThere) ?? name;
      if (written === name) return edited;

      const escaped = written.replace(new RegExp(`[${text[start - 1]}\\\\]|\\$(?=\\{)`, "g"), "\\$&");
      return edited.slice(0, start) + escaped + edited.slice(start + length);
    }, text);
}
