// Finds the files that a wad names, and never one outside the project.

import type { Problem } from "../../problems/problem";
import { listed, nearestName, quoted } from "../../problems/wording";
import { foldName, isAbsolute, relativePath, splitPath } from "../files/paths";
import type { Wad, WadAsset, WadPlace } from "../wad/wad";

export interface ProjectFiles {
  /** Absolute, with forward slashes. */
  root: string;
  /** The names in a project-relative folder ("" for the root), or undefined if there is no such folder. */
  list(folder: string): readonly string[] | undefined;
}

/** A project-relative path, an error, or a path with a warning. */
export interface Located {
  path?: string;
  problem?: Problem;
}

/** How far a path could be followed. */
interface Trail {
  /** As they are spelt on disk. */
  found: string[];
  missing: string[];
  /** Names that the first missing one matches equally well. */
  rivals: string[];
}

type Finding = { path?: string; severity?: Problem["severity"]; message?: string };

const WAD_FOLDERS = ["", "assets"];

/** `game.wad`, else `assets/game.wad`, else the only wad in those two folders. */
export function findWad(files: ProjectFiles): string | undefined {
  const wads = listWads(files);
  const named = (fold: (path: string) => string) =>
    wads.find((path) => /^(assets\/)?game\.wad$/.test(fold(path)));
  return named(String) ?? named(foldName) ?? (wads.length === 1 ? wads[0] : undefined);
}

export function listWads(files: ProjectFiles): string[] {
  return WAD_FOLDERS.flatMap((wanted) => {
    const { found, missing } = follow(splitPath(wanted), files);
    const names = missing.length === 0 ? (files.list(found.join("/")) ?? []) : [];
    return names.filter((name) => /^[^.].*\.wad$/i.test(name)).map((name) => [...found, name].join("/"));
  });
}

export function locateAsset(
  asset: Pick<WadAsset, "path"> & Partial<WadPlace>,
  wadPath: string,
  files: ProjectFiles,
): Located {
  return placed(search(asset.path, wadPath, files), wadPath, asset);
}

/** Looks beside the wad and up to the project's root, and takes `main.js` for a missing `main.ts`. */
export function locateEntry(wad: Wad, wadPath: string | undefined, files: ProjectFiles): Located {
  const from = wadPath ?? "game.wad";
  const asWritten = search(wad.entry, from, files);
  const asJavaScript = asWritten.path ? undefined : search(wad.entry.replace(/\.ts$/, ".js"), from, files);

  const finding = asJavaScript?.path ? asJavaScript : asWritten;
  if (finding.path || wad.entryPlace) return placed(finding, from, wad.entryPlace);

  const message =
    'the cart\'s code is missing. Add this file, or name another as "entry" under "game" in the wad';
  return { problem: { severity: "error", file: wad.entry, message } };
}

function placed({ path, severity, message }: Finding, file: string, place?: Partial<WadPlace>): Located {
  if (!severity || !message) return { path };

  const problem = { severity, file, line: place?.line, column: place?.column, message };
  return path ? { path, problem } : { problem };
}

function search(written: string, wadPath: string, files: ProjectFiles): Finding {
  const attempts = candidates(written, wadPath, files.root);
  const inside = attempts.filter((names) => names !== undefined);
  const trails: Trail[] = [];
  let inAnotherCase: string | undefined;

  for (const names of inside) {
    const trail = follow(names, files);
    trails.push(trail);
    if (trail.missing.length > 0) continue;

    const path = trail.found.join("/");
    if (path === "" || files.list(path)?.length)
      return refusal(`${quoted(written)} is a folder. Name a file in it`);
    if (path.normalize() === names.join("/").normalize()) return found(path, written, wadPath);
    inAnotherCase ??= path;
  }

  if (inAnotherCase) {
    const mend = quoted(relativePath(inAnotherCase, wadPath));
    const message = `${quoted(written)} differs from the file's name in letter case. Write ${mend}`;
    return { path: inAnotherCase, severity: "warning", message };
  }
  if (!attempts[0])
    return refusal(`${quoted(written)} is outside the project. Copy the file into the project's folder`);
  return refusal(explainMissing(written, trails, wadPath, files));
}

function refusal(message: string): Finding {
  return { severity: "error", message };
}

function found(path: string, written: string, wadPath: string): Finding {
  if (!isAbsolute(written)) return { path };

  const message = `an absolute path breaks when the project moves. Write ${quoted(relativePath(path, wadPath))}`;
  return { path, severity: "warning", message };
}

/** The path from the wad's folder and then from each parent: project-relative, or undefined if outside. */
function candidates(written: string, wadPath: string, root: string): (string[] | undefined)[] {
  const rootNames = splitPath(root);
  const folder = isAbsolute(written) ? [] : [...rootNames, ...splitPath(wadPath).slice(0, -1)];

  return Array.from({ length: folder.length + 1 }, (_, up) => {
    const names = splitPath([...folder.slice(0, folder.length - up), written].join("/"));
    const within = rootNames.every(
      (name, index) => name === names[index] || name === names[index]?.normalize(),
    );
    return within && !names.includes("..") ? names.slice(rootNames.length) : undefined;
  });
}

function follow(names: readonly string[], files: ProjectFiles): Trail {
  const found: string[] = [];
  for (const name of names) {
    const matches = matching(name, files.list(found.join("/")) ?? []);
    if (matches.length !== 1) return { found, missing: names.slice(found.length), rivals: matches };
    found.push(matches[0]);
  }
  return { found, missing: [], rivals: [] };
}

const foldedListings = new WeakMap<readonly string[], string[]>();

function matching(name: string, listing: readonly string[]): string[] {
  if (listing.includes(name)) return [name];

  const cached = foldedListings.get(listing);
  const folded = cached?.length === listing.length ? cached : listing.map(foldName);
  foldedListings.set(listing, folded);

  const wanted = foldName(name);
  const alike = listing.filter((_, index) => folded[index] === wanted);
  const sameCase = alike.filter((other) => other.normalize() === name.normalize());
  return sameCase.length > 0 ? sameCase : alike;
}

function explainMissing(
  written: string,
  trails: readonly Trail[],
  wadPath: string,
  files: ProjectFiles,
): string {
  const rivals = trails.find((trail) => trail.rivals.length > 1)?.rivals;
  if (rivals) return `${quoted(written)} could mean ${listed(rivals.map(quoted))}. Write the name exactly`;

  const besideWad = [...splitPath(wadPath).slice(0, -1), ...splitPath(written).slice(-1)];
  const guesses = [...trails.map((trail) => respelt(trail, files)), besideWad];
  const guess = guesses.find((names) => names && follow(names, files).missing.length === 0);

  const mend = guess
    ? `Did you mean ${quoted(relativePath(guess.join("/"), wadPath))}?`
    : "Mend the path, or remove this line";
  return `the file ${quoted(written)} is not in the project. ${mend}`;
}

function respelt({ found, missing }: Trail, files: ProjectFiles): string[] | undefined {
  const nearest = nearestName(missing[0], files.list(found.join("/")) ?? []);
  return nearest === undefined ? undefined : [...found, nearest, ...missing.slice(1)];
}
