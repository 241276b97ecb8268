// One asset from its file, whoever made that.

import type { AssetEntry, AssetKind } from "../../base/game-data";
import { type Problem, ProblemError } from "../../problems/problem";
import { readDocument } from "../assets/asset-formats";
import { isEditable } from "../assets/asset-kinds";
import { compileAsset, foreignAsset } from "../assets/compile";
import type { AssetSource, ForeignReading } from "../foreign/foreign-format";
import { readForeign } from "../foreign/read-foreign";
import { foreignFormatOf } from "../foreign/recognise";
import { refuseLevel } from "../foreign/with-settings";
import { loadSheetImage } from "../tileset/sheet-image";
import type { AssetSettings } from "../wad/asset-settings";
import { locateAsset, type ProjectFiles } from "./project-files";

export interface ReadableProject extends ProjectFiles {
  /** Whatever it throws becomes that file's problem. */
  read(path: string): Uint8Array;
}

export interface LoadedAsset {
  entry: AssetEntry;
  warnings: Problem[];
  foreign?: ForeignReading;
}

/** A project's file, which can name no file outside the project. */
export function projectSource(files: ReadableProject, path: string): AssetSource {
  return {
    path,
    bytes: files.read(path),
    beside(written) {
      const found = locateAsset({ path: written }, path, files);
      if (found.path) return projectSource(files, found.path);
      throw new ProblemError(...(found.problem ? [found.problem] : []));
    },
  };
}

/** Throws a ProblemError. */
export function loadAsset(
  kind: AssetKind,
  name: string,
  source: AssetSource,
  settings: AssetSettings = {},
): LoadedAsset {
  const format = foreignFormatOf(source.bytes, source.path, kind);
  if (!format && isEditable(kind)) {
    if (settings.level !== undefined) refuseLevel(source.path, settings.level);
    const { document, warnings } = readDocument(kind, source.bytes, source.path);
    const entry = compileAsset(name, document);
    const image = document.kind === "tileset" ? document.image : undefined;
    if (entry.kind !== "tileset" || image === undefined) return { entry, warnings };

    const sheet = loadSheetImage(source, image);
    const data = { ...entry.data, picture: sheet.picture };
    return { entry: { ...entry, data }, warnings: [...warnings, ...sheet.warnings] };
  }

  const foreign = readForeign(format ?? "PNG", source);
  return {
    entry: foreignAsset(kind, name, foreign, source.path, settings),
    warnings: foreign.warnings,
    foreign,
  };
}
