import { Emitter, type languages } from "monaco-editor/editor";
import { NAME_TYPES } from "../worker/protocol";
import { askAbout } from "./ask-about";
import { useChecked } from "./type-problems";

const rechecked = new Emitter<void>();
useChecked.subscribe(() => rechecked.fire());

/** Colours each name by what it stands for, which a grammar cannot tell. */
export const nameColors: languages.DocumentSemanticTokensProvider = {
  onDidChange: rechecked.event,
  getLegend: () => ({ tokenTypes: NAME_TYPES, tokenModifiers: [] }),
  releaseDocumentSemanticTokens() {},

  async provideDocumentSemanticTokens(model) {
    const version = model.getVersionId();
    const names = await askAbout(model, "classify");
    if (!names) return null;
    // Monaco's own signal to keep the colours that it has and ask again.
    if (model.getVersionId() !== version) throw new Error("busy");

    let last = { lineNumber: 1, column: 1 };
    const data = names.flatMap(({ start, length, type }) => {
      const { lineNumber, column } = model.getPositionAt(start);
      const step = [
        lineNumber - last.lineNumber,
        column - (lineNumber === last.lineNumber ? last.column : 1),
      ];
      last = { lineNumber, column };
      return [...step, length, type, 0];
    });
    return { data: Uint32Array.from(data) };
  },
};
