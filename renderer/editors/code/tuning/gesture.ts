import { type editor, type IDisposable, Range, Selection } from "monaco-editor/editor";
import { useTuning } from "../../../model/documents/tuning";
import type { FoundNumber } from "./find-number";

let gestures = 0;

/**
 * One drag or one held key: any number of changes to a number, which are one step for undo. It ends by itself,
 * keeping the value, when the editor loses the keyboard, shows another file or gets an edit from elsewhere.
 */
export class Gesture {
  /** Aborted at the end, to remove the listeners of whatever drives it. */
  readonly signal: AbortSignal;

  private readonly ending = new AbortController();
  private readonly listeners: IDisposable[];
  private readonly mark: editor.IEditorDecorationsCollection;
  private readonly original: string;
  private text: string;
  private hasWritten = false;
  private isWriting = false;

  constructor(
    private readonly view: editor.ICodeEditor,
    readonly number: FoundNumber,
  ) {
    const { model, range } = number;
    this.signal = this.ending.signal;
    this.original = model.getValueInRange(range);
    this.text = this.original;
    this.mark = view.createDecorationsCollection();
    this.showMark();

    this.listeners = [
      view.onDidBlurEditorText(() => this.finish()),
      view.onWillChangeModel(() => this.keep()),
      model.onWillDispose(() => this.end()),
      model.onDidChangeContent(() => this.isWriting || this.end()),
    ];
    addEventListener("blur", () => this.finish(), { signal: this.signal });

    model.pushStackElement();
    useTuning.setState({ gesture: ++gestures });
  }

  /** Writes the number with this value, counted in its last digit. */
  set(units: bigint, decimals = this.number.literal.numeral.decimals): void {
    const { model, literal } = this.number;
    const isAsItWas = units === literal.numeral.units && decimals === literal.numeral.decimals;
    const text = isAsItWas ? this.original : literal.write(units, decimals);
    if (this.signal.aborted || text === this.text) return;

    const edit = { range: this.range, text };
    this.text = text;
    const caret = Selection.fromPositions(this.range.getEndPosition().delta(0, text.endsWith(")") ? -1 : 0));

    this.isWriting = true;
    model.pushEditOperations(this.view.getSelections(), [edit], () => [caret]);
    this.isWriting = false;
    this.hasWritten = true;

    this.view.setSelection(caret);
    this.showMark();
  }

  /** Keeps the value. A number that is back where it began leaves no step to undo. */
  finish(): void {
    if (this.text === this.original) this.cancel();
    else this.keep();
  }

  /** Puts the number back. */
  cancel(): void {
    if (this.signal.aborted) return;

    // Monaco keeps whatever is undone for redo, so the step is first made one that changes nothing.
    this.set(this.number.literal.numeral.units);
    this.isWriting = true;
    if (this.hasWritten) void this.number.model.undo();
    this.end();
  }

  private keep(): void {
    if (!this.signal.aborted) this.number.model.pushStackElement();
    this.end();
  }

  private get range(): Range {
    const start = this.number.range.getStartPosition();
    return Range.fromPositions(start, start.delta(0, this.text.length));
  }

  private showMark(): void {
    this.mark.set([{ range: this.range, options: { inlineClassName: "code-number-tuned" } }]);
  }

  private end(): void {
    if (this.signal.aborted) return;

    this.ending.abort();
    for (const listener of this.listeners) listener.dispose();
    this.mark.clear();
    useTuning.setState({ gesture: undefined });
  }
}
