import type { SavedData } from "../console/storage";

// Games on one site share its storage, so each keeps to its own key. Where storage is denied or
// full, the game still runs, and remembers until the page closes.

const keyOf = (id: string) => `tortuga:${id}`;

export function readSavedData(id: string): SavedData {
  try {
    return { ...JSON.parse(localStorage.getItem(keyOf(id)) ?? "{}") };
  } catch {
    return {};
  }
}

export function writeSavedData(id: string, saved: SavedData): void {
  try {
    localStorage.setItem(keyOf(id), JSON.stringify(saved));
  } catch {}
}
