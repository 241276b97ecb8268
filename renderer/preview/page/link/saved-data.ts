// A sandboxed frame has no storage, so the cart's saved data is one of the project's records.
import { readRecord, writeRecord } from "../../../model/project/records";
import { isSavedData, type SavedData } from "../../messages/frame-messages";

const RECORD = "saved-data";

/** A cart may save at every tick; the disk hears of it no more often than this. */
const SPACING_MILLISECONDS = 250;

let newest: SavedData | undefined;
let writing = false;

export async function loadSavedData(): Promise<SavedData> {
  const stored = newest ?? (await readRecord(RECORD));
  return isSavedData(stored) ? stored : {};
}

export async function storeSavedData(saved: SavedData): Promise<void> {
  newest = saved;
  if (writing) return;

  writing = true;
  let written: SavedData | undefined;
  while (written !== newest) {
    written = newest;
    await writeRecord(RECORD, written);
    await new Promise((resume) => setTimeout(resume, SPACING_MILLISECONDS));
  }
  writing = false;
}
