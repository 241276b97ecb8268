// Changing the number at the caret by the keyboard, a menu or the palette.
import type { editor } from "monaco-editor/editor";
import type { Command } from "../../../base/commands/registry";
import { matchesKeys } from "../../../base/keyboard/keys";
import { type FoundNumber, findNumber } from "./find-number";
import { Gesture } from "./gesture";

interface Step {
  id: string;
  title: string;
  keys: string;
  direction: bigint;
  size: "usual" | "coarse" | "fine";
}

const STEPS: Step[] = [
  { id: "up", title: "Increase number", keys: "Mod+ArrowUp", direction: 1n, size: "usual" },
  { id: "down", title: "Decrease number", keys: "Mod+ArrowDown", direction: -1n, size: "usual" },
  {
    id: "upCoarse",
    title: "Increase number by ten steps",
    keys: "Mod+Shift+ArrowUp",
    direction: 1n,
    size: "coarse",
  },
  {
    id: "downCoarse",
    title: "Decrease number by ten steps",
    keys: "Mod+Shift+ArrowDown",
    direction: -1n,
    size: "coarse",
  },
  { id: "upFine", title: "Increase number by a tenth of a step", keys: "Alt+.", direction: 1n, size: "fine" },
  {
    id: "downFine",
    title: "Decrease number by a tenth of a step",
    keys: "Alt+,",
    direction: -1n,
    size: "fine",
  },
];

/** Where the last fine step left the caret. The next one there moves the digit that it added, and adds no other. */
let refined: string | undefined;

function caretState(view: editor.ICodeEditor): string {
  return `${view.getModel()?.id} ${view.getModel()?.getAlternativeVersionId()} ${view.getPosition()}`;
}

/** With several cursors, or more than the number selected, the keys keep the meaning that Monaco gives them. */
function numberFor(view: editor.ICodeEditor, { size }: Step): FoundNumber | undefined {
  const [selection, ...others] = view.getSelections() ?? [];
  const number = others.length === 0 ? findNumber(view.getModel(), selection?.getStartPosition()) : undefined;
  if (!number?.range.containsRange(selection)) return undefined;

  return size !== "fine" || number.literal.numeral.isDivisible ? number : undefined;
}

/** Begins a gesture. `advance` takes one more step in it. */
function begin(
  view: editor.ICodeEditor,
  number: FoundNumber,
  { direction, size }: Step,
): { gesture: Gesture; advance(): void } {
  const { numeral } = number.literal;
  const addsDigit = size === "fine" && refined !== caretState(view);
  const gesture = new Gesture(view, number);
  let units = addsDigit ? numeral.units * 10n : numeral.units;

  function advance(): void {
    units += size === "coarse" ? direction * BigInt(numeral.radix) : direction;
    gesture.set(units, numeral.decimals + (addsDigit ? 1 : 0));
    if (size === "fine") refined = caretState(view);
  }
  return { gesture, advance };
}

/** The gesture lasts while the key repeats. Any other key, or a click, ends it before taking effect. */
function hold(view: editor.ICodeEditor, number: FoundNumber, step: Step): void {
  const { gesture, advance } = begin(view, number, step);
  const listening = { signal: gesture.signal, capture: true };

  function press(event: KeyboardEvent): void {
    if (event.key === "Escape") gesture.cancel();
    else if (event.repeat && matchesKeys(event, step.keys)) advance();
    else {
      gesture.finish();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  addEventListener("keydown", press, listening);
  addEventListener("keyup", () => gesture.finish(), listening);
  addEventListener("pointerdown", () => gesture.finish(), listening);
  advance();
}

/** The studio's shortcuts know nothing of keys that are held, so these are taken on their way to Monaco. */
export function followStepKeys(view: editor.ICodeEditor, element: HTMLElement): void {
  function press(event: KeyboardEvent): void {
    const step = view.hasTextFocus() && STEPS.find(({ keys }) => matchesKeys(event, keys));
    const number = step && numberFor(view, step);
    if (!step || !number) return;

    event.preventDefault();
    event.stopPropagation();
    // A key that is already repeating began elsewhere, or its gesture was cancelled.
    if (!event.repeat) hold(view, number, step);
  }

  element.addEventListener("keydown", press, { capture: true });
}

export function stepCommands(view: editor.ICodeEditor): Command[] {
  return STEPS.map((step) => ({
    id: `number.${step.id}`,
    title: step.title,
    keys: [step.keys],
    enabled: () => numberFor(view, step) !== undefined,

    run() {
      const number = numberFor(view, step);
      if (!number) return;

      const { gesture, advance } = begin(view, number, step);
      advance();
      gesture.finish();
      // A menu holds on to the focus until it has closed.
      setTimeout(() => view.focus());
    },
  }));
}
