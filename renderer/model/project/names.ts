import type { AssetKind } from "../../../engine/base/game-data";
import { kindOfFile } from "../../../engine/formats/assets/asset-formats";
import { isSource, nameOf, stemOf } from "../../../engine/formats/files/project-paths";
import { foreignKindOfFile } from "../../../engine/formats/foreign/recognise";
import { freeSymbols } from "../../../engine/formats/importing/symbols";
import { isSymbol } from "../../../engine/formats/map/symbols";
import { isCode } from "../../../engine/formats/references/project-index";
import { kindOf, useProject } from "./store";

const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

function complainOfPart(part: string): string | undefined {
  if (part === "") return "A name cannot be empty.";
  if (part.startsWith(".")) return "A name that starts with a dot would be hidden.";
  if (part === "node_modules") return "That name is kept for npm's packages.";
  if (/[<>:"\\|?*\p{Cc}]/u.test(part)) return 'A name cannot hold any of < > : " \\ | ? *';
  if (/[. ]$/.test(part) || RESERVED_ON_WINDOWS.test(part))
    return `Windows does not allow the name "${part}".`;
  return undefined;
}

/** What is wrong with a new path. Projects travel, so it must be valid on every system. */
export function complainOfPath(path: string, replacing?: string): string | undefined {
  const taken = useProject
    .getState()
    .entries.find((entry) => entry.path !== replacing && entry.path.toLowerCase() === path.toLowerCase());
  if (taken) return `${taken.path} already exists.`;

  return path.split("/").map(complainOfPart).find(Boolean);
}

/** A file's ending says what it is, so one like `like` must end in the same way, or in one that means the same. */
export function complainOfEnding(path: string, like: string): string | undefined {
  const [ending, wanted] = [path, like].map((each) => nameOf(each).slice(stemOf(each).length).toLowerCase());
  if (wanted === "" || ending === wanted || (isCode(path) && isCode(like))) return undefined;

  const isKnown = isSource(like) || kindOf(like) !== "text" || /^\.(wad|replay)$/.test(wanted);
  const isSameKind =
    kindOf(like) !== "text" &&
    kindOf(like) === (kindOfFile(path) ?? foreignKindOfFile(path)) &&
    !kindOfFile(like);
  return ending === "" || (isKnown && !isSameKind)
    ? `End the name with ${wanted}, which says what kind of file it is.`
    : undefined;
}

/** What is wrong with a name for the wad. A tile's name is its symbol in maps. */
export function complainOfAssetName(kind: AssetKind, name: string, replacing?: string): string | undefined {
  if (kind === "tile" && !isSymbol(name)) return "A symbol is one character.";
  if (kind === "tile" && /^[.\s]$/.test(name))
    return "A dot or a space is an empty cell, so it cannot be a symbol.";

  const taken = useProject
    .getState()
    .wad.assets.some((asset) => asset.kind === kind && asset.name === name.normalize());
  return taken && name !== replacing
    ? `The wad already has a ${kind === "data" ? "data file" : kind} called "${name}".`
    : undefined;
}

/** A symbol that no tile has yet. */
export function freeSymbol(): string {
  const tiles = useProject.getState().wad.assets.filter(({ kind }) => kind === "tile");
  return freeSymbols(new Set(tiles.map(({ name }) => name))).next().value ?? "";
}

/** `stem`, or else `stem-2`, `stem-3` and so on: the first that `isFree`. */
export function freeName(stem: string, isFree: (name: string) => boolean): string {
  let name = stem;
  for (let number = 2; !isFree(name) && number < 10_000; number++) name = `${stem}-${number}`;
  return name;
}
