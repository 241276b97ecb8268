// Undoing and redoing changes, from any of their files.

import { nameOf } from "../../../engine/formats/files/project-paths";
import { count } from "../../base/ui/count";
import { askChoice } from "../../base/ui/questions";
import { announce, reportFailure } from "../../base/ui/toasts";
import { inTurn } from "../documents/disk-queue";
import type { OpenDocument } from "../documents/document";
import { isOnlyText } from "../documents/document";
import { redo, undo } from "../documents/editing";
import { keepInHistory } from "../documents/saving";
import { documentWithId, getDocument } from "../documents/store";
import type { Direction } from "../documents/undo-history";
import { type Change, type Member, noteTravel, useChanges, wayTo } from "./change";
import { holdTheSame, swapInEditors, swapOnDisk } from "./swapping";

const MOST_NAMED = 4;

/** "a.spr, b.spr and 3 more files". */
export function nameFiles(files: readonly (string | { path: string })[]): string {
  const names = [...new Set(files.map((file) => nameOf(typeof file === "string" ? file : file.path)))];
  const shown =
    names.length > MOST_NAMED + 1
      ? [...names.slice(0, MOST_NAMED), count(names.length - MOST_NAMED, "more file")]
      : names;
  return new Intl.ListFormat("en-GB").format(shown);
}

/** The documents with edits of their own that would be swapped away along with the changes. */
function editedSince(way: readonly Change[]): OpenDocument[] {
  const reached = new Map<number, OpenDocument>();

  return way.flatMap(({ members, steps = [] }) => [
    ...members.flatMap(({ here, other }) => {
      const now = reached.get(here.id) ?? documentWithId(here.id);
      reached.set(here.id, other);
      return now && !holdTheSame(now, here) ? now : [];
    }),
    ...steps.flatMap((step) => {
      if (step.type !== "remove" || !step.made) return [];

      const now = getDocument(step.path);
      return now && !reached.has(now.id) && (now.dirty || now.disk?.revision !== step.made) ? now : [];
    }),
  ]);
}

async function agreesTo(
  way: readonly Change[],
  edited: readonly OpenDocument[],
  direction: Direction,
): Promise<boolean> {
  const others = way.slice(0, -1).map(({ label }) => `“${label}”`);
  const obstacles = [...(edited.length > 0 ? [`your edits to ${nameFiles(edited)}`] : []), ...others];
  if (obstacles.length === 0) return true;

  const [verb, back] = direction === "undo" ? ["Undo", "Redo"] : ["Redo", "Undo"];
  const answer = await askChoice({
    title: `${verb} more than “${way.at(-1)?.label}”?`,
    message: `It changed several files, and can only be ${direction}ne whole. In the way: ${obstacles.join("; ")}. ${back} takes you back to where you are now.`,
    confirm: `${verb} all of it`,
  });
  return answer !== undefined;
}

/** Undoes or redoes the change whole. If other work is in the way, it asks first. */
export async function travel(change: Change, direction: Direction): Promise<void> {
  const isNext = (each: Change): boolean => useChanges.getState()[direction].includes(each);
  if (!isNext(change)) return;

  const way = wayTo(change, direction);
  const edited = editedSince(way);
  if (!(await agreesTo(way, edited, direction))) return;

  await inTurn(async () => {
    for (const document of edited) if (document.dirty) await keepInHistory(document);
    for (const each of way.filter(isNext)) {
      if (each.steps) await swapOnDisk(each, direction);
      else swapInEditors(each, direction);
      noteTravel(each, direction);
    }
    // Most of what has changed is out of sight.
    announce(`${direction === "undo" ? "Undone" : "Redone"}: ${change.label}.`);
  });
}

/** The change that is the file's next step in that direction, if its next step is not one of its own. */
export function changeAt(path: string, direction: Direction): Change | undefined {
  const document = getDocument(path);
  if (!document) return undefined;

  const memberIn = ({ members }: Change): Member | undefined =>
    members.find(({ here }) => here.id === document.id);
  const change = useChanges.getState()[direction].findLast(memberIn);
  const here = change && memberIn(change)?.here;
  const ownSteps = document.asText ? [] : document.history[direction === "undo" ? "past" : "future"];
  if (!here || ownSteps.length > 0) return undefined;

  const isText = !document.settled || document.asText || isOnlyText(document.kind);
  return holdTheSame(document, here) || (direction === "undo" && !isText) ? change : undefined;
}

/** One step for an asset's own editor. */
export function stepIn(path: string, direction: Direction): Promise<void> | void {
  const change = changeAt(path, direction);
  return change ? travel(change, direction) : (direction === "undo" ? undo : redo)(path);
}

/** The latest change to the project's files, which is what the tree undoes. */
export function nextFileChange(direction: Direction): Change | undefined {
  return useChanges.getState()[direction].findLast(({ steps }) => steps);
}

/** Says what was done, with a way back. */
export function offerUndo(change: Change | undefined, message: string): void {
  if (change) announce(message, { label: "Undo", run: () => travel(change, "undo").catch(reportFailure) });
}
