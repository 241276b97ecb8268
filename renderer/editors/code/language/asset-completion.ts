import { languages, Range } from "monaco-editor/editor";
import { escapeString } from "../../../../engine/formats/references/code-strings";
import { useProject } from "../../../model/project/store";
import { assetCallAtEnd } from "./asset-call";

/** The wad's names, inside `game.assets.sprite("` and its siblings. */
export const assetCompletion: languages.CompletionItemProvider = {
  triggerCharacters: ['"', "'", "`"],

  provideCompletionItems(model, { lineNumber, column }) {
    const line = model.getLineContent(lineNumber);
    const call = assetCallAtEnd(line.slice(0, column - 1));
    if (!call) return undefined;

    const restOfName = Math.max(0, line.slice(column - 1).indexOf(call.quote));
    const range = new Range(lineNumber, column - call.typed.length, lineNumber, column + restOfName);
    const assets = useProject.getState().assets.filter(({ kind }) => kind === call.kind);
    return {
      suggestions: assets.map(({ name, path }) => ({
        label: { label: name, description: path },
        kind: languages.CompletionItemKind.File,
        insertText: escapeString(name, call.quote),
        range,
      })),
    };
  },
};
