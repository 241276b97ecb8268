// The keys that a focused control keeps for itself, whatever shortcuts there are.
import { matchesKeys } from "./keys";

export const UNDO_KEYS = ["Mod+Z"];
export const REDO_KEYS = ["Mod+Shift+Z", "Mod+Y"];

const TEXT_BOXES =
  'input:not([type="checkbox"], [type="radio"], [type="range"], [type="color"]), textarea, .monaco-editor';
const MODAL = '[role="dialog"], [role="menu"]';
const TICKED = 'input[type="checkbox"], input[type="radio"]';
const PRESSED = 'button, summary, a[href], select, input[type="color"]';
const STEPPED = 'select, input[type="range"]';
const NAVIGATED =
  'input, select, [role="tree"], [role="tablist"], [role="listbox"], [role="separator"], [role="slider"], [role="menubar"]';
const NAVIGATION_KEYS = /^(Arrow|Home$|End$|Delete$|Backspace$)/;

/** A control that was clicked has done its job, and so keeps fewer keys than one that was reached by Tab. */
let isReachedByTab = false;

export function followTabbing(): void {
  function note(event: Event): void {
    if (!(event instanceof KeyboardEvent)) isReachedByTab = false;
    else if (event.key === "Tab") isReachedByTab = true;
  }
  addEventListener("pointerdown", note, { capture: true });
  addEventListener("keydown", note, { capture: true });
}

function isIn(target: EventTarget | null, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

export function isInModal(target: EventTarget | null): boolean {
  return isIn(target, MODAL);
}

export function isUndoOrRedo(event: KeyboardEvent): boolean {
  return [...UNDO_KEYS, ...REDO_KEYS].some((keys) => matchesKeys(event, keys));
}

/** Whether a dropdown would jump to the option that starts with this key. */
export function isTypeAhead({ target, key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return isIn(target, "select") && key.length === 1 && !ctrlKey && !metaKey && !altKey;
}

export function belongsToControl(event: KeyboardEvent): boolean {
  const { target, key } = event;
  if (isInModal(target)) return true;
  // A box with nothing typed into it has nothing of its own to undo.
  if (isIn(target, TEXT_BOXES)) return !(isUndoOrRedo(event) && isIn(target, '[data-undo="document"]'));
  if (isIn(target, 'input[type="range"]:active')) return true;

  if (key === " ") return isIn(target, TICKED) || (isReachedByTab && isIn(target, PRESSED));
  if (key === "Enter") return isIn(target, NAVIGATED) || (isReachedByTab && isIn(target, PRESSED));
  if (key.startsWith("Page")) return isIn(target, STEPPED);
  if (isTypeAhead(event)) return isReachedByTab;
  if (key.startsWith("Arrow") && isIn(target, '[role="toolbar"]')) return isReachedByTab;
  return NAVIGATION_KEYS.test(key) && isIn(target, NAVIGATED);
}

/** Whether a key that works on what the pointer is over, as Space pans a canvas, may be taken from the focus. */
export function yieldsToPointer(event: KeyboardEvent): boolean {
  const isClickedTick = isIn(event.target, TICKED) && !isReachedByTab && !isInModal(event.target);
  return isClickedTick || !belongsToControl(event);
}
