import { Copy, FlipHorizontal2, ImageDown, Replace, RotateCw, Scaling } from "lucide-react";
import { LIMITS } from "../../../engine/formats/files/limits";
import { printHex } from "../../../engine/formats/pixels/hex";
import type { Grid } from "../../../engine/graphics/grid";
import type { Command } from "../../base/commands/registry";
import { announce } from "../../base/ui/toasts";
import { desks } from "../../parts/drawing/paper";
import { askResize } from "../../parts/drawing/ResizeDialog";
import { resized } from "../../parts/drawing/resizing";
import { flipHorizontally, mapGrid, rotateClockwise } from "../../parts/grids/grids";
import { flatFrame } from "../../parts/pictures/flatten";
import { useInks } from "../../parts/pixels/inks";
import { showSpriteExport } from "./SpriteExportDialog";
import { frameAt, withEveryCel } from "./sprite-edits";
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

  async function copyFrame(): Promise<void> {
    await navigator.clipboard.writeText(printHex(flatFrame(sprite, frameAt(sprite, session.cursor))));
    announce("The frame's hex string is copied.");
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
      id: "sprite.copyHex",
      title: "Copy the frame as hex, with its visible layers",
      icon: Copy,
      run: copyFrame,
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
