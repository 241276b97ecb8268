import { type languages, Range } from "monaco-editor/editor";
import { saveTogether } from "../../../model/documents/saving";
import { modelFor } from "../models/open-files";
import { rangeOf, spanOf, textEditOf, workspaceEditOf } from "../models/spans";
import { askAbout } from "./ask-about";
import { useSources } from "./sources";

export const rename: languages.RenameProvider = {
  async resolveRenameLocation(model, position) {
    const target = await askAbout(model, "renameTarget", model.getOffsetAt(position));
    if (!target || "refusal" in target) {
      return {
        range: Range.fromPositions(position),
        text: "",
        rejectReason: target?.refusal ?? "This cannot be renamed.",
      };
    }

    const range = rangeOf(model, target);
    return { range, text: model.getValueInRange(range) };
  },

  async provideRenameEdits(model, position, name) {
    const { sources } = useSources.getState();
    const found = (await askAbout(model, "rename", model.getOffsetAt(position), name)) ?? [];
    if (useSources.getState().sources !== sources) {
      return { edits: [], rejectReason: "The code changed meanwhile, so nothing was renamed." };
    }

    // With only some of these files saved, the cart on disk would not build.
    saveTogether(found.map(({ path }) => path));
    return {
      edits: found.flatMap((edit) => {
        const edited = modelFor(edit.path);
        return edited ? workspaceEditOf(edited, edit) : [];
      }),
    };
  },
};

export const quickFixes: languages.CodeActionProvider = {
  async provideCodeActions(model, range, { markers }) {
    if (markers.length === 0) return undefined;

    const { tabSize, insertSpaces } = model.getOptions();
    const fixes = await askAbout(model, "fixes", spanOf(model, range), { tabSize, insertSpaces });
    const actions = (fixes ?? []).map(({ title, edits }) => ({
      title,
      kind: "quickfix",
      edit: { edits: edits.map((edit) => workspaceEditOf(model, edit)) },
    }));
    return { actions, dispose() {} };
  },
};

export const formatting: languages.DocumentRangeFormattingEditProvider = {
  async provideDocumentRangeFormattingEdits(model, range, { tabSize, insertSpaces }) {
    const edits = await askAbout(model, "format", spanOf(model, range), { tabSize, insertSpaces });
    return edits?.map((edit) => textEditOf(model, edit));
  },
};
