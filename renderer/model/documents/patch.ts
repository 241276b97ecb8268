// The difference between two documents. It is found by comparing them, so no tool writes its own
// inverse, and it holds only what changed.
import type { Cells } from "../../../engine/graphics/grid";
import { CellScan } from "./cell-scan";

interface Run {
  start: number;
  before: Cells;
  after: Cells;
}

export type Patch =
  | { type: "value"; before: unknown; after: unknown }
  | { type: "cells"; runs: Run[] }
  | { type: "fields"; fields: [key: string, patch: Patch][] };

export type Side = "before" | "after";

type Container = Record<string, unknown>;

/** Changes closer than this share a run, which costs less than starting another. */
const RUN_GAP = 64;

function isCells(value: unknown): value is Cells {
  return value instanceof Uint8Array || value instanceof Uint16Array;
}

function isContainer(value: unknown): value is Container {
  return typeof value === "object" && value !== null && !isCells(value);
}

function areComparableCells(a: Cells, b: Cells): boolean {
  return a.constructor === b.constructor && a.length === b.length;
}

/** Order counts, since it shows in the file. */
function haveSameKeys(a: Container, b: Container): boolean {
  const [left, right] = [Object.keys(a), Object.keys(b)];
  return (
    Array.isArray(a) === Array.isArray(b) &&
    left.length === right.length &&
    left.every((key, index) => key === right[index])
  );
}

function changedRuns(before: Cells, after: Cells): Run[] {
  const runs: Run[] = [];
  const scan = new CellScan(before, after);
  for (let start = scan.next(0); start >= 0; ) {
    let end = start + 1;
    for (let next = end; next < before.length && next < end + RUN_GAP; next++) {
      if (before[next] !== after[next]) end = next + 1;
    }
    runs.push({ start, before: before.slice(start, end), after: after.slice(start, end) });
    start = scan.next(end);
  }
  return runs;
}

/** Undefined when the two hold the same. */
export function diff(before: unknown, after: unknown): Patch | undefined {
  if (Object.is(before, after)) return undefined;

  if (isCells(before) && isCells(after) && areComparableCells(before, after)) {
    const runs = changedRuns(before, after);
    return runs.length > 0 ? { type: "cells", runs } : undefined;
  }

  if (isContainer(before) && isContainer(after) && haveSameKeys(before, after)) {
    const fields = Object.keys(before).flatMap((key): [string, Patch][] => {
      const patch = diff(before[key], after[key]);
      return patch ? [[key, patch]] : [];
    });
    return fields.length > 0 ? { type: "fields", fields } : undefined;
  }

  return { type: "value", before, after };
}

/** Whether the two hold the same. It stops at the first difference. */
export function same(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;

  if (isCells(a) && isCells(b) && areComparableCells(a, b)) return new CellScan(a, b).next(0) < 0;

  return (
    isContainer(a) &&
    isContainer(b) &&
    haveSameKeys(a, b) &&
    Object.keys(a).every((key) => same(a[key], b[key]))
  );
}

function withFields(container: Container, fields: (readonly [string, unknown])[]): unknown {
  const changed = Object.fromEntries(fields);
  return Array.isArray(container) ? Object.assign([...container], changed) : { ...container, ...changed };
}

/**
 * The patch's `side`, made from the value on its other side. What the patch does not touch is shared.
 * A caller that never looks at a value again may pass `own`: cells are then copied into it once, and after that changed in place.
 */
export function applyPatch<Value>(value: Value, patch: Patch, side: Side, own?: WeakSet<Cells>): Value {
  if (patch.type === "value") return patch[side] as Value;

  if (patch.type === "cells") {
    const cells = own?.has(value as Cells) ? (value as Cells) : (value as Cells).slice();
    own?.add(cells);
    for (const run of patch.runs) cells.set(run[side], run.start);
    return cells as Value;
  }

  const container = value as Container;
  const fields = patch.fields.map(
    ([key, inner]) => [key, applyPatch(container[key], inner, side, own)] as const,
  );
  return withFields(container, fields) as Value;
}

/** A copy of a document or a patch with every array of cells in it passed through `change`. */
export function mapCells<Value>(value: Value, change: (cells: Cells) => Cells): Value {
  if (isCells(value)) return change(value) as Value;
  if (!isContainer(value)) return value;

  const fields = Object.entries(value).map(([key, inner]) => [key, mapCells(inner, change)] as const);
  return withFields(value, fields) as Value;
}

/** The bytes of cells that a value holds on to. */
export function weigh(value: unknown): number {
  if (isCells(value)) return value.byteLength;
  return isContainer(value) ? Object.values(value).reduce<number>((sum, inner) => sum + weigh(inner), 0) : 0;
}
