// The letters that a text field offers to those with no keyboard.
import type { Area } from "../../graphics/index";
import type { Point } from "../../math/vec";
import { type Look, middleOf } from "./look";

export const GRID_COLUMNS = 13;

export interface GridKey {
  kind: "letter" | "erase" | "done";
  label: string;
  row: number;
  column: number;
  /** How many columns it covers. */
  span: number;
}

/** Letters in rows, and under them the two wide keys. With no letters there are no keys. */
export function gridKeys(letters: string, doneLabel: string): GridKey[] {
  const keys = Array.from(letters.normalize(), (label, index): GridKey => {
    return {
      kind: "letter",
      label,
      row: Math.floor(index / GRID_COLUMNS),
      column: index % GRID_COLUMNS,
      span: 1,
    };
  });
  if (keys.length === 0) return keys;

  const row = Math.ceil(keys.length / GRID_COLUMNS);
  keys.push({ kind: "erase", label: "", row, column: 0, span: 6 });
  keys.push({ kind: "done", label: doneLabel, row, column: 6, span: 7 });
  return keys;
}

export function rowsOf(keys: readonly GridKey[]): number {
  return (keys.at(-1)?.row ?? -1) + 1;
}

/** The place of the key that lies in a direction from another, going round at the edges. */
export function keyBeside(keys: readonly GridKey[], index: number, { x, y }: Point): number {
  const from = keys[index];
  const rows = rowsOf(keys);
  const row = keys.filter((key) => key.row === (from.row + y + rows) % rows);

  const column = from.column + Math.floor(from.span / 2);
  const next = x ? row.at((row.indexOf(from) + x) % row.length) : row.findLast((key) => key.column <= column);
  return keys.indexOf(next ?? from);
}

/** `first` is the area of the grid's first cell. */
export function areaOfKey({ row, column, span }: GridKey, first: Area): Area {
  const { x, y, width, height } = first;
  return { x: x + column * width, y: y + row * height, width: span * width, height };
}

export function drawKey(look: Look, key: GridKey, area: Area, isCurrent: boolean): void {
  const { screen, colors } = look;
  const ink = isCurrent ? look.highlight(area) : colors.text;
  const { x, y } = middleOf(area);

  if (key.kind === "erase") {
    look.arrow({ x: x - 4, y }, "left", ink);
    screen.fillRect(x - 3, y, 9, 1, ink);
  } else if (key.label === " ") {
    const corners = [
      { x: x - 3, y: y + 1 },
      { x: x - 3, y: y + 3 },
      { x: x + 2, y: y + 3 },
      { x: x + 2, y: y + 1 },
    ];
    screen.polyline(corners, ink);
  } else {
    look.text(key.label, area, ink, "center");
  }
}
