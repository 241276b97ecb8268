// The Edit menu of every editor that draws on a grid.
import {
  ClipboardPaste,
  Copy,
  FlipHorizontal2,
  FlipVertical2,
  RotateCcw,
  RotateCw,
  Scissors,
} from "lucide-react";
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y } from "../../../engine/base/placed-symbol";
import type { Grid } from "../../../engine/graphics/grid";
import type { Command } from "../../base/commands/registry";
import { visibleCells } from "../canvas/views";
import {
  flipHorizontally,
  flipVertically,
  type Point,
  rotateAnticlockwise,
  rotateClockwise,
  shiftWrapping,
} from "../grids/grids";
import { canPaste, copy, cut, erase, paste } from "./clipboard";
import { moveSelected, transformSelected } from "./floating";
import { assetOf, desks, drawingOf, editDrawing, type Paper, select } from "./paper";
import { invert } from "./selection";

const DIRECTIONS: Record<string, Point> = {
  Left: { x: -1, y: 0 },
  Right: { x: 1, y: 0 },
  Up: { x: 0, y: -1 },
  Down: { x: 0, y: 1 },
};

/** A way to rearrange cells. */
export interface Turn {
  title: string;
  icon?: Command["icon"];
  key?: string;
  change(grid: Grid): Grid;
  /** What that does to each placed tile. */
  flips: number;
}

/** The flip icons are named for the axis that they show, not for the way that cells move. */
export const TURNS = {
  flipHorizontally: {
    title: "Flip horizontally",
    icon: FlipVertical2,
    key: "Shift+H",
    change: flipHorizontally,
    flips: FLIP_X,
  },
  flipVertically: {
    title: "Flip vertically",
    icon: FlipHorizontal2,
    key: "Shift+V",
    change: flipVertically,
    flips: FLIP_Y,
  },
  rotateRight: {
    title: "Rotate right",
    icon: RotateCw,
    key: "R",
    change: rotateClockwise,
    flips: FLIP_DIAGONAL | FLIP_X,
  },
  rotateLeft: {
    title: "Rotate left",
    icon: RotateCcw,
    key: "Alt+R",
    change: rotateAnticlockwise,
    flips: FLIP_DIAGONAL | FLIP_Y,
  },
} satisfies Record<string, Turn>;

/** Works on the selection, or with none on the whole grid. What a turn pushes outside stays lifted, to be moved. */
export function turnDrawing(paper: Paper, { title, change, flips }: Turn): void {
  const { grid, selection } = drawingOf(paper);
  let asset = assetOf(paper);

  function changeContent(content: Grid): Grid {
    if (!paper.flipCells || flips === 0) return change(content);

    const adopted = paper.adopt(asset, paper.flipCells(paper.release(asset, change(content)), flips));
    asset = adopted.asset;
    return adopted.grid;
  }

  const changed = selection
    ? transformSelected(grid, selection, change, changeContent)
    : { grid: changeContent(grid) };

  if (changed.grid.width === grid.width) editDrawing(paper, title, () => changed, asset);
  else if (paper.turnAll) paper.turnAll(title, change);
  else
    throw new Error(
      "It is not square, so rotating all of it would cut cells off. Select the part to rotate.",
    );
}

export function transformCommands(paper: Paper): Command[] {
  return Object.entries(TURNS).map(([name, turn]) => ({
    id: `edit.${name}`,
    title: turn.title,
    icon: turn.icon,
    keys: [turn.key],
    run: () => turnDrawing(paper, turn),
  }));
}

export function shiftCommands(paper: Paper): Command[] {
  return Object.entries(DIRECTIONS).map(([name, by]) => ({
    id: `shift.${name}`,
    title: `Shift ${name.toLowerCase()}, wrapping round`,
    keys: [`Shift+Arrow${name}`],
    run: () => turnDrawing(paper, { title: "Shift", change: (grid) => shiftWrapping(grid, by), flips: 0 }),
  }));
}

function nudgeCommands(paper: Paper, enabled: () => boolean): Command[] {
  return Object.entries(DIRECTIONS).map(([name, by]) => ({
    id: `nudge.${name}`,
    title: `Nudge ${name.toLowerCase()}`,
    keys: [`Arrow${name}`],
    hidden: true,
    enabled,
    run: () =>
      editDrawing(paper, "Move", (drawing) =>
        drawing.selection ? moveSelected(drawing.grid, drawing.selection, by) : drawing,
      ),
  }));
}

export function editCommands(paper: Paper): Command[] {
  const hasSelection = (): boolean => desks.get(paper.path).selection !== undefined;
  const pasteInView = (): void => paste(paper, visibleCells(paper.path, drawingOf(paper).grid));

  return [
    { id: "edit.cut", title: "Cut", icon: Scissors, keys: ["Mod+X"], run: () => cut(paper) },
    // Text selected elsewhere, as in the console, is the browser's to copy.
    {
      id: "edit.copy",
      title: "Copy",
      icon: Copy,
      keys: ["Mod+C"],
      enabled: () => !getSelection()?.toString(),
      run: () => copy(paper),
    },
    {
      id: "edit.paste",
      title: "Paste",
      icon: ClipboardPaste,
      keys: ["Mod+V"],
      enabled: () => canPaste(paper),
      run: pasteInView,
    },
    {
      id: "edit.delete",
      title: "Delete",
      keys: ["Delete", "Backspace"],
      enabled: hasSelection,
      run: () => erase(paper),
    },
    {
      id: "edit.selectAll",
      title: "Select all",
      keys: ["Mod+A"],
      run: () => select(paper, invert(drawingOf(paper).grid)),
    },
    {
      id: "edit.deselect",
      title: "Select nothing",
      keys: ["Mod+D", "Escape", "Enter"],
      enabled: hasSelection,
      run: () => select(paper, undefined),
    },
    {
      id: "edit.invertSelection",
      title: "Invert the selection",
      keys: ["Shift+I"],
      run: () => select(paper, invert(drawingOf(paper).grid, drawingOf(paper).selection)),
    },
    ...transformCommands(paper),
    ...shiftCommands(paper),
    ...nudgeCommands(paper, hasSelection),
  ];
}
