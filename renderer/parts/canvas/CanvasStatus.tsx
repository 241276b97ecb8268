import { Grid3x3, Scan, ZoomIn, ZoomOut } from "lucide-react";
import type { ReactNode } from "react";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { setPreferences, usePreferences } from "../../base/preferences/store";
import { boxBetween, cellOf, contains, type Point } from "../grids/grids";
import { fitView, usePointer, viewportOf, views, zoomView } from "./views";

function viewCommands(path: string): Command[] {
  return [
    {
      id: "view.grid",
      title: "Show the grid",
      icon: Grid3x3,
      keys: ["Mod+'", "Shift+G"],
      checked: () => usePreferences.getState().grid,
      run: () => setPreferences({ grid: !usePreferences.getState().grid }),
    },
    { id: "view.fit", title: "Fit the picture", icon: Scan, keys: ["Mod+0", "F"], run: () => fitView(path) },
    {
      id: "view.zoomOut",
      title: "Zoom out",
      icon: ZoomOut,
      keys: ["Mod+-", "Shift+Z"],
      run: () => zoomView(path, -1),
    },
    {
      id: "view.zoomIn",
      title: "Zoom in",
      icon: ZoomIn,
      keys: ["Mod+Plus", "Mod+=", "Z"],
      run: () => zoomView(path, 1),
    },
  ];
}

interface CanvasStatusProps {
  path: string;
  hint: string;
  /** What is in a cell, in words. */
  describe?(cell: Point): string;
}

function Readout({ path, describe }: Omit<CanvasStatusProps, "hint">): ReactNode {
  const { at, from } = usePointer();
  const { subject } = views.use(path);
  const cell = at && cellOf(at);
  if (!cell || (!from && !contains(subject, cell.x, cell.y))) return `${subject.width} × ${subject.height}`;

  const dragged = from && boxBetween(cellOf(from), cell);
  const detail = dragged ? `${dragged.width} × ${dragged.height}` : describe?.(cell);
  return `${cell.x}, ${cell.y}${detail ? ` · ${detail}` : ""}`;
}

/** The bar under a canvas: the cell under the pointer, a hint for the tool, and the view's controls. */
export function CanvasStatus({ path, hint, describe }: CanvasStatusProps): ReactNode {
  const view = views.use(path);
  usePreferences((preferences) => preferences.grid);
  const commands = viewCommands(path);
  useCommands(commands);

  const [grid, fit, zoomOut, zoomIn] = commands;
  const percent = (100 * viewportOf(view).zoom) / view.subject.cellPixels;
  return (
    <div className="bar canvas-status">
      <output className="readout" aria-label="Pointer position" aria-live="off">
        <Readout path={path} describe={describe} />
      </output>
      <span className="canvas-hint" title={hint}>
        {hint}
      </span>
      <CommandButton small side="top" command={grid} />
      <CommandButton small side="top" command={fit} />
      <CommandButton small side="top" command={zoomOut} />
      <output className="zoom-level" aria-label="Zoom" aria-live="off">
        {Math.round(percent)}%
      </output>
      <CommandButton small side="top" command={zoomIn} />
    </div>
  );
}
