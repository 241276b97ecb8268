import { type editor, languages, type Position, Range } from "monaco-editor/editor";
import { rangeOf, textEditOf } from "../models/spans";
import type { Completion } from "../worker/protocol";
import { askAbout } from "./ask-about";
import { iconOf } from "./kinds";

interface Suggestion extends languages.CompletionItem {
  origin: { model: editor.ITextModel; offset: number; completion: Completion };
}

function suggestionOf(model: editor.ITextModel, position: Position, completion: Completion): Suggestion {
  const { name, kind, sortText, insertText = name, replaces, source, data } = completion;
  const start = replaces
    ? rangeOf(model, replaces).startColumn
    : model.getWordUntilPosition(position).startColumn;
  const typed = Range.fromPositions(position.with(undefined, start), position);
  const replacesDot = model.getValueInRange(typed).startsWith(".");

  return {
    label: { label: name, description: data ? source : undefined },
    kind: languages.CompletionItemKind[kind === "keyword" ? "Keyword" : iconOf(kind)],
    sortText,
    insertText,
    filterText: replacesDot ? `.${name}` : name,
    range: replaces ? typed.plusRange(rangeOf(model, replaces)) : typed,
    origin: { model, offset: model.getOffsetAt(position), completion },
  };
}

export const completion: languages.CompletionItemProvider = {
  triggerCharacters: [".", '"', "'", "/"],

  async provideCompletionItems(model, position, { triggerCharacter }) {
    const offset = model.getOffsetAt(position);
    const length = model.getValueLength();
    const found = await askAbout(model, "complete", offset, triggerCharacter);
    if (!found) return undefined;

    // Monaco would show this word's suggestions for the next one. Given none, it asks again.
    const typedMeanwhile = model.getValue().slice(offset, offset + model.getValueLength() - length);
    if (/\s/.test(typedMeanwhile)) return undefined;

    return { suggestions: found.map((entry) => suggestionOf(model, position, entry)) };
  },

  async resolveCompletionItem(item) {
    const { model, offset, completion } = (item as Suggestion).origin;
    const details = await askAbout(model, "describeCompletion", offset, completion);
    if (!details) return item;

    return {
      ...item,
      detail: details.signature,
      documentation: { value: details.documentation },
      additionalTextEdits: details.edits.map((edit) => textEditOf(model, edit)),
    };
  },
};
