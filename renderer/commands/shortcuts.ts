import { type KeyPress, matchesKeys } from "./keys";
import { allCommands, isEnabled, perform } from "./registry";

const TEXT_BOXES =
  'input:not([type="checkbox"], [type="radio"], [type="range"]), textarea, select, .monaco-editor';
const MODAL = '[role="dialog"], [role="menu"]';
const NAVIGATED =
  'input, [role="tree"], [role="tablist"], [role="listbox"], [role="separator"], [role="slider"], [role="menubar"]';
const NAVIGATION_KEYS = /^(Arrow|Home$|End$|Delete$|Backspace$)/;

export function isTyping(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest(TEXT_BOXES) !== null;
}

/** Runs the command that the keys stand for, and says whether they stand for one. */
export function runShortcut(press: KeyPress, typing: boolean): boolean {
  const matching = allCommands().filter(
    (command) => (command.whileTyping || !typing) && command.keys?.some((keys) => matchesKeys(press, keys)),
  );
  const command = matching.findLast(isEnabled);
  if (command) void perform(command);

  // Ctrl+S with nothing to save must still not reach the browser.
  return command !== undefined || matching.some((other) => other.whileTyping);
}

/** Whether the focused control has its own use for the key. */
function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(MODAL)) return true;
  if (key === "Enter") return target.closest(`button, ${NAVIGATED}`) !== null;
  return NAVIGATION_KEYS.test(key) && target.closest(NAVIGATED) !== null;
}

export function listenForShortcuts(): void {
  addEventListener(
    "keydown",
    (event) => {
      if (event.isComposing || belongsToControl(event)) return;
      if (!runShortcut(event, isTyping(event.target))) return;

      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
}
