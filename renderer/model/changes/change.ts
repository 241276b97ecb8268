// What the user did as one act, however many files it touched.
//
// A change holds the side of itself that is not showing. Making it, undoing it and redoing it are all the
// same step: the two sides swap places. So undo gives back every file exactly, with its own undo history.
import { create } from "zustand";
import type { OpenDocument } from "../documents/document";
import type { Direction, SideEffect } from "../documents/undo-history";
import type { FileStep } from "./file-steps";

export interface Member {
  /** The document as the last swap left it. If it differs now, later edits are in the way. */
  here: OpenDocument;
  /** What the next swap makes of it. */
  other: OpenDocument;
}

export interface Change {
  id: string;
  /** As it reads after "Undo", such as "rename hero.spr". */
  label: string;
  members: Member[];
  /** What the next swap does to files. A change with these is saved as it is made; any other is an unsaved edit. */
  steps?: FileStep[];
  /** Whether it renumbers the art's colours, or brings or takes a file of art. */
  spansArt: boolean;
  /** The ids of the documents that it deletes or brings back. */
  takes?: readonly number[];
  effect?: SideEffect;
}

const MOST_CHANGES = 100;

/** The changes that can be undone and redone. In each, the next is the last. */
export const useChanges = create<Record<Direction, readonly Change[]>>(() => ({ undo: [], redo: [] }));

function idsOf({ members, takes = [] }: Change): number[] {
  return [...members.map(({ here }) => here.id), ...takes];
}

/** Whether the order of the two matters. */
function overlap(one: Change, other: Change): boolean {
  if ((one.steps && other.steps) || (one.spansArt && other.spansArt)) return true;

  const ids = new Set(idsOf(one));
  return idsOf(other).some((id) => ids.has(id));
}

/** The change, and those after it in the list that depend on it, in the list's order. */
function withDependants(first: Change, list: readonly Change[]): Change[] {
  const found = [first];
  for (const change of list.slice(list.indexOf(first) + 1)) {
    if (found.some((earlier) => overlap(earlier, change))) found.push(change);
  }
  return found;
}

/** What must be undone or redone to get to the change, in that order. It ends with the change itself. */
export function wayTo(change: Change, direction: Direction): Change[] {
  return withDependants(change, useChanges.getState()[direction]).reverse();
}

export function remember(change: Change): void {
  useChanges.setState(({ undo }) => ({ undo: [...undo, change].slice(-MOST_CHANGES), redo: [] }));
}

export function noteTravel(change: Change, direction: Direction): void {
  const back = direction === "undo" ? "redo" : "undo";
  useChanges.setState((lists) => ({
    [direction]: lists[direction].filter((other) => other !== change),
    [back]: [...lists[back], change],
  }));
}
