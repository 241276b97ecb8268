import { isTypingKey } from "../../console/button-sources";
import type { DeviceRequests } from "../../console/device-requests";
import type { DeviceParts, Extra } from "./extra";

/** Of one paste, or one word from an input method. */
const MOST_CHARACTERS = 1000;

/** The box always holds this, since a phone's keyboard says nothing of a Backspace with nothing to delete. */
const FILLER = "\u200b";

/** The key code of a key that an input method, or a phone's keyboard, has taken for itself. */
const TAKEN = 229;

/** It shows only while a word is being composed. Below 16px, an iPhone would zoom in on it. */
const BOX_STYLE =
  "position:absolute;left:50%;top:30%;width:12em;margin-left:-6em;padding:4px 0;border:0;outline:0;resize:none;" +
  "overflow:hidden;white-space:pre;text-align:center;font:16px sans-serif;color:#fff;background:#000c;" +
  "opacity:0;pointer-events:none;user-select:text;-webkit-user-select:text";

/** One line with no control characters. */
function plainLine(text: string): string {
  const characters = [...text.slice(0, 2 * MOST_CHARACTERS).replace(/[\t\r\n]+/g, " ")];
  return characters
    .filter((each) => each >= " " && (each < "\x7f" || each > "\x9f") && each !== FILLER)
    .slice(0, MOST_CHARACTERS)
    .join("");
}

/** Windows reports AltGr as Ctrl with Alt, and on a Mac, Option types. */
function isShortcut(event: KeyboardEvent): boolean {
  if (event.getModifierState("AltGraph")) return false;
  return (
    event.metaKey || (event.ctrlKey ? !event.altKey : event.altKey && !/Mac|iP/.test(navigator.platform))
  );
}

/**
 * Reports typed text. While the game is typing, a hidden text box has the focus, since dead keys, input methods
 * and a phone's keyboard work only in one. At other times the keys themselves say what they type.
 */
export class TextEntry implements Extra {
  private readonly box = document.createElement("textarea");
  private isRead = false;
  private isTyping = false;
  private isComposing = false;
  /** Whether a key has gone down since typing began. The key that opened a text box must not repeat into it. */
  private hasFreshKey = false;

  constructor(private readonly parts: DeviceParts) {
    const { box } = this;
    const options = parts.listenerOptions;
    box.style.cssText = BOX_STYLE;
    Object.assign(box, { rows: 1, spellcheck: false, ariaLabel: "Text for the game" });
    for (const help of ["autocomplete", "autocorrect", "autocapitalize"]) box.setAttribute(help, "off");
    box.enterKeyHint = "done";

    parts.keyboard.isText = (code) => this.isTyping && isTypingKey(code);
    box.addEventListener("keydown", (event) => this.keyInBox(event), options);
    box.addEventListener("input", (event) => this.changed((event as InputEvent).inputType), options);
    box.addEventListener("compositionstart", () => this.compose(true), options);
    box.addEventListener("compositionend", () => this.compose(false), options);
    addEventListener("keydown", (event) => this.keyOutsideBox(event), options);
    addEventListener("paste", (event) => this.paste(event), options);

    // A phone opens its keyboard only for a focus that is given within a tap, so each tap gives it again.
    for (const type of ["pointerup", "click"]) addEventListener(type, () => this.takeFocus(), options);
    options.signal?.addEventListener("abort", () => box.remove());
  }

  follow({ isTyping, readsText }: DeviceRequests): void {
    this.isRead = readsText;
    if (isTyping !== this.isTyping) this.turn(isTyping);

    // The focus is never taken from the page around the game, such as the studio's editor.
    if (isTyping && document.hasFocus()) this.takeFocus();
  }

  private turn(isTyping: boolean): void {
    const { box } = this;
    const { canvas } = this.parts.display;
    const hadFocus = document.hasFocus() && document.activeElement === box;

    this.isTyping = isTyping;
    this.hasFreshKey = false;
    canvas.tabIndex = isTyping ? -1 : 0;

    if (isTyping) canvas.after(box);
    else {
      if (hadFocus) canvas.focus({ preventScroll: true });
      box.remove();
    }
    this.compose(false);
  }

  private takeFocus(): void {
    const { activeElement, body } = document;
    const isFree = activeElement === body || activeElement === this.parts.display.canvas;
    if (this.isTyping && isFree) this.box.focus({ preventScroll: true });
  }

  private keyInBox(event: KeyboardEvent): void {
    const { key, code, repeat } = event;
    if (event.isComposing || event.keyCode === TAKEN) {
      event.stopPropagation();
      return;
    }

    // These are the game's, and leave the box as it is. A phone names them, but gives them no place.
    const isEditing = /^(Backspace|Delete|Enter|Home|End)$/.test(key);
    if (isEditing && !code) this.tap(key);

    this.hasFreshKey ||= !repeat;
    if (isEditing || !this.hasFreshKey) event.preventDefault();
  }

  private keyOutsideBox(event: KeyboardEvent): void {
    // Every key that types nothing has a name of several letters.
    const isCharacter = [...(event.key ?? "")].length === 1;
    if (event.target !== this.box && isCharacter && !isShortcut(event)) this.report(event.key);
  }

  private paste(event: ClipboardEvent): void {
    event.preventDefault();
    this.report(event.clipboardData?.getData("text/plain") ?? "");
  }

  private compose(isComposing: boolean): void {
    this.isComposing = isComposing;
    this.box.style.opacity = isComposing ? "1" : "0";
    this.changed();
  }

  private changed(how?: string): void {
    if (this.isComposing) return;

    const text = this.box.value.replace(FILLER, "");
    if (how === "deleteContentBackward" && !this.box.value) this.tap("Backspace");
    if (this.isTyping && !how?.startsWith("history")) this.report(text.replace(/\n$/, ""));
    if (text.endsWith("\n")) this.tap("Enter");
    this.box.value = FILLER;
  }

  private tap(code: string): void {
    for (const down of [true, false]) this.parts.keyboard.change(code, down);
  }

  private report(typed: string): void {
    const text = plainLine(typed);
    if (text && (this.isRead || this.isTyping)) this.parts.queue.push({ type: "text", text });
  }
}
