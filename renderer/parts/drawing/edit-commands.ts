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
import { desks, drawingOf, editDrawing, type Paper, select } from "./paper";
import { invert } from "./selection";

const DIRECTIONS: Record<string, Point> = {
  Left: { x: -1, y: 0 },
  Right: { x: 1, y: 0 },
  Up: { x: 0, y: -1 },
  Down: { x: 0, y: 1 },
};

/** Works on the selection, or with none on the whole grid. What a turn pushes outside stays lifted, to be moved. */
function transform(paper: Paper, label: string, change: (grid: Grid) => Grid): void {
  const { grid, selection } = drawingOf(paper);
  const changed = selection ? transformSelected(grid, selection, change) : { grid: change(grid) };

  if (changed.grid.width === grid.width) editDrawing(paper, label, () => changed);
  else if (paper.turnAll) paper.turnAll(label, change);
  else
    throw new Error(
      "It is not square, so rotating all of it would cut cells off. Select the part to rotate.",
    );
}

export function transformCommands(paper: Paper): Command[] {
  const command = (
    id: string,
    title: string,
    icon: Command["icon"],
    keys: string,
    change: (grid: Grid) => Grid,
  ): Command => ({
    id: `edit.${id}`,
    title,
    icon,
    keys: [keys],
    run: () => transform(paper, title, change),
  });

  return [
    command("flipHorizontally", "Flip horizontally", FlipHorizontal2, "Shift+H", flipHorizontally),
    command("flipVertically", "Flip vertically", FlipVertical2, "Shift+V", flipVertically),
    command("rotateRight", "Rotate right", RotateCw, "R", rotateClockwise),
    command("rotateLeft", "Rotate left", RotateCcw, "Alt+R", rotateAnticlockwise),
  ];
}

export function shiftCommands(paper: Paper): Command[] {
  return Object.entries(DIRECTIONS).map(([name, by]) => ({
    id: `shift.${name}`,
    title: `Shift ${name.toLowerCase()}, wrapping round`,
    keys: [`Shift+Arrow${name}`],
    run: () => transform(paper, "Shift", (grid) => shiftWrapping(grid, by)),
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
