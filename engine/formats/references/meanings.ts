// What the plain words in code are likely to name.
//
// `assets.sprite("crab")` is certain. But where code asks for `assets.map(level.map)`, the name stands
// somewhere else as a plain string, and a map and its song may well share it. So words are grouped by
// their context, such as all that follow `map:`, and a group is taken to name the kind that fits it best.
import type { AssetKind } from "../../base/game-data";
import { ALL_KINDS } from "../assets/asset-kinds";
import { objectWords } from "./map-links";
import type { ProjectIndex } from "./project-index";

export interface Meaning {
  kind: AssetKind;
  /** Whether the fit is so good that a word which names no such asset is most likely a mistake. */
  isClear: boolean;
}

const KIND_WORDS: Partial<Record<AssetKind, RegExp>> = {
  sound: /sound|song|music|sfx/i,
  particles: /particle|effect/i,
  map: /map|level|room/i,
  image: /image|picture/i,
};

/** These name something that is no asset, though it may be called the same as one. */
const OTHER_THINGS = /anim|frame$|layer|key|button|pressed|isDown/i;

/** Of a context's words, how many must be names of assets: for it to count, and for it to be clear. */
const [LIKELY_SHARE, CLEAR_SHARE] = [0.5, 0.85];

/** Gives the kind that the words of a context most likely name, if any. */
export function meanings(index: ProjectIndex): (context: string) => Meaning | undefined {
  const code = [...index.codePaths(), ...index.dataPaths()].map((path) => index.code(path));
  const lookups = code.flatMap((each) => each.lookups);
  const loose = code.flatMap(({ strings }) =>
    strings.filter(({ role }) => role !== "import" && role !== "asset"),
  );

  const onObjects = index.maps().flatMap(({ map }) => (map ? objectWords(map) : []));
  const words = new Map<string, Set<string>>();
  for (const { context, value } of [...loose, ...onObjects])
    words.set(context, (words.get(context) ?? new Set<string>()).add(value));

  function fit(kind: AssetKind, context: string): Meaning & { score: number } {
    const asking = lookups.filter(({ method }) => method === kind);
    const values = words.get(context) ?? new Set();
    const share =
      asking.length > 0 ? index.names(kind).filter((name) => values.has(name)).length / values.size : 0;

    const saysKind = (KIND_WORDS[kind] ?? new RegExp(kind, "i")).test(context.split(".").at(-1) ?? "");
    const isNamed = saysKind || asking.some(({ last }) => last === context);
    const isLikely = share >= LIKELY_SHARE && !OTHER_THINGS.test(context);
    const score = isNamed && share > 0 ? 1 + share : isLikely ? share : 0;
    // Most types of object may have a sprite each, and one, such as where the player starts, still have none.
    const isAllOfKind = share >= CLEAR_SHARE && !onObjects.some((word) => word.context === context);
    return { kind, score, isClear: isLikely && (saysKind || isAllOfKind) };
  }

  const known = new Map<string, Meaning | undefined>();
  return (context) => {
    if (!known.has(context)) {
      const [best] = ALL_KINDS.map((kind) => fit(kind, context)).sort(
        (one, other) => other.score - one.score,
      );
      known.set(context, best.score > 0 ? best : undefined);
    }
    return known.get(context);
  };
}
