import type { Rgb } from "../../../engine/base/game-data";
import { editAsset } from "../../model/documents/editing";
import { useProject } from "../../model/project/store";
import { viewState } from "../../parts/canvas/view-state";
import type { Arrangement } from "./arrangements";
import { askRemap } from "./RemapDialog";
import { loadRemappable, reachOf, remap } from "./remap";

/** The chosen colours run from `anchor` to `current`, which is the one being edited. */
export const paletteViews = viewState({ anchor: 1, current: 1 });

/** A palette as its editor has it open. */
export interface PaletteSession {
  path: string;
  colors: readonly Rgb[];
  current: number;
  /** In rising order. */
  chosen: number[];
}

export function paletteSession(
  path: string,
  colors: readonly Rgb[],
  view: { anchor: number; current: number },
): PaletteSession {
  const [anchor, current] = [view.anchor, view.current].map((index) => Math.min(index, colors.length - 1));
  const chosen = Array.from(
    { length: Math.abs(anchor - current) + 1 },
    (_, step) => Math.min(anchor, current) + step,
  );
  return { path, colors, current, chosen };
}

export function choose(path: string, index: number, extend = false): void {
  paletteViews.set(path, extend ? { current: index } : { anchor: index, current: index });
}

export function setColors(path: string, label: string, colors: readonly Rgb[]): void {
  editAsset(path, label, { kind: "palette", colors });
}

/** Whether the game's art is drawn in this palette. */
function isActivePalette(path: string): boolean {
  return useProject
    .getState()
    .assets.some((asset) => asset.path === path && asset.kind === "palette" && asset.name === "main");
}

/** Rearranges the palette, offering first to remap the art if that would change its look. It says whether it did. */
export async function rearrange(path: string, label: string, arrangement: Arrangement): Promise<boolean> {
  const isActive = isActivePalette(path);
  if (isActive) await loadRemappable();

  const reach = isActive ? reachOf(path, arrangement) : undefined;
  const matters = reach && Object.values(reach).some((list) => list.length > 0);
  const answer = matters ? await askRemap(reach) : "alone";

  if (answer === "alone") setColors(path, label, arrangement.colors);
  else if (answer) remap(path, label, arrangement, answer);
  return answer !== undefined;
}
