// The two ways to make a change: as unsaved edits, and on disk at once.
import { base64Of } from "../../../engine/base/base64";
import { encodeText } from "../../../engine/formats/files/text";
import type { Follower } from "../../../engine/formats/references/following";
import { currentText, isArt, isBroken, type OpenDocument, withText } from "../documents/document";
import { documentWithId, getDocument } from "../documents/store";
import { EMPTY_HISTORY, type SideEffect } from "../documents/undo-history";
import { kindOf } from "../project/store";
import type { ProjectReading } from "../references/reading";
import { type Change, type Member, remember } from "./change";
import { documentsWithin, type FileStep, withTheirFolders } from "./file-steps";
import { swapInEditors, swapOnDisk } from "./swapping";

/** A document's own steps wait on the far side of a change, so undo reaches them only through it. */
function member(here: OpenDocument, edited: OpenDocument): Member {
  return { here, other: { ...edited, history: EMPTY_HISTORY } };
}

interface Edits {
  label: string;
  /** The documents as they are to become. */
  documents: readonly OpenDocument[];
  spansArt?: boolean;
  effect?: SideEffect;
}

/** Edits several documents as one unsaved change. */
export function editTogether({ label, documents, spansArt = false, effect }: Edits): void {
  const members = documents.map((edited) => member(documentWithId(edited.id) ?? edited, edited));
  const change: Change = { id: crypto.randomUUID(), label, members, spansArt, effect };
  swapInEditors(change);
  remember(change);
}

export interface DiskChange {
  label: string;
  steps?: FileStep[];
  /** The edit that each file needs, and the files to try it on. */
  following?: { follower: Follower; reading: ProjectReading };
  effect?: SideEffect;
}

/** The same edit is made to the file and to its editor. Undefined if it changes neither. */
function followed(document: OpenDocument, follower: Follower): Member | undefined {
  const { path, disk } = document;
  const text = currentText(document);
  const shown = follower(text, path);
  const saved = disk && (disk.text === text ? shown : follower(disk.text, path));
  if (shown === text && saved === disk?.text) return undefined;

  const edited = shown === text && !isBroken(document) ? document : withText(document, shown, "");
  return member(document, { ...edited, disk: disk && { ...disk, text: saved ?? "" } });
}

/** Only for work that already has its turn. Gives undefined if there was nothing to do. */
export async function changeOnDisk({
  label,
  steps = [],
  following,
  effect,
}: DiskChange): Promise<Change | undefined> {
  const { follower = (text: string) => text, reading } = following ?? {};
  const members = (reading?.documents ?? []).flatMap((path) => {
    const document = getDocument(path);
    return (document && followed(document, follower)) ?? [];
  });
  const rewrites = [...(reading?.others ?? [])].flatMap(
    ([path, { text, style, revision }]): FileStep | [] => {
      const edited = follower(text, path);
      return edited === text
        ? []
        : { type: "write", path, base64: base64Of(encodeText(edited, style)), expect: revision };
    },
  );
  if (members.length + rewrites.length + steps.length === 0) return undefined;

  const going = steps.flatMap(({ type, path }) => (type === "remove" ? documentsWithin(path) : []));
  const change: Change = {
    id: crypto.randomUUID(),
    label,
    members,
    steps: withTheirFolders([...rewrites, ...steps]),
    spansArt:
      going.some(isArt) || steps.some(({ type, path }) => type === "write" && isArt({ kind: kindOf(path) })),
    takes: going.map(({ id }) => id),
    effect,
  };

  await swapOnDisk(change, undefined, () => {
    change.members = members.map((first) => {
      const now = documentWithId(first.here.id);
      return (now && now.text !== first.here.text && followed(now, follower)) || first;
    });
  });
  // Undoing it deletes what it has brought.
  const made = steps.flatMap(({ type, path }) => (type === "write" ? (getDocument(path)?.id ?? []) : []));
  remember(Object.assign(change, { takes: [...(change.takes ?? []), ...made] }));
  return change;
}
