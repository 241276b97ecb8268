import { applyPatch, diff, type Patch, weigh } from "./patch";

export type Direction = "undo" | "redo";

/** What else an edit did, outside its documents: a selection that moved, or a brush renumbered with its palette. */
export interface SideEffect {
  undo(): void;
  redo(): void;
}

export interface Step {
  label: string;
  /** Missing when the step has only its side effect. */
  patch?: Patch;
  bytes: number;
  effect?: SideEffect;
}

export interface UndoHistory {
  past: readonly Step[];
  future: readonly Step[];
}

export const EMPTY_HISTORY: UndoHistory = { past: [], future: [] };

const MOST_STEPS = 1000;
const MOST_BYTES = 256 * 1024 * 1024;

/** Drops the oldest steps beyond the limits, but never the newest. */
function bounded(steps: Step[]): Step[] {
  let bytes = 0;
  const firstTooOld = steps.findLastIndex((step, index) => {
    bytes += step.bytes;
    return index < steps.length - 1 && bytes > MOST_BYTES;
  });
  return steps.slice(firstTooOld + 1).slice(-MOST_STEPS);
}

/** The history with one more step, unless nothing changed. */
export function record<Value>(
  history: UndoHistory,
  change: { before: Value; after: Value; label: string; effect?: SideEffect },
): UndoHistory {
  const { before, after, label, effect } = change;
  const patch = diff(before, after);
  if (!patch && !effect) return history;

  return { past: bounded([...history.past, { label, patch, bytes: weigh(patch), effect }]), future: [] };
}

interface Travel<Value> {
  value: Value;
  history: UndoHistory;
  step: Step;
}

export function stepBack<Value>(value: Value, { past, future }: UndoHistory): Travel<Value> | undefined {
  const step = past.at(-1);
  if (!step) return undefined;

  const history = { past: past.slice(0, -1), future: [...future, step] };
  return { value: step.patch ? applyPatch(value, step.patch, "before") : value, history, step };
}

export function stepForward<Value>(value: Value, { past, future }: UndoHistory): Travel<Value> | undefined {
  const step = future.at(-1);
  if (!step) return undefined;

  const history = { past: [...past, step], future: future.slice(0, -1) };
  return { value: step.patch ? applyPatch(value, step.patch, "after") : value, history, step };
}
