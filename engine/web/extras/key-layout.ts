import type { DeviceRequests } from "../../console/device-requests";
import { usLabel } from "../../console/key-labels";
import type { DeviceParts, Extra } from "./extra";

/** Only Chromium has it, and only in a secure page that is not in another's frame. */
type WithLayout = Navigator & { keyboard?: { getLayoutMap?(): Promise<ReadonlyMap<string, string>> } };

/** The keys that differ between layouts. The digits are left, since even a French keyboard has them printed. */
const MOVABLE = /^(Key|Bracket|Intl|Back(quote|slash)|Minus|Equal|Semicolon|Quote|Comma|Period|Slash)/;

/** Keyboards for other scripts have the Latin letters too, which every game can print. */
const LATIN = /^[!-~¡-ÿ]$/;

/** Reports what is printed on the player's keys: from the browser if it tells, and from each key that is pressed. */
export class KeyLayout implements Extra {
  private readonly labels = new Map<string, string>();
  private readonly reported = new Map<string, string>();
  private isRead = false;

  constructor(private readonly parts: DeviceParts) {
    // Capturing puts a key's label before its press.
    addEventListener("keydown", (event) => this.keyDown(event), { ...parts.listenerOptions, capture: true });

    (navigator as WithLayout).keyboard?.getLayoutMap?.().then(
      (layout) => {
        for (const [code, key] of layout) this.learn(code, key);
      },
      () => undefined,
    );
  }

  follow({ readsLabels }: DeviceRequests): void {
    this.isRead = readsLabels;
    this.report();
  }

  releaseAll(): void {
    // A label that was reported may have to be taken back, so it is not simply forgotten.
    for (const code of this.reported.keys()) this.reported.set(code, "unknown");
  }

  private keyDown(event: KeyboardEvent): void {
    const isModified = ["Shift", "Control", "Alt", "AltGraph", "Meta"].some((key) =>
      event.getModifierState?.(key),
    );
    if (isModified || event.isComposing) return;

    this.learn(event.code, event.key);
    this.report();
  }

  private learn(code: string, key: string): void {
    if (!MOVABLE.test(code) || !LATIN.test(key)) return;

    const label = key.replace(/[a-zà-þ]/, (letter) => letter.toUpperCase());
    if (label !== usLabel(code)) this.labels.set(code, label);
    else if (this.labels.has(code)) this.labels.set(code, "");
  }

  private report(): void {
    if (!this.isRead) return;

    for (const [code, label] of this.labels) {
      if (label !== (this.reported.get(code) ?? ""))
        this.parts.queue.push({ type: "key-label", code, label });
      this.reported.set(code, label);
    }
  }
}
