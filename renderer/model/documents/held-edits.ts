// Unsaved edits that the journal cannot take are held in the browser, until a page can put them in it.
import type { JournalEntry } from "../../../electron/host/contract";
import { call } from "../../base/host/client";
import { withRecordsAt } from "../../base/host/earlier-addresses";
import {
  deleteRecord,
  type HeldRecords,
  putRecord,
  recordsHere,
  type SealedRecord,
} from "../../base/host/held-records";
import { windowId } from "../../base/host/launch";
import { importKey, seal, unseal } from "../../base/host/sealing";
import { inProject } from "../project/store";

/** This is stored, so a change to its shape raises `format`. */
interface HeldEdits {
  format: 1;
  window: string;
  project: string;
  /** The folder's identity, by which it is known under a new name. */
  folder: string | null;
  /** All of the window's unsaved edits. What else its journal holds is out of date. */
  entries: JournalEntry[];
}

let sealing: { key: CryptoKey; folder: string | null } | undefined;

/** Rejects if the browser has no room or keeps nothing. */
export async function holdEdits(entries: JournalEntry[]): Promise<void> {
  if (!sealing) throw new Error("There is no key to seal the edits with.");

  const held: HeldEdits = { format: 1, window: windowId, ...inProject(), folder: sealing.folder, entries };
  await putRecord(await seal(sealing.key, windowId, held));
}

export function dropHeldEdits(): Promise<void> {
  return deleteRecord(windowId);
}

/** Puts the record in the journal, if it is this project's and its window is not there to do that. */
async function adopt(record: SealedRecord): Promise<boolean> {
  const held = sealing && (await unseal<HeldEdits>(sealing.key, record));
  if (held?.format !== 1) return false;

  const isOurs = held.project === inProject().project || (held.folder && held.folder === sealing?.folder);
  if (!isOurs) return false;
  return call("journal.adopt", {
    ...inProject(),
    window: windowId,
    from: held.window,
    entries: held.entries,
  });
}

/**
 * Moves into the journal what other pages have held for this project, at this address and at earlier ones, and says
 * whether there was any. What cannot be moved now stays held. `withOwn` is for a page that has been reloaded.
 */
export async function collectHeldEdits({ withOwn }: { withOwn: boolean }): Promise<boolean> {
  const { key, folder, origins } = await call("handover.begin", inProject());
  let wasAny = false;

  async function collect(records: HeldRecords): Promise<boolean> {
    const taken: SealedRecord[] = [];
    for (const record of await records.list()) {
      if ((withOwn || record.window !== windowId) && (await adopt(record))) taken.push(record);
    }
    wasAny ||= taken.length > 0;
    return records.remove(taken);
  }

  sealing = key === null ? undefined : { key: await importKey(key), folder };
  const [areEmptied] = await Promise.all([
    Promise.all(origins.map((origin) => withRecordsAt(origin, collect).catch(() => false))),
    collect(recordsHere).catch(() => false),
  ]);
  await call("handover.end", { emptied: origins.filter((_, index) => areEmptied[index]) });
  return wasAny;
}
