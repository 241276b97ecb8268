// The edits that keep every reference whole when a file moves or goes, or an asset gets another name.

import { collectProblems } from "../../problems/problem";
import { applyEdits } from "../../problems/source";
import { splitCells } from "../map/symbols";
import { replayAfterRename } from "../replay/replay";
import { REPLAY_EXTENSION } from "../replay/replay-checks";
import { parseWad } from "../wad/wad";
import { renameWadAsset, setWadFont, setWadSetting } from "../wad/wad-edit";
import { assetUses, groupOf, holds } from "./asset-uses";
import { readCodeStrings, respelt } from "./code-strings";
import { readDataStrings, respeltInData } from "./data-strings";
import { foreignAfterMove, mayHaveForeignLinks } from "./foreign-links";
import { codeAfterMove } from "./imports";
import { mapAfterRename, sheetPrefix, symbolCounts } from "./map-links";
import { effectAfterRename, isEffectFile } from "./particle-links";
import { type AssetName, isCode, isWad, type ProjectIndex } from "./project-index";
import { wadAfterMove, wadAfterRemoval } from "./wad-links";

/** Gives a file's text as it must become. It works on any version of the file, saved or not. */
export type Follower = (text: string, path: string) => string;

/** Only the game's own wad may stop a change by being broken. */
function inWad({ texts }: ProjectIndex, path: string, text: string, edit: () => string): string {
  return path === texts.wadPath ? edit() : (collectProblems([], edit) ?? text);
}

export function followMove(index: ProjectIndex, from: string, to: string): Follower {
  const { files } = index.texts;
  return (text, path) => {
    if (isCode(path)) return codeAfterMove(text, path, { from, to, sources: index.paths });
    if (isWad(path))
      return inWad(index, path, text, () => wadAfterMove(text, { wadPath: path, files }, from, to));
    return mayHaveForeignLinks(path) ? foreignAfterMove(text, path, files, from, to) : text;
  };
}

function withoutLostIcon(before: string, after: string, path: string): string {
  const hasIcon = (text: string): boolean => {
    const { settings, assets } = parseWad(text, path).wad;
    return assets.some(({ kind, name }) => name === settings.icon && (kind === "sprite" || kind === "image"));
  };
  return hasIcon(before) && !hasIcon(after) ? setWadSetting(after, "icon", undefined) : after;
}

function withFallbackChanged(text: string, path: string, from: string, to: string | undefined): string {
  return parseWad(text, path)
    .wad.assets.filter(({ font }) => font?.fallback === from)
    .reduce((edited, { name }) => setWadFont(edited, name, "fallback", to), text);
}

function withoutLostFallbacks(before: string, after: string, path: string): string {
  const fontsIn = (text: string): string[] =>
    parseWad(text, path).wad.assets.flatMap(({ kind, name }) => (kind === "font" ? name : []));
  const kept = fontsIn(after);
  const lost = fontsIn(before).filter((name) => !kept.includes(name));
  return lost.reduce((edited, name) => withFallbackChanged(edited, path, name, undefined), after);
}

/** Wads forget what is gone. Code and maps keep its name, which then shows as a problem. */
export function followRemoval(index: ProjectIndex, removed: string): Follower {
  const { files } = index.texts;
  return (text, path) => {
    const edit = (): string => {
      const after = wadAfterRemoval(text, { wadPath: path, files }, removed);
      return withoutLostFallbacks(text, withoutLostIcon(text, after, path), path);
    };
    return isWad(path) ? inWad(index, path, text, edit) : text;
  };
}

/** Why the asset cannot take the name, beyond another asset having it. */
export function complainOfRename(
  index: ProjectIndex,
  { kind, name }: AssetName,
  to: string,
): string | undefined {
  if ((kind !== "tile" && kind !== "tileset") || to === name) return undefined;

  const broken = index.maps().find(({ map, isListed }) => isListed && !map);
  if (broken) return `${broken.path} cannot be read, so it could not follow. Mend it first.`;
  if (kind === "tileset") return undefined;

  const marked = index.maps().find(({ map }) => map && symbolCounts(map).has(to));
  const isTile = index.names("tile").includes(to);
  const isOnMaps = index.maps().some(({ map }) => map && symbolCounts(map).has(name));
  return marked && !isTile && isOnMaps
    ? `${marked.path} has ${to} as a marker, which could no longer be told from this tile.`
    : undefined;
}

/** `groups` are those of the doubtful uses that are to follow too. */
export function followRename(
  index: ProjectIndex,
  asset: AssetName,
  to: string,
  groups: ReadonlySet<string>,
): Follower {
  const { kind, name } = asset;
  const { wadPath } = index.texts;
  const isIcon = assetUses(index, asset).some(({ file }) => file === wadPath);
  const maps = new Set(index.maps().map(({ path }) => path));

  /** The name, or the symbol of one of a tileset's tiles, as it must become. */
  const renamed = (value: string): string => (kind === "tileset" ? to + value.slice(name.length) : to);

  function inCode(text: string, path: string): string {
    const edits = readCodeStrings(text).strings.flatMap((string) => {
      const { role, context, value } = string;
      const method = kind === "tileset" && value !== name ? "tile" : kind;
      const follows = role === "asset" ? context === method : groups.has(groupOf(path, context));
      if (!follows || !holds(string, asset)) return [];
      if (kind === "tileset") return respelt(string, renamed(value));

      const letters = value === name ? [name] : [...splitCells(value, 256)];
      return respelt(string, letters.map((each) => (each === name ? to : each)).join(""));
    });
    return applyEdits(text, edits);
  }

  function inData(text: string, path: string): string {
    const following = readDataStrings(text, path).filter(
      (string) => holds(string, asset) && groups.has(groupOf(path, string.context)),
    );
    return applyEdits(
      text,
      following.map((string) => respeltInData(text, path, string, renamed(string.value))),
    );
  }

  return (text, path) => {
    if (isCode(path)) return inCode(text, path);
    if (index.dataPaths().includes(path)) return inData(text, path);
    if (path === wadPath) {
      const wad = renameWadAsset(text, kind, name, to);
      if (kind === "font") return withFallbackChanged(wad, path, name, to);
      return isIcon && parseWad(text, path).wad.settings.icon === name ? setWadSetting(wad, "icon", to) : wad;
    }

    if (path.endsWith(REPLAY_EXTENSION)) return kind === "map" ? replayAfterRename(text, name, to) : text;
    if (isEffectFile(index, path)) return kind === "sprite" ? effectAfterRename(text, path, name, to) : text;

    const follows = (context: string): boolean => groups.has(groupOf(path, context));
    if (kind === "tileset" && maps.has(path))
      return mapAfterRename(text, path, {
        from: sheetPrefix(name),
        to: sheetPrefix(to),
        cells: true,
        follows,
      });
    return maps.has(path)
      ? mapAfterRename(text, path, { from: name, to, cells: kind === "tile", follows })
      : text;
  };
}
