// What a move does to the imports in a cart's code.

import { applyEdits } from "../../problems/source";
import { relativePath, splitPath } from "../files/paths";
import { folderOf, isWithin, movedPath } from "../files/project-paths";
import { importCandidates } from "../project/cart-rules";
import { readCodeStrings, respelt } from "./code-strings";

export interface Move {
  from: string;
  to: string;
  /** The project's files before it. */
  sources: ReadonlySet<string>;
}

/** The project's file that an import means, if any. */
export function resolveImport(
  written: string,
  importer: string,
  sources: ReadonlySet<string>,
): string | undefined {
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
export function codeAfterMove(text: string, path: string, move: Move): string {
  const moved = (file: string): string => movedPath(file, move.from, move.to);
  const sourcesAfter = new Set([...move.sources].map(moved));

  const edits = readCodeStrings(text).strings.flatMap((string) => {
    const name = string.value;
    const file = string.role === "import" && resolveImport(name, path, move.sources);
    if (!file || ![file, path].some((each) => isWithin(each, move.from))) return [];

    const leadsThere = (written: string): boolean =>
      resolveImport(written, moved(path), sourcesAfter) === moved(file);
    const written = [name, ...spellings(moved(file), moved(path), name)].find(leadsThere) ?? name;
    return written === name ? [] : respelt(string, written);
  });
  return applyEdits(text, edits);
}
