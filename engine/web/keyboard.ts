import { KEY_BUTTONS } from "../console/button-sources";
import type { EventQueue } from "./event-queue";

/** Keys that would scroll the page or start a search in it. Tab is left, as the way out by keyboard. */
const CAPTURED = /^(Arrow|Page|Space|Home|End|Backspace|Slash|Quote)/;
const MODIFIER = /^(Control|Alt|Meta)/;

type KeyEvent = Pick<KeyboardEvent, "code" | "ctrlKey" | "metaKey" | "altKey" | "preventDefault">;

/** Reports keys, and the buttons of player 1 that they stand for. */
export class Keyboard {
  /** Whether a key now belongs to a text box, and so presses no button. */
  isText?: (code: string) => boolean;

  private readonly held = new Set<string>();

  constructor(private readonly queue: EventQueue) {}

  keyDown(event: KeyEvent): void {
    const { code } = event;
    const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !MODIFIER.test(code);
    if (isShortcut || !code) return;

    if (CAPTURED.test(code) && !this.isText?.(code)) event.preventDefault();
    this.change(code, true);
  }

  keyUp({ code }: KeyEvent): void {
    // macOS does not report keys that come up while Command is down.
    if (code?.startsWith("Meta")) this.releaseAll();
    else this.change(code, false);
  }

  releaseAll(): void {
    for (const code of this.held) this.change(code, false);
  }

  change(code: string, down: boolean): void {
    if (this.held.has(code) === down) return;
    if (down) this.held.add(code);
    else this.held.delete(code);

    const button = KEY_BUTTONS[code];
    if (button) this.queue.hold(1, button, code, down && !this.isText?.(code));
    this.queue.push({ type: "key", code, down });
  }
}
