// The one Monaco editor. It moves from tab to tab, which is quicker than making another and keeps the search.
import "./monaco/setup";
import { editor, type IPosition, KeyCode, type Uri } from "monaco-editor/editor";
import { create } from "zustand";
import { usePreferences } from "../../base/preferences/store";
import { openFile, type Place } from "../../model/tabs/store";
import { startLanguage } from "./language/start";
import { followProblems } from "./markers";
import { LIBRARY_SCHEME, PROJECT_SCHEME, pathOf } from "./models/addresses";
import type { OpenFile } from "./models/open-file";
import { fileFor, followDocuments } from "./models/open-files";
import { appearance, fontSize } from "./monaco/options";
import { startTuning } from "./tuning/start";

const ESCAPE_IS_FREE =
  "readingLibrary && !findWidgetVisible && !referenceSearchVisible && !editorHasSelection";

/** The path of the declarations that show, read-only, in place of the tab's own file. */
export const useLibrary = create<{ path?: string }>(() => ({}));

// Only a project's own files can be edited, in the peek views too.
editor.onDidCreateEditor((created) => {
  created.onDidChangeModel(({ newModelUrl }) => {
    if (newModelUrl) created.updateOptions({ readOnly: newModelUrl.scheme !== PROJECT_SCHEME });
  });
});

// Menus open beside the editor's own element, and the second class gives them the theme's colours.
const viewElement = Object.assign(document.createElement("div"), { className: "code-view monaco-component" });

export const view = editor.create(viewElement, {
  ...appearance(),
  model: null,
  tabSize: 2,
  editContext: false,
  wordBasedSuggestions: "off",
  "semanticHighlighting.enabled": true,
  quickSuggestions: { other: "on", strings: "on", comments: "off" },
  gotoLocation: { multipleDefinitions: "goto" },
  readOnlyMessage: { value: "These declarations are not part of your project." },
});

const readingLibrary = view.createContextKey<boolean>("readingLibrary", false);
let shown: OpenFile | undefined;

function setModel(model: editor.ITextModel | null): void {
  if (shown && view.getModel() === shown.model) shown.viewState = view.saveViewState();
  view.setModel(model);

  const path = model?.uri.scheme === LIBRARY_SCHEME ? pathOf(model.uri) : undefined;
  view.updateOptions({
    wordWrap: path !== undefined || model?.getLanguageId() === "markdown" ? "on" : "off",
  });
  readingLibrary.set(path !== undefined);
  useLibrary.setState({ path });
}

function showOwnFile(): void {
  if (!shown || shown.model.isDisposed() || view.getModel() === shown.model) return;

  setModel(shown.model);
  // Restoring a state also colours the lines in view at once, where Monaco would wait for an idle moment.
  view.restoreViewState(shown.viewState ?? view.saveViewState());
}

/** Shows the file inside `container`, until the result is called. */
export function showFile(path: string, container: HTMLElement): () => void {
  container.append(viewElement);
  view.layout();
  view.updateOptions({ ariaLabel: `Code of ${path}` });

  shown = fileFor(path);
  showOwnFile();

  return () => {
    setModel(null);
    shown = undefined;
    viewElement.remove();
  };
}

function goTo(position: IPosition): void {
  view.setPosition(position);
  view.revealPositionInCenterIfOutsideViewport(position, editor.ScrollType.Immediate);
}

/** Shows the tab's own file, at `place` if there is one. */
export function showPlace(place?: Place): void {
  showOwnFile();
  if (place) goTo({ lineNumber: place.line, column: place.column ?? 1 });
}

/** Gives the tab's own file the keyboard. */
export function reveal(): void {
  showOwnFile();
  view.focus();
}

function openDefinition(uri: Uri, position: IPosition): boolean {
  const model = editor.getModel(uri);
  if (!model) return false;

  if (uri.scheme === PROJECT_SCHEME) {
    openFile(pathOf(uri), { place: { line: position.lineNumber, column: position.column } });
  } else {
    setModel(model);
    goTo(position);
    view.focus();
  }
  return true;
}

editor.registerEditorOpener({
  openCodeEditor(source, uri, target = { lineNumber: 1, column: 1 }) {
    if (source === view && view.getModel()?.uri.toString() === uri.toString()) return false;
    return openDefinition(
      uri,
      "column" in target ? target : { lineNumber: target.startLineNumber, column: target.startColumn },
    );
  },
});

view.addCommand(KeyCode.Escape, () => reveal(), ESCAPE_IS_FREE);
usePreferences.subscribe(() => view.updateOptions({ fontSize: fontSize() }));

followDocuments();
followProblems();
startLanguage();
startTuning(view, viewElement);
