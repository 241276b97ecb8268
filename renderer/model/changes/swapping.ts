// Swaps the two sides of a change: in the editors, and for a change to files on disk too, all or none.
import type { FileChange, Revision } from "../../../electron/host/contract";
import { encodeText } from "../../../engine/formats/files/text";
import { call } from "../../base/host/client";
import { openBundles, together, toggleBundle } from "../documents/bundles";
import { currentText, isBroken, isInConflict, type OpenDocument } from "../documents/document";
import { same } from "../documents/patch";
import { decodeVersion } from "../documents/reading";
import { saveNow, writeChange } from "../documents/saving";
import { dirtyDocuments, documentWithId, putDocuments } from "../documents/store";
import type { Direction } from "../documents/undo-history";
import { inProject } from "../project/store";
import type { Change, Member } from "./change";
import { followSteps, planSteps } from "./file-steps";

export function holdTheSame(one: OpenDocument, other: OpenDocument): boolean {
  return one.settled && !isBroken(one) && !isBroken(other)
    ? same(one.settled, other.settled)
    : one.text === other.text;
}

function present({ here }: Member): OpenDocument {
  const document = documentWithId(here.id);
  if (!document) throw new Error(`${here.path} is part of this change, and was deleted outside the studio.`);
  return document;
}

/** The document with another's contents and history. What it knows of the disk stays. */
function showing(now: OpenDocument, side: OpenDocument, direction?: Direction): OpenDocument {
  const { kind, text, original, parsed, settled, history, problems } = side;
  const asText = isBroken(side) || (now.asText && !isBroken(now));
  const travel = direction ? { direction } : now.travel;
  const next = {
    ...now,
    kind,
    text,
    original,
    parsed,
    asset: settled,
    settled,
    history,
    problems,
    asText,
    travel,
  };

  // Printing takes a while, and is needed only as text or if the file has been saved since that side was put away.
  if (!asText && side.disk?.text === now.disk?.text) return next;
  const printed = currentText(next);
  return asText || printed === now.disk?.text ? { ...next, text: printed, parsed: settled } : next;
}

function swapMembers(change: Change, documents: OpenDocument[], direction?: Direction): void {
  // A new change ends what could be redone, as any edit does.
  const before = change.members
    .map(present)
    .map((document) =>
      direction ? document : { ...document, history: { ...document.history, future: [] } },
    );
  putDocuments(change.members.map(({ other }, index) => showing(documents[index], other, direction)));
  change.members = change.members.map((member, index) => ({ here: present(member), other: before[index] }));
  change.effect?.[direction ?? "redo"]();
}

/** For a change with no steps. Without a direction it is made for the first time. */
export function swapInEditors(change: Change, direction?: Direction): void {
  const { id, label, spansArt, effect } = change;
  const changing = change.members.filter((member) => !holdTheSame(present(member), member.other));
  const members = new Set(changing.map(({ here }) => here.id));

  // Looking forgets the bundles that have nothing to save, which must not be mistaken for open ones.
  openBundles();
  swapMembers(change, change.members.map(present), direction);
  const back = effect && direction === "undo" ? { undo: effect.redo, redo: effect.undo } : effect;
  toggleBundle({ id, label, spansArt, members, effect: back });
}

/** Nothing is saved that the user did not save, unless the file has been saved since the last swap. */
function textToSave(member: Member): string | undefined {
  const { here, other } = member;
  const now = present(member);
  if (isInConflict(now) || now.disk?.isBinary)
    throw new Error(`${now.path} has to change too, and cannot as it stands. Open it to see why.`);

  const text = now.disk?.text === here.disk?.text ? other.disk?.text : currentText(other);
  return now.disk && text !== now.disk.text ? text : undefined;
}

/** Unsaved changes that the disk could not do without once this one is on it. */
async function saveWhatItNeeds(change: Change): Promise<void> {
  const savedSince = change.members.filter((member) => present(member).disk?.text !== member.here.disk?.text);
  const tied = savedSince.map(present).filter((document) => together([document]).bundles.length > 0);
  const remaps = change.spansArt ? openBundles().filter(({ spansArt }) => spansArt) : [];
  const remapped = dirtyDocuments().filter(({ id }) => remaps.some(({ members }) => members.has(id)));
  await saveNow([...tied, ...remapped]);
}

function onDisk(document: OpenDocument, text: string, revision: Revision): OpenDocument {
  const disk = decodeVersion(document.path, encodeText(text, document.disk?.style), revision);
  return { ...document, disk, base: revision };
}

/**
 * For a change with steps, in work that already has its turn. `refresh` may bring the members' other
 * sides up to date with what was typed while the host was at work.
 */
export async function swapOnDisk(change: Change, direction?: Direction, refresh?: () => void): Promise<void> {
  const { steps = [] } = change;
  await saveWhatItNeeds(change);
  const act = crypto.randomUUID();
  const planned = await planSteps(steps, act);

  const texts = change.members.map(textToSave);
  const writes = change.members.map(present).flatMap(({ path, disk }, index): FileChange | [] => {
    const text = texts[index];
    return text === undefined ? [] : writeChange(path, text, disk);
  });
  const revisions = await call("files.change", {
    ...inProject(),
    changes: [...writes, ...planned.changes],
    act,
  });

  refresh?.();
  const documents = change.members.map(present).map((document, index) => {
    const text = texts[index];
    return text === undefined ? document : onDisk(document, text, revisions[document.path]);
  });
  swapMembers(change, documents, direction);
  change.steps = planned.inverse(revisions);
  await followSteps(steps);
}
