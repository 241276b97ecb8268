// Asks before files that are being added change the game as a whole.

import { nameOf, stemOf } from "../../../engine/formats/files/project-paths";
import { askChoice } from "../../base/ui/questions";
import { useGame } from "../../model/game/game";
import type { ProjectAsset } from "../../model/project/store";
import { fixingTileSize, mainPalette, tileSizeWith } from "./game-changes";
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

/** What to list in the wad, and what else to change there. Undefined means that the user cancelled. */
export async function askAboutGameChanges(
  readable: readonly Trial[],
): Promise<{ listed: ProjectAsset[]; editWad?(text: string): string } | undefined> {
  const listed = await askAboutPalette(readable.map(({ asset }) => asset));
  if (!listed) return undefined;

  const sizes = readable.flatMap(({ entry }) => (entry?.kind === "tile" ? [entry.data.size] : []));
  const tileSize = await askAboutTileSize(sizes);
  return tileSize === undefined ? undefined : { listed, editWad: fixingTileSize(tileSize, sizes) };
}
