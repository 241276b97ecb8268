// What Git leaves in place of a file's content: the markers of a merge conflict, or a Git LFS pointer.

import { collectProblems, type Problem, ProblemError } from "../../problems/problem";
import { Source } from "../../problems/source";
import { detectEncoding } from "./encodings";
import { decodeText } from "./text";

/** Git's markers are seven signs long unless it is told to make them longer. */
const MARKER = /^(<{7,}|={7,}|>{7,})(?:[ \t](.*))?$/gm;
const LFS_POINTER = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v\d+[ \t]*$/m;
/** The specification keeps a pointer under 1024 bytes. Two of them in conflict may be longer. */
const LONGEST_POINTER = 4096;
const SNIFFED_BYTES = 1024;

interface Marker {
  signs: string;
  label: string;
  offset: number;
}

/**
 * Rows of <, = and > are tiles in a map, so the signs alone prove nothing. A conflict has all three
 * markers in order and equally long, with the name of a version beside one. An opening marker that
 * names HEAD is enough by itself, as in a conflict that was half cleared up.
 */
function firstConflict(text: string): { opening: Marker; closing?: Marker } | undefined {
  if (!text.includes("<<<<<<<")) return undefined;

  const open = new Map<number, { opening: Marker; isDivided: boolean }>();
  let ofHead: Marker | undefined;

  for (const { 1: signs, 2: label = "", index: offset } of text.matchAll(MARKER)) {
    const marker = { signs, label: label.trim(), offset };
    const begun = open.get(signs.length);

    if (signs[0] === "<" && marker.label) {
      open.set(signs.length, { opening: marker, isDivided: false });
      if (/^HEAD\b/.test(marker.label)) ofHead ??= marker;
    } else if (signs[0] === "=" && !marker.label && begun) {
      begun.isDivided = true;
    } else if (signs[0] === ">" && marker.label && begun?.isDivided) {
      if ([begun.opening, marker].some(namesVersion)) return { opening: begun.opening, closing: marker };
    }
  }
  return ofHead && { opening: ofHead };
}

/** A branch or a commit has two different letters or digits side by side, which "vvv" or "P #" has not. */
function namesVersion({ label }: Marker): boolean {
  return /([\p{L}\d])(?!\1)[\p{L}\d]/u.test(label);
}

/** The first conflict in a text, or that the text is a pointer. */
export function findGitMarks(text: string, file: string): Problem | undefined {
  const source = new Source(text, file);
  const conflict = firstConflict(text);
  if (conflict) {
    const { opening, closing } = conflict;
    const extent = closing ? `from here to line ${source.place(closing.offset).line}` : "here";
    const message = `there is a merge conflict ${extent}. Keep one side, and remove the "<<<<<<<", "=======" and ">>>>>>>" lines`;
    return source.error(opening.offset, message).problems[0];
  }

  if (text.length > LONGEST_POINTER || text.search(LFS_POINTER) !== 0) return undefined;
  const message =
    'this is a Git LFS pointer, and not the file that it stands for. Install Git LFS, and run "git lfs pull" in the project\'s folder';
  return source.error(0, message).problems[0];
}

/** Throws a ProblemError for text with a conflict in it, or for a pointer. */
export function refuseGitMarks(text: string, file: string): void {
  const problem = findGitMarks(text, file);
  if (problem) throw new ProblemError(problem);
}

/** The same for a file that need not be text. */
export function refuseGitMarksInBytes(bytes: Uint8Array, file: string): void {
  const isBinary = detectEncoding(bytes) === "utf-8" && bytes.subarray(0, SNIFFED_BYTES).includes(0);
  if (isBinary) return;

  refuseGitMarks(collectProblems([], () => decodeText(bytes, file).text) ?? "", file);
}
