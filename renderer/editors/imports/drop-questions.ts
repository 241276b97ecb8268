// Asks before files that are being added change the game as a whole.

import { nameOf, stemOf } from "../../../engine/formats/files/project-paths";
import { looksDifferentIn } from "../../../engine/formats/foreign/as-asset";
import { hasTiles } from "../../../engine/formats/project/settings";
import { settingKeysOf } from "../../../engine/formats/wad/asset-settings";
import { askChoice } from "../../base/ui/questions";
import { useGame } from "../../model/game/game";
import type { ProjectAsset } from "../../model/project/store";
import { fixingTileSize, mainPalette, tileSizeWith } from "./game-changes";
import { unlistedLevels } from "./listed-levels";
import type { Trial } from "./trial-reading";

/** A game that has no palette is offered the first to come, if it has no art yet or the file is called main. */
async function askAboutPalette(listed: ProjectAsset[]): Promise<ProjectAsset[] | undefined> {
  const isEmptyGame = useGame.getState().assets.length === 0;
  const offered = listed.find(
    ({ kind, path }) => kind === "palette" && (isEmptyGame || stemOf(path) === "main"),
  );
  if (!offered || mainPalette()) return listed;

  const answer = await askChoice({
    title: "Change the game's palette?",
    message: `The game has the default colours. With ${nameOf(offered.path)} as its palette, everything that it draws shows in that file's colours.`,
    confirm: "Use this palette",
    other: "Only add it",
  });
  if (answer === "other") return listed;
  return answer && listed.map((asset) => (asset === offered ? { ...asset, name: "main" } : asset));
}

/** Gives the tile size that the game is to have. */
async function askAboutTileSize(added: readonly number[]): Promise<number | undefined> {
  const [before, after] = [useGame.getState().settings.tileSize, tileSizeWith(added)];
  if (after === before) return before;

  const answer = await askChoice({
    title: "Change the game's tile size?",
    message: `The new tiles are ${after} pixels a side, and the game's tile size is ${before}. It sets the size of the cells in every map.`,
    confirm: `Change it to ${after}`,
    other: `Keep ${before}`,
  });
  return answer && (answer === "confirm" ? after : before);
}

/** An LDtk project gives a map for each level, and a picture whose palette is not the game's keeps its own colours. */
function listingsOf(readable: readonly Trial[]): ProjectAsset[] {
  const hasLevels = ({ content }: Trial): boolean => content?.holds === "map" && content.levels !== undefined;
  const maps = readable.filter((trial) => trial.asset.kind === "map" && !hasLevels(trial));
  const taken = new Set(maps.map(({ asset }) => asset.name));

  return readable.flatMap((trial): ProjectAsset[] => {
    const { asset, content } = trial;
    if (!content) return [asset];
    if (hasLevels(trial)) return unlistedLevels(asset.path, content, taken);

    const differs =
      settingKeysOf(asset.kind).includes("colors") && looksDifferentIn(useGame.getState().colors, content);
    return [differs ? { ...asset, settings: { colors: "own" } } : asset];
  });
}

/** What to list in the wad, and what else to change there. Undefined means that the user cancelled. */
export async function askAboutGameChanges(
  readable: readonly Trial[],
): Promise<{ listed: ProjectAsset[]; editWad?(text: string): string } | undefined> {
  const listed = await askAboutPalette(listingsOf(readable));
  if (!listed) return undefined;

  const sizes = readable.flatMap(({ entry }) => (entry && hasTiles(entry) ? [entry.data.size] : []));
  const tileSize = await askAboutTileSize(sizes);
  return tileSize === undefined ? undefined : { listed, editWad: fixingTileSize(tileSize, sizes) };
}
