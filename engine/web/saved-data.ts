import type { SavedData } from "../console/storage";

// Games on one site share its storage, so each keeps to its own key. Where storage is denied or
// full, the game still runs, and remembers until the page closes.
//
// The data is stored as a JSON object of texts. That escapes every quote again, and can double its length,
// so what does not fit that way is stored as lines: a JSON list of the keys, and then each key's text.

const keyOf = (id: string) => `tortuga:${id}`;

export function readSavedData(id: string): SavedData {
  try {
    const stored = localStorage.getItem(keyOf(id)) ?? "{}";
    if (stored[0] !== "[") return { ...JSON.parse(stored) };

    const [keys, ...texts] = stored.split("\n");
    return Object.fromEntries(JSON.parse(keys).map((key: string, at: number) => [key, texts[at]]));
  } catch {
    return {};
  }
}

/** A browser that has no room keeps what it had. */
function overflows(id: string, text: string): boolean {
  try {
    localStorage.setItem(keyOf(id), text);
    return false;
  } catch (error) {
    return (error as Error).name === "QuotaExceededError";
  }
}

/** Gives what stores the data. While the browser has no room for it, a notice on the stage says so. */
export function savedDataWriter(id: string, stage: HTMLElement): (saved: SavedData) => void {
  const notice = Object.assign(document.createElement("div"), {
    role: "status",
    textContent: "Not saved: this site's storage is full.",
  });
  notice.style.cssText =
    "position:absolute;inset:auto 0 0;z-index:1;padding:2em;font:16px/1.5 monospace;color:#fff;background:#a00d;pointer-events:none";

  return (saved) => {
    const isFull =
      overflows(id, JSON.stringify(saved)) &&
      overflows(id, [JSON.stringify(Object.keys(saved)), ...Object.values(saved)].join("\n"));
    if (isFull) stage.append(notice);
    else notice.remove();
  };
}
