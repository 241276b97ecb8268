import { type editor, languages } from "monaco-editor/editor";
import { describeKeys } from "../../../base/keyboard/keys";
import { followDrags } from "./dragging";
import { findNumber, TUNABLE_LANGUAGES } from "./find-number";
import { followStepKeys } from "./stepping";

const HINT = `To tune this number, hold ${describeKeys("Mod")} and drag it sideways, or press ${describeKeys("Mod+ArrowUp")} or ${describeKeys("Mod+ArrowDown")} in it.`;

/** Lets the numbers in `view`, which lies in `element`, be changed by dragging and by keys. */
export function startTuning(view: editor.ICodeEditor, element: HTMLElement): void {
  followDrags(view, element);
  followStepKeys(view, element);

  languages.registerHoverProvider(TUNABLE_LANGUAGES, {
    provideHover(model, position) {
      const number = model === view.getModel() ? findNumber(model, position) : undefined;
      return number && { range: number.range, contents: [{ value: HINT }] };
    },
  });
}
