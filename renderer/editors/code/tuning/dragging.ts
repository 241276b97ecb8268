// Ctrl or Cmd with a drag. Alt is for more cursors, and many Linux desktops move the window by it.
import { editor } from "monaco-editor/editor";
import { holdShortcuts } from "../../../base/commands/shortcuts";
import { matchesKeys } from "../../../base/keyboard/keys";
import { type FoundNumber, findNumber } from "./find-number";
import { Gesture } from "./gesture";

const PIXELS_A_STEP = 6;

/** Shift may be down too, since it makes a drag coarser. */
function holdsModifier({ ctrlKey, metaKey, altKey }: MouseEvent | KeyboardEvent): boolean {
  return matchesKeys({ key: "drag", code: "", ctrlKey, metaKey, altKey, shiftKey: false }, "Mod+Drag");
}

function numberUnder(view: editor.ICodeEditor, { x, y }: PointerEvent): FoundNumber | undefined {
  // A peek view is another editor inside this one.
  const isInView = document.elementFromPoint(x, y)?.closest(".monaco-editor") === view.getDomNode();
  const target = isInView ? view.getTargetAtClientPoint(x, y) : null;
  if (target?.type !== editor.MouseTargetType.CONTENT_TEXT) return undefined;

  // The position is the nearest gap between characters, which may be that between a name and a number's minus.
  const found = findNumber(view.getModel(), target.position);
  return found?.range.containsRange(target.range) ? found : undefined;
}

function drag(
  view: editor.ICodeEditor,
  element: HTMLElement,
  number: FoundNumber,
  press: PointerEvent,
): void {
  view.focus();
  view.setPosition(number.range.getEndPosition());

  const gesture = new Gesture(view, number);
  const { units, radix } = number.literal.numeral;
  const listening = { signal: gesture.signal, capture: true };
  const releaseShortcuts = holdShortcuts();
  let steps = 0;
  let countedTo = press.clientX;
  let awaitsFrame = false;

  function write(): void {
    awaitsFrame = false;
    gesture.set(units + BigInt(steps));
  }

  function move({ clientX, shiftKey }: PointerEvent): void {
    const passed = Math.trunc((clientX - countedTo) / PIXELS_A_STEP);
    countedTo += passed * PIXELS_A_STEP;
    steps += passed * (shiftKey ? radix : 1);
    if (!awaitsFrame) requestAnimationFrame(write);
    awaitsFrame = true;
  }

  function drop(): void {
    write();
    gesture.finish();
  }

  function keepKey(event: KeyboardEvent): void {
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "Escape") gesture.cancel();
  }

  element.setPointerCapture(press.pointerId);
  element.classList.add("code-dragging");
  element.addEventListener("pointermove", move, listening);
  for (const type of ["pointerup", "pointercancel", "lostpointercapture"]) {
    element.addEventListener(type, drop, listening);
  }
  addEventListener("keydown", keepKey, listening);

  gesture.signal.addEventListener("abort", () => {
    element.classList.remove("code-dragging");
    releaseShortcuts();
  });
}

/** Underlines the number under the pointer for as long as the modifier is held. */
function showWhatDrags(view: editor.ICodeEditor, element: HTMLElement): void {
  const underline = view.createDecorationsCollection();
  let pointer: PointerEvent | undefined;

  function show(number?: FoundNumber): void {
    if (!number) underline.clear();
    else if (!underline.getRange(0)?.equalsRange(number.range)) {
      underline.set([{ range: number.range, options: { inlineClassName: "code-number-draggable" } }]);
    }
  }

  function follow(event: PointerEvent | KeyboardEvent): void {
    if (event instanceof PointerEvent) pointer = event.type === "pointermove" ? event : undefined;
    show(pointer?.buttons === 0 && holdsModifier(event) ? numberUnder(view, pointer) : undefined);
  }

  element.addEventListener("pointermove", follow);
  element.addEventListener("pointerleave", follow);
  addEventListener("keydown", follow, { capture: true });
  addEventListener("keyup", follow, { capture: true });
  addEventListener("blur", () => show());
}

export function followDrags(view: editor.ICodeEditor, element: HTMLElement): void {
  function press(event: PointerEvent): void {
    const number = event.button === 0 && holdsModifier(event) && numberUnder(view, event);
    if (!number) return;

    // Monaco then gets no mouse events, and so starts no selection.
    event.preventDefault();
    event.stopPropagation();
    drag(view, element, number, event);
  }

  element.addEventListener("pointerdown", press, { capture: true });
  showWhatDrags(view, element);
}
