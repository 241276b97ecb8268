// Where an asset's name is used.
import { counted } from "../../problems/wording";
import { splitCells } from "../map/symbols";
import type { CodeString } from "./code-strings";
import { isOfTileset, objectWords, symbolCounts } from "./map-links";
import { meanings } from "./meanings";
import { spriteLinks } from "./particle-links";
import { type AssetName, type ProjectIndex, type Use, useAt } from "./project-index";

export interface AssetUse extends Use {
  /** For a word that only may mean the asset. Those of one file and context are kept or changed together. */
  doubt?: { group: string; isLikely: boolean };
}

const SYMBOL_CONTEXT = /(^|\.)(find|set|get|tile|solid|oneWay|symbol|cell)$/;

export function groupOf(file: string, context: string): string {
  return JSON.stringify([file, context]);
}

/** Whether a string holds the name. A list of symbols holds each of its characters. */
export function holds({ value, role }: CodeString, { kind, name }: AssetName): boolean {
  if (role === "import") return false;
  if (kind === "tileset" && isOfTileset(value, name)) return true;
  return (
    value === name || (kind === "tile" && role === "letters" && [...splitCells(value, 256)].includes(name))
  );
}

function isMostlyTiles(index: ProjectIndex, letters: string): boolean {
  const [symbols, tiles] = [[...splitCells(letters, 256)], index.names("tile")];
  return symbols.filter((symbol) => tiles.includes(symbol)).length * 2 >= symbols.length;
}

function iconUses(index: ProjectIndex, { kind, name }: AssetName): AssetUse[] {
  const isIcon =
    index.wad.settings.icon === name &&
    index.wad.assets.find((asset) => asset.name === name && /^(sprite|image)$/.test(asset.kind))?.kind ===
      kind;
  const use = isIcon && index.iconUse();
  return use ? [use] : [];
}

function cellUses(index: ProjectIndex, { kind, name }: AssetName): AssetUse[] {
  return index.maps().flatMap(({ path, map }) => {
    const cells = [...(map ? symbolCounts(map) : [])]
      .filter(([symbol]) => (kind === "tile" ? symbol === name : isOfTileset(symbol, name)))
      .reduce((sum, [, count]) => sum + count, 0);
    return cells ? { file: path, excerpt: counted(cells, "cell") } : [];
  });
}

/** All but the asset's own line in the wad. */
export function assetUses(index: ProjectIndex, asset: AssetName): AssetUse[] {
  const { kind, name } = asset;
  const meaningOf = meanings(index);
  const isLookedUp = index
    .codePaths()
    .some((path) => index.code(path).lookups.some(({ method }) => method === kind));

  const inCode = [...index.codePaths(), ...index.dataPaths()].flatMap((path) =>
    index.code(path).strings.flatMap((string): AssetUse | [] => {
      if (!holds(string, asset)) return [];

      const { role, context, start } = string;
      const use = useAt(path, index.text(path), start);
      const isOfSheet = kind === "tileset" && string.value !== name;
      if (role === "asset") return context === (isOfSheet ? "tile" : kind) ? use : [];
      if (isOfSheet) return { ...use, doubt: { group: groupOf(path, context), isLikely: true } };

      const isSymbol =
        kind === "tile" &&
        (SYMBOL_CONTEXT.test(context) || (role === "letters" && isMostlyTiles(index, string.value)));
      const isLikely = isSymbol || meaningOf(context)?.kind === kind;
      const isPossible = string.quote !== "" && (isLookedUp || kind === "tile");
      return isLikely || isPossible ? { ...use, doubt: { group: groupOf(path, context), isLikely } } : [];
    }),
  );

  const onObjects = (isLookedUp ? index.maps() : []).flatMap(({ path, map }) => {
    const contexts = (map ? objectWords(map) : []).flatMap(({ value, context }) =>
      value === name ? context : [],
    );
    return [...new Set(contexts)].map((context) => ({
      file: path,
      excerpt: `the ${context} of ${counted(contexts.filter((each) => each === context).length, "object")}`,
      doubt: { group: groupOf(path, context), isLikely: meaningOf(context)?.kind === kind },
    }));
  });

  return [
    ...iconUses(index, asset),
    ...(kind === "tile" || kind === "tileset" ? cellUses(index, asset) : []),
    ...(kind === "sprite" ? spriteLinks(index) : []).flatMap(({ sprite, use }) =>
      sprite === name ? use : [],
    ),
    ...inCode,
    ...onObjects,
  ];
}
