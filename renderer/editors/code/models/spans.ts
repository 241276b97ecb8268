// Between the type checker's offsets and Monaco's lines and columns.
import { type editor, type IRange, type languages, Range } from "monaco-editor/editor";
import type { Edit, Span } from "../worker/protocol";

export function rangeOf(model: editor.ITextModel, { start, length }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length));
}

export function spanOf(model: editor.ITextModel, range: IRange): Span {
  const start = model.getOffsetAt(Range.getStartPosition(range));
  return { start, length: model.getOffsetAt(Range.getEndPosition(range)) - start };
}

export function textEditOf(model: editor.ITextModel, edit: Edit): languages.TextEdit {
  return { range: rangeOf(model, edit), text: edit.text };
}

export function workspaceEditOf(model: editor.ITextModel, edit: Edit): languages.IWorkspaceTextEdit {
  return { resource: model.uri, versionId: model.getVersionId(), textEdit: textEditOf(model, edit) };
}
