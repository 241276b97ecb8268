// While the object tool is in hand, the keys that work on a selection work on objects.
import { ClipboardPaste, Copy, Scissors } from "lucide-react";
import type { MapObject } from "../../../engine/base/game-data";
import type { Command } from "../../base/commands/registry";
import { visibleCells } from "../../parts/canvas/views";
import { contains } from "../../parts/grids/grids";
import type { MapSession } from "./map-session";
import { declaredTypes } from "./object-catalog";
import { moved, withCopies, without } from "./object-edits";
import {
  addedTo,
  editObjects,
  pickedProperty,
  selectionOf,
  selectObjects,
  stopPicking,
} from "./object-selection";

const NUDGES = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };

let clipboard: readonly MapObject[] = [];

export function removeObjects(session: MapSession, indices: readonly number[]): void {
  const label = indices.length === 1 ? "Delete object" : "Delete objects";
  editObjects(session, label, without(session.map.objects, indices, declaredTypes()), []);
}

/** Copies land where they were if that is in view, or else in its middle, and never exactly on their like. */
function paste(session: MapSession): void {
  const { path, map, tileSize } = session;
  const [first] = clipboard;
  const view = visibleCells(path, map);
  const [column, row] = [first.x / tileSize - view.x, first.y / tileSize - view.y];
  const by = contains(view, column, row)
    ? { x: 0, y: 0 }
    : { x: Math.round(view.width / 2 - column) * tileSize, y: Math.round(view.height / 2 - row) * tileSize };

  const isUnder = ({ type, x, y }: MapObject): boolean =>
    type === first.type && x === first.x + by.x && y === first.y + by.y;
  while (map.objects.some(isUnder)) by.x += tileSize;

  const objects = withCopies(map.objects, clipboard, by, declaredTypes());
  editObjects(session, "Paste objects", objects, addedTo(session, objects));
}

export function objectCommands(session: MapSession): Command[] {
  const { path, map, tileSize } = session;
  const selection = selectionOf(session);
  const enabled = (): boolean => selection.length > 0;
  const remove = (): void => removeObjects(session, selection);

  function copy(): void {
    clipboard = selection.map((index) => map.objects[index]);
  }

  function cut(): void {
    copy();
    remove();
  }

  const nudges = Object.entries(NUDGES).flatMap(([name, [x, y]]): Command[] => {
    const nudge = (step: number) => (): void =>
      editObjects(session, "Move object", moved(map.objects, selection, { x: x * step, y: y * step }));
    const way = name.toLowerCase();
    return [
      {
        id: `nudge.${name}`,
        title: `Nudge ${way}`,
        keys: [`Arrow${name}`],
        hidden: true,
        enabled,
        run: nudge(1),
      },
      {
        id: `shift.${name}`,
        title: `Move a tile ${way}`,
        keys: [`Shift+Arrow${name}`],
        enabled,
        run: nudge(tileSize),
      },
    ];
  });

  return [
    { id: "edit.cut", title: "Cut", icon: Scissors, keys: ["Mod+X"], enabled, run: cut },
    {
      id: "edit.copy",
      title: "Copy",
      icon: Copy,
      keys: ["Mod+C"],
      enabled: () => enabled() && !getSelection()?.toString(),
      run: copy,
    },
    {
      id: "edit.paste",
      title: "Paste",
      icon: ClipboardPaste,
      keys: ["Mod+V"],
      enabled: () => clipboard.length > 0,
      run: () => paste(session),
    },
    { id: "edit.delete", title: "Delete", keys: ["Delete", "Backspace"], enabled, run: remove },
    {
      id: "edit.selectAll",
      title: "Select all",
      keys: ["Mod+A"],
      run: () => selectObjects(path, [...map.objects.keys()]),
    },
    {
      id: "edit.deselect",
      title: "Select nothing",
      keys: ["Mod+D", "Escape", "Enter"],
      enabled,
      run: () => (pickedProperty(session) === undefined ? selectObjects(path, []) : stopPicking()),
    },
    ...nudges,
  ];
}
