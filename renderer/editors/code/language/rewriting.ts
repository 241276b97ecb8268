import { editor, type IPosition, type languages, Range } from "monaco-editor/editor";
import { applyEdits } from "../../../../engine/problems/source";
import { editTogether } from "../../../model/changes/making";
import { getDocument } from "../../../model/documents/store";
import { keepInSight } from "../../../model/tabs/store";
import { pathOf } from "../models/addresses";
import { rangeOf, spanOf, textEditOf, workspaceEditOf } from "../models/spans";
import { askAbout } from "./ask-about";
import { useSources } from "./sources";

interface Messages extends editor.IEditorContribution {
  showMessage(message: string, position: IPosition): void;
}

/** Monaco only logs a rename's `rejectReason`, so the reason is shown at the caret. */
function refuse(position: IPosition, reason: string): languages.WorkspaceEdit {
  const view = editor.getEditors().find((each) => each.hasWidgetFocus()) ?? editor.getEditors()[0];
  view.getContribution<Messages>("editor.contrib.messageController")?.showMessage(reason, position);
  return { edits: [] };
}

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
      return refuse(position, "The code changed meanwhile, so nothing was renamed.");
    }

    if ("refusal" in found) return refuse(position, found.refusal);

    const paths = [...new Set(found.map(({ path }) => path))];
    if (paths.every((path) => path === pathOf(model.uri)))
      return { edits: found.map((edit) => workspaceEditOf(model, edit)) };

    // With only some of these files changed, the cart would not build.
    const documents = paths.flatMap((path) => {
      const document = getDocument(path);
      const edits = found.flatMap((edit) =>
        edit.path === path ? { ...edit, end: edit.start + edit.length } : [],
      );
      return document ? { ...document, text: applyEdits(document.text, edits) } : [];
    });
    editTogether({ label: `Rename ${model.getWordAtPosition(position)?.word ?? "symbol"}`, documents });
    keepInSight(paths);
    return { edits: [] };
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
