import { Dices } from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { TURNS, type Turn, turnDrawing } from "../../parts/drawing/edit-commands";
import { desks } from "../../parts/drawing/paper";
import { toolEntry } from "../../parts/drawing/tools/toolbox";
import { type MapSession, mapPaper, mapViews, takeBrush } from "./map-session";
import { withTilesFlipped } from "./placed-tiles";

const TURN_KEYS: Record<keyof typeof TURNS, string> = {
  flipHorizontally: "X",
  flipVertically: "Y",
  rotateRight: "]",
  rotateLeft: "[",
};

/** A stamp turns as a whole. With a selection, and no painting tool in hand, it is the selection that turns. */
function turnInHand(session: MapSession, turn: Turn): void {
  const { path, brush, tiles } = session;
  const { tool, selection } = desks.get(path);
  if (selection && toolEntry(tool).role !== "paint") turnDrawing(mapPaper(session), turn);
  else takeBrush(path, withTilesFlipped({ ...brush, grid: turn.change(brush.grid) }, turn.flips, tiles));
}

export function brushCommands(session: MapSession): Command[] {
  const { path } = session;
  return [
    ...Object.entries(TURNS).map(([name, turn]) => ({
      id: `brush.${name}`,
      title: turn.title.replace(" ", " the brush or selection "),
      icon: turn.icon,
      keys: [TURN_KEYS[name as keyof typeof TURNS]],
      run: () => turnInHand(session, turn),
    })),
    {
      id: "brush.scatter",
      title: "Scatter the chosen tiles",
      icon: Dices,
      keys: ["A"],
      checked: () => mapViews.get(path).scatters ?? false,
      run: () => mapViews.set(path, { scatters: !mapViews.get(path).scatters }),
    },
  ];
}
