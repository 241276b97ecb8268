import { type KeyPress, matchesKeys } from "../keyboard/keys";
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

let reachedByTab = false;

/** Whether the focused control has its own use for the key. */
function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(MODAL)) return true;
  if (key === "Enter") return target.closest(reachedByTab ? `button, ${NAVIGATED}` : NAVIGATED) !== null;
  // Arrows walk a toolbar that was reached by keyboard; after a click on one they still move the selection.
  if (key.startsWith("Arrow") && target.closest('[role="toolbar"]')) return reachedByTab;
  return NAVIGATION_KEYS.test(key) && target.closest(NAVIGATED) !== null;
}

let holds = 0;

/** Stops shortcuts, so that nothing changes a document in mid-gesture, until the returned function is called. */
export function holdShortcuts(): () => void {
  holds++;
  return () => holds--;
}

export function listenForShortcuts(): void {
  addEventListener(
    "pointerdown",
    () => {
      reachedByTab = false;
    },
    { capture: true },
  );
  addEventListener(
    "keydown",
    (event) => {
      if (holds > 0) return event.preventDefault();
      if (event.key === "Tab") reachedByTab = true;
      if (event.isComposing || belongsToControl(event)) return;
      if (!runShortcut(event, isTyping(event.target))) return;

      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
}
