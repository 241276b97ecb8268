import { CirclePlay, Footprints, LocateFixed } from "lucide-react";
import { create } from "zustand";
import type { StartCell } from "../../../engine/console/start-place";
import { type Command, runCommand } from "../../base/commands/registry";
import { announce } from "../../base/ui/toasts";
import { setStart } from "../../model/game/start";
import { useProject } from "../../model/project/store";
import { toCells } from "../canvas/viewport";
import { usePointer, viewportOf, views } from "../canvas/views";
import { desks } from "../drawing/paper";
import type { ShownMap } from "./shown-map";

/** What every map shows of the running game. */
export const useGameShowing = create(() => ({ isShown: true, isFollowed: false }));

export const SHOWING_COMMANDS: Command[] = [
  {
    id: "view.gameOnMap",
    title: "Show the game's view, player and trail",
    icon: Footprints,
    checked: () => useGameShowing.getState().isShown,
    run: () => useGameShowing.setState(({ isShown }) => ({ isShown: !isShown, isFollowed: false })),
  },
  {
    id: "view.followPlayer",
    title: "Follow the player",
    icon: LocateFixed,
    checked: () => useGameShowing.getState().isFollowed,
    run: () => useGameShowing.setState(({ isFollowed }) => ({ isShown: true, isFollowed: !isFollowed })),
  },
];

/** The cell under the pointer. With the pointer elsewhere it is the selection's, or else the middle of the view. */
function here({ path, origin, width, height, cellAt }: ShownMap): Omit<StartCell, "map"> {
  const view = views.get(path);
  const middle = { x: view.canvas.width / 2, y: view.canvas.height / 2 };
  const { x, y } = usePointer.getState().at ?? desks.get(path).selection ?? toCells(viewportOf(view), middle);
  const { cellPixels } = view.subject;
  const { column, row } = cellAt(origin.x + x * cellPixels, origin.y + y * cellPixels);

  const within = (at: number, length: number): number => Math.max(0, Math.min(Math.floor(at), length - 1));
  return { column: within(column, width), row: within(row, height) };
}

export function playFromHere(shown: ShownMap): Command {
  return {
    id: "game.playFromHere",
    title: "Play from here",
    icon: CirclePlay,
    keys: ["P"],
    enabled: () => useProject.getState().entry !== undefined,
    async run() {
      const [map] = shown.names;
      if (map === undefined) {
        announce("This map is not in the game yet. Add it to the game to play in it.");
        return;
      }

      setStart({ map, ...here(shown) });
      await runCommand("game.restart");
      await runCommand("game.play");
    },
  };
}
