// Where an asset's name is used.
//
// `assets.sprite("crab")` is certain. But where code asks for `assets.map(level.map)`, the name stands
// somewhere else as a plain string, and a map and its song may well share it. So words are grouped by
// their context, such as all that follow `map:`, and a group is taken to name the kind that fits it best.
import type { AssetKind } from "../../base/game-data";
import { counted } from "../../problems/wording";
import { ALL_KINDS } from "../assets/asset-kinds";
import { splitCells } from "../map/symbols";
import type { CodeString } from "./code-strings";
import { objectWords, symbolCounts } from "./map-links";
import { type AssetName, type ProjectIndex, type Use, useAt } from "./project-index";

export interface AssetUse extends Use {
  /** For a word that only may mean the asset. Those of one file and context are kept or changed together. */
  doubt?: { group: string; isLikely: boolean };
}

const SYMBOL_CONTEXT = /(^|\.)(find|set|get|tile|solid|oneWay|symbol|cell)$/;

const KIND_WORDS: Partial<Record<AssetKind, RegExp>> = {
  sound: /sound|song|music|sfx/i,
  map: /map|level|room/i,
  image: /image|picture/i,
};

/** These name something that is no asset, though it may be called the same as one. */
const OTHER_THINGS = /anim|frame$|layer|key|button|pressed|isDown/i;

export function groupOf(file: string, context: string): string {
  return JSON.stringify([file, context]);
}

/** Whether a string holds the name. A list of symbols holds each of its characters. */
export function holds({ value, role }: CodeString, { kind, name }: AssetName): boolean {
  if (role === "import") return false;
  return (
    value === name || (kind === "tile" && role === "letters" && [...splitCells(value, 256)].includes(name))
  );
}

/** The kind that the words of each context most likely name. */
function meanings(index: ProjectIndex): (context: string) => AssetKind | undefined {
  const code = index.codePaths().map((path) => index.code(path));
  const lookups = code.flatMap((each) => each.lookups);
  const loose = code.flatMap(({ strings }) =>
    strings.filter(({ role }) => role !== "import" && role !== "asset"),
  );
  const words = [...loose, ...index.maps().flatMap(({ map }) => (map ? objectWords(map) : []))];

  function fit(kind: AssetKind, context: string): number {
    const asking = lookups.filter(({ method }) => method === kind);
    if (asking.length === 0) return 0;

    const values = new Set(words.flatMap((word) => (word.context === context ? word.value : [])));
    const share = index.names(kind).filter((name) => values.has(name)).length / values.size;
    const isNamed =
      (KIND_WORDS[kind] ?? new RegExp(kind, "i")).test(context) ||
      asking.some(({ last }) => last === context);
    if (isNamed && share > 0) return 1 + share;
    return share >= 0.5 && !OTHER_THINGS.test(context) ? share : 0;
  }

  const known = new Map<string, AssetKind | undefined>();
  return (context) => {
    if (!known.has(context)) {
      const fits = ALL_KINDS.map((kind) => fit(kind, context));
      const best = Math.max(...fits);
      known.set(context, best > 0 ? ALL_KINDS[fits.indexOf(best)] : undefined);
    }
    return known.get(context);
  };
}

function isMostlyTiles(index: ProjectIndex, letters: string): boolean {
  const [symbols, tiles] = [[...splitCells(letters, 256)], index.names("tile")];
  return symbols.filter((symbol) => tiles.includes(symbol)).length * 2 >= symbols.length;
}

function iconUses(index: ProjectIndex, { kind, name }: AssetName): AssetUse[] {
  const { wadPath } = index.texts;
  const isIcon =
    index.wad.settings.icon === name &&
    index.wad.assets.find((asset) => asset.name === name && /^(sprite|image)$/.test(asset.kind))?.kind ===
      kind;
  return wadPath && isIcon
    ? [useAt(wadPath, index.text(wadPath), Math.max(0, index.text(wadPath).search(/\bicon\s*:/i)))]
    : [];
}

function cellUses(index: ProjectIndex, symbol: string): AssetUse[] {
  return index.maps().flatMap(({ path, map }) => {
    const cells = map && symbolCounts(map).get(symbol);
    return cells ? { file: path, excerpt: counted(cells, "cell") } : [];
  });
}

/** All but the asset's own line in the wad. */
export function assetUses(index: ProjectIndex, asset: AssetName): AssetUse[] {
  const { kind, name } = asset;
  const kindOf = meanings(index);
  const isLookedUp = index
    .codePaths()
    .some((path) => index.code(path).lookups.some(({ method }) => method === kind));

  const inCode = index.codePaths().flatMap((path) =>
    index.code(path).strings.flatMap((string): AssetUse | [] => {
      if (!holds(string, asset)) return [];

      const { role, context, start } = string;
      const use = useAt(path, index.text(path), start);
      if (role === "asset") return context === kind ? use : [];

      const isSymbol =
        kind === "tile" &&
        (SYMBOL_CONTEXT.test(context) || (role === "letters" && isMostlyTiles(index, string.value)));
      const isLikely = isSymbol || kindOf(context) === kind;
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
      doubt: { group: groupOf(path, context), isLikely: kindOf(context) === kind },
    }));
  });

  return [
    ...iconUses(index, asset),
    ...(kind === "tile" ? cellUses(index, name) : []),
    ...inCode,
    ...onObjects,
  ];
}
