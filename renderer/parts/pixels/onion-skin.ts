import { Layers2 } from "lucide-react";
import type { Grid } from "../../../engine/graphics/grid";
import type { Command } from "../../base/commands/registry";
import { setPreferences, usePreferences } from "../../base/preferences/store";
import { useGame } from "../../model/game/game";
import type { Scene } from "../canvas/Canvas";
import { drawOver, wholeBox } from "../canvas/guides";
import { wordOf } from "../pictures/colors";
import { gridImage, imageCanvas } from "../pictures/grid-image";

const TINTS = { before: [255, 70, 70], after: [70, 150, 255] };
const OPACITY = 105;

export const ONION_SKIN: Command = {
  id: "view.onionSkin",
  title: "Onion skin",
  icon: Layers2,
  keys: ["F3"],
  checked: () => usePreferences.getState().onionSkin,
  run: () => setPreferences({ onionSkin: !usePreferences.getState().onionSkin }),
};

function paintGhost(scene: Scene, grid: Grid, tint: number[]): void {
  const words = useGame
    .getState()
    .colors.map(([red, green, blue], index) =>
      index === 0
        ? 0
        : wordOf([(red + tint[0]) >> 1, (green + tint[1]) >> 1, (blue + tint[2]) >> 1], OPACITY),
    );
  drawOver(scene, imageCanvas(gridImage([grid], words)), wholeBox(scene));
}

/** Shows the frame before in faint red and the frame after in faint blue. In a loop, the ends are neighbours. */
export function paintOnionSkin(
  scene: Scene,
  count: number,
  current: number,
  loops: boolean,
  pictureOf: (frame: number) => Grid,
): void {
  if (!usePreferences.getState().onionSkin || count < 2) return;

  const wraps = loops && count > 2;
  if (current < count - 1 || wraps) paintGhost(scene, pictureOf((current + 1) % count), TINTS.after);
  if (current > 0 || wraps) paintGhost(scene, pictureOf((current + count - 1) % count), TINTS.before);
}
