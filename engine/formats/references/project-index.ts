// What refers to what in a project. It reads texts and changes none, so the studio gives it the files as
// they stand in the editors, and `tortuga check` as they are on disk.

import type { AssetKind } from "../../base/game-data";
import { collectProblems } from "../../problems/problem";
import { Source } from "../../problems/source";
import { kindOfFile, parseDocument } from "../assets/asset-formats";
import { syntaxOf } from "../data/data-syntax";
import type { MapDocument } from "../document/documents";
import { locateEntry, type ProjectFiles } from "../project/project-files";
import { REPLAY_EXTENSION } from "../replay/replay-checks";
import { EMPTY_WAD, parseWad, type Wad } from "../wad/wad";
import { type CodeStrings, readCodeStrings } from "./code-strings";
import { readDataStrings } from "./data-strings";
import { mayHaveForeignLinks } from "./foreign-links";
import { resolveImport } from "./imports";
import { foundAssets } from "./wad-links";

/** A larger file of code is a bundle or a heap of data. */
export const LARGEST_SOURCE = 2 * 1024 * 1024;

export interface AssetName {
  kind: AssetKind;
  name: string;
}

/** A file's text. What is worked out from it is kept for as long as the same object is handed in. */
export interface IndexedText {
  text: string;
  /** For a map that has been read already. */
  map?: MapDocument;
}

export interface ProjectTexts {
  files: ProjectFiles;
  /** Of every file. */
  paths: readonly string[];
  wadPath?: string;
  /** Undefined for a file that is not text, or is left out. */
  read(path: string): IndexedText | undefined;
}

/** A place that refers to something. */
export interface Use {
  file: string;
  line?: number;
  column?: number;
  /** The line's text, or what is there in words. */
  excerpt: string;
}

export const isCode = (path: string): boolean => /\.[cm]?[jt]s$/i.test(path);
export const isWad = (path: string): boolean => /\.wad$/i.test(path);

/** Whether a file can refer to others, going by its name. */
export function mayRefer(path: string): boolean {
  return (
    isCode(path) ||
    isWad(path) ||
    path.endsWith(REPLAY_EXTENSION) ||
    /^(map|particles)$/.test(kindOfFile(path) ?? "") ||
    mayHaveForeignLinks(path)
  );
}

export function readMap(text: string, path: string): MapDocument | undefined {
  return collectProblems([], () => parseDocument("map", text, path).document);
}

export function useAt(file: string, text: string, offset: number): Use {
  const { line, column } = new Source(text, file).place(offset);
  const start = Math.max(offset - column + 1, offset - 60);
  return {
    file,
    line,
    column,
    excerpt: text
      .slice(start, offset + 120)
      .split("\n")[0]
      .trim(),
  };
}

const scanned = new WeakMap<IndexedText, CodeStrings>();

export class ProjectIndex {
  readonly wad: Wad;
  readonly isWadBroken: boolean;
  readonly paths: ReadonlySet<string>;
  /** The wad's assets whose files exist. */
  readonly assets: (AssetName & { path: string })[];

  constructor(readonly texts: ProjectTexts) {
    const { wadPath = "", files, paths } = texts;
    const text = this.text(wadPath);
    const wad = collectProblems([], () => parseWad(text, wadPath).wad);

    this.wad = wad ?? EMPTY_WAD;
    this.isWadBroken = !wad;
    this.paths = new Set(paths);
    this.assets = (wad ? foundAssets(text, { wadPath, files }) : []).map(
      ({ asset: { kind, name }, path }) => ({ kind, name, path }),
    );
  }

  text(path: string): string {
    return this.texts.read(path)?.text ?? "";
  }

  /** Where the wad names its icon, if there is a wad. */
  iconUse(): Use | undefined {
    const { wadPath } = this.texts;
    if (!wadPath) return undefined;

    const text = this.text(wadPath);
    return useAt(wadPath, text, Math.max(0, text.search(/\bicon\s*:/i)));
  }

  /** Every game has a main palette, listed or not. */
  names(kind: AssetKind): string[] {
    const listed = this.wad.assets.flatMap((asset) => (asset.kind === kind ? asset.name : []));
    return kind === "palette" ? [...new Set(["main", ...listed])] : listed;
  }

  /** Of code, or of a data file. */
  code(path: string): CodeStrings {
    const file = this.texts.read(path);
    if (!file) return { strings: [], lookups: [] };

    const strings =
      scanned.get(file) ??
      (isCode(path)
        ? readCodeStrings(file.text)
        : { strings: readDataStrings(file.text, path), lookups: [] });
    scanned.set(file, strings);
    return strings;
  }

  codePaths(): string[] {
    return this.texts.paths.filter(isCode);
  }

  /** The wad's data files that have texts in them, as against being one. */
  dataPaths(): string[] {
    const paths = this.assets.flatMap(({ kind, path }) =>
      kind === "data" && syntaxOf(path) !== "text" ? path : [],
    );
    return [...new Set(paths)];
  }

  /** The entry, and all the code that it imports. */
  cartPaths(): string[] {
    const entry = locateEntry(this.wad, this.texts.wadPath, this.texts.files).path;
    const reached = new Set(entry ? [entry] : []);
    for (const path of reached) {
      for (const { role, value } of this.code(path).strings) {
        const imported = role === "import" && resolveImport(value, path, this.paths);
        if (imported && isCode(imported)) reached.add(imported);
      }
    }
    return [...reached];
  }

  /** Our own maps, listed or not. One that cannot be read has no `map`. */
  maps(): { path: string; isListed: boolean; map?: MapDocument }[] {
    const listed = new Set(this.assets.flatMap(({ kind, path }) => (kind === "map" ? path : [])));

    return this.texts.paths.flatMap((path) => {
      const isOurs = listed.has(path) ? !mayHaveForeignLinks(path) : kindOfFile(path) === "map";
      const file = isOurs && this.texts.read(path);
      if (!file) return [];

      file.map ??= readMap(file.text, path);
      return { path, isListed: listed.has(path), map: file.map };
    });
  }
}
