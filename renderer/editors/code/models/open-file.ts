import { editor, type IDisposable } from "monaco-editor/editor";
import type { OpenDocument } from "../../../model/documents/document";
import { editText } from "../../../model/documents/editing";
import type { Direction } from "../../../model/documents/undo-history";
import { keepInSight } from "../../../model/tabs/store";
import { uriOf } from "./addresses";
import { languageOf } from "./file-language";
import { rangeOf } from "./spans";
import { editsBetween } from "./text-edits";

const MOST_STEPS_MOVED = 200;

/** A document's model, which holds its undo history, and how it was last seen in the editor. */
export class OpenFile {
  readonly model: editor.ITextModel;
  viewState: editor.ICodeEditorViewState | null = null;

  private readonly typing: IDisposable;
  private following = false;
  private text: string;
  private travel: OpenDocument["travel"];
  /** The text at which the model's next redo is this file's share of a change to many, and so not for it to make. */
  private redoStopsAt: string | undefined;

  /** `past` holds the earlier texts that undo leads back through, oldest first. */
  constructor(document: OpenDocument, past: string[] = []) {
    const { path, kind, text } = document;
    this.text = past[0] ?? text;
    this.travel = document.travel;
    this.model = editor.createModel(this.text, languageOf(path, kind, text), uriOf(path));
    this.model.setEOL(editor.EndOfLineSequence.LF);
    this.model.detectIndentation(true, 2);
    for (const step of [...past, text]) this.replaceText(step);

    this.typing = this.model.onDidChangeContent(({ isUndoing, isRedoing }) => {
      if (this.following) return;
      if (!isUndoing && !isRedoing) this.redoStopsAt = undefined;

      this.text = this.model.getValue(editor.EndOfLinePreference.LF);
      editText(path, this.text);
      keepInSight([path]);
    });
  }

  /** Takes a change that was made elsewhere, as one step that undo takes back. */
  follow({ path, kind, text, travel }: OpenDocument): void {
    if (travel && travel !== this.travel && text !== this.text) this.travelTo(text, travel.direction);
    this.travel = travel;
    this.replaceText(text);
    editor.setModelLanguage(this.model, languageOf(path, kind, text));
  }

  /** The same file under the path of `document`. A model cannot change its address, so its history is replayed. */
  movedTo(document: OpenDocument): OpenFile {
    const showing = editor.getEditors().find((view) => view.getModel() === this.model);
    const viewState = showing?.saveViewState() ?? this.viewState;
    this.typing.dispose();

    const past: string[] = [];
    while (this.model.canUndo() && past.length < MOST_STEPS_MOVED) {
      void this.model.undo();
      past.unshift(this.model.getValue());
    }
    this.model.dispose();

    return Object.assign(new OpenFile(document, past), { viewState });
  }

  canStep(direction: Direction): boolean {
    return direction === "undo"
      ? this.model.canUndo()
      : this.model.canRedo() && this.text !== this.redoStopsAt;
  }

  /** Goes through the model's own history, so that its earlier and later steps stay where they were. */
  private travelTo(text: string, direction: Direction): void {
    const { model } = this;
    const canGoOn = (): boolean => (direction === "undo" ? model.canUndo() : model.canRedo());

    this.following = true;
    while (model.getValue() !== text && canGoOn()) void model[direction]();
    // The model is younger than the change.
    if (model.getValue() !== text) model.setValue(text);
    this.following = false;

    this.text = text;
    this.redoStopsAt = direction === "undo" ? text : undefined;
  }

  private replaceText(text: string): void {
    if (text === this.text) return;

    const edits = editsBetween(this.text, text).map((edit) => ({
      range: rangeOf(this.model, edit),
      text: edit.text,
    }));
    const showing = editor.getEditors().find((view) => view.getModel() === this.model);
    this.text = text;

    this.following = true;
    this.model.pushStackElement();
    this.model.pushEditOperations(showing?.getSelections() ?? null, edits, () => null);
    this.model.pushStackElement();
    this.following = false;
  }
}
