import { themeColor } from "../../base/preferences/theme";
import type { Scene } from "../canvas/Canvas";
import { outlineBox, outlineMask } from "../canvas/guides";
import type { Pointer } from "../canvas/views";
import { type Box, boxBetween, cellOf, gridOf, type Point } from "../grids/grids";
import { toolInHand } from "./gesture";
import { desks, type Paper, type Stamp } from "./paper";
import { brushOffsets } from "./shapes";
import { useToolOptions } from "./tool-options";
import { stampBox } from "./tools/freehand";
import { isStamp } from "./tools/painter";
import { grabs } from "./tools/selecting";
import { type ToolEntry, toolEntry } from "./tools/toolbox";

/** Draws a stamp over a box of cells, as a preview. */
export type StampPainter = (scene: Scene, stamp: Stamp, cells: Box) => void;

const FOOTPRINTS = (["pencil", "eraser", "dither", "line"] as const).map(toolEntry);

/** The cells that a click would paint, filled as they would be. */
function previewBrush(
  scene: Scene,
  paper: Paper,
  tool: ToolEntry,
  cell: Point,
  paintStamp: StampPainter,
): void {
  const stamp = paper.brush("left");
  const inks = tool.role === "paint" && tool !== toolEntry("eraser") && tool !== toolEntry("dither");

  if (tool === toolEntry("pencil") && isStamp(stamp.grid) && !paper.scatter) {
    const box = stampBox(stamp.grid, cell);
    paintStamp(scene, stamp, box);
    outlineMask(
      scene,
      gridOf(box, () => 1),
      box,
      "solid",
    );
    return;
  }

  const size = FOOTPRINTS.includes(tool) ? useToolOptions.getState()[paper.family].size : 1;
  const reach = Math.floor(size / 2);
  const box = { x: cell.x - reach, y: cell.y - reach, width: size, height: size };
  const mask = gridOf(box, () => 0);
  for (const { x, y } of brushOffsets(size)) mask.cells[(y + reach) * size + x + reach] = 1;

  const value = paper.scatter ? (stamp.grid.cells.find(Boolean) ?? 0) : stamp.grid.cells[0];
  const inked = gridOf(box, (x, y) => mask.cells[y * size + x] && value, stamp.grid);
  if (inks) paintStamp(scene, { ...stamp, grid: inked }, box);
  outlineMask(scene, mask, box, "solid");
}

/** Shows what the tool in hand would do at the pointer, and gives the CSS cursor. */
export function paintPointer(scene: Scene, pointer: Pointer, paper: Paper, paintStamp: StampPainter): string {
  const { at, from, keys, showsBox } = pointer;
  const tool = toolInHand(paper, keys);
  if (tool === toolEntry("hand")) return "grab";
  if (tool === toolEntry("move")) return "move";
  if (!at || !tool.apply) return "default";

  const cell = cellOf(at);
  if (tool.role === "paint" && paper.refusal) return "not-allowed";
  if (tool.role === "select" && !from && grabs(desks.get(paper.path).selection, cell, keys)) return "move";

  if (from && showsBox)
    outlineBox(scene, boxBetween(cellOf(from), cell), themeColor("--accent"), 2 * devicePixelRatio);
  else if (!from) previewBrush(scene, paper, tool, cell, paintStamp);
  else if (FOOTPRINTS.includes(tool)) previewBrush(scene, paper, tool, cell, () => {});
  return "crosshair";
}
