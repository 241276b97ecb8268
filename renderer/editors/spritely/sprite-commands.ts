import { FlipHorizontal2, ImageDown, Replace, RotateCw, Scaling } from "lucide-react";
import { LIMITS } from "../../../engine/formats/files/limits";
import type { Grid } from "../../../engine/graphics/grid";
import type { Command } from "../../base/commands/registry";
import { desks } from "../../parts/drawing/paper";
import { askResize } from "../../parts/drawing/ResizeDialog";
import { resized } from "../../parts/drawing/resizing";
import { flipHorizontally, mapGrid, rotateClockwise } from "../../parts/grids/grids";
import { useInks } from "../../parts/pixels/inks";
import { showSpriteExport } from "./SpriteExportDialog";
import { withEveryCel } from "./sprite-edits";
import { editSprite, type SpriteSession } from "./sprite-session";

/** What is done to a whole sprite. */
export function spriteCommands(session: SpriteSession): Command[] {
  const { path, sprite } = session;

  function changeAll(label: string, change: (cel: Grid) => Grid): void {
    editSprite(session, label, withEveryCel(sprite, change));
    desks.set(path, { selection: undefined });
  }

  async function resize(): Promise<void> {
    const resizing = await askResize({
      title: "Resize the sprite",
      size: sprite,
      largest: LIMITS.spriteSide,
      unit: "pixels",
    });
    if (resizing) changeAll("Resize", (cel) => resized(cel, resizing));
  }

  function recolor(): void {
    const { left, right } = useInks.getState();
    changeAll("Replace colour", (cel) => mapGrid(cel, (index) => (index === right ? left : index)));
  }

  return [
    { id: "sprite.resize", title: "Resize the sprite…", icon: Scaling, keys: ["C"], run: resize },
    {
      id: "sprite.export",
      title: "Export as PNG, sheet or GIF…",
      icon: ImageDown,
      run: () => showSpriteExport(session),
    },
    {
      id: "sprite.flip",
      title: "Flip every frame",
      icon: FlipHorizontal2,
      run: () => changeAll("Flip", flipHorizontally),
    },
    {
      id: "sprite.rotate",
      title: "Rotate every frame",
      icon: RotateCw,
      run: () => changeAll("Rotate", rotateClockwise),
    },
    {
      id: "sprite.recolor",
      title: "Replace the right colour by the left, in every frame",
      icon: Replace,
      run: recolor,
    },
  ];
}
