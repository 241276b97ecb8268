import { editor, languages } from "monaco-editor/editor";
import { uriOf } from "../models/addresses";
import { modelFor } from "../models/open-files";
import { rangeOf } from "../models/spans";
import { isLibrary, type Location, type OutlineItem } from "../worker/protocol";
import { askAbout } from "./ask-about";
import { ask } from "./checker";
import { iconOf } from "./kinds";

async function libraryModel(path: string): Promise<editor.ITextModel | undefined> {
  const text = await ask("read", path);
  if (text === undefined) return undefined;

  const model = editor.getModel(uriOf(path)) ?? editor.createModel(text, "typescript", uriOf(path));
  if (model.getValue() !== text) model.setValue(text);
  return model;
}

/** Monaco can only show a place in a file that has a model. */
async function placesOf(locations: Location[] = []): Promise<languages.Location[]> {
  const places: languages.Location[] = [];
  for (const location of locations) {
    const model = isLibrary(location.path) ? await libraryModel(location.path) : modelFor(location.path);
    if (model) places.push({ uri: model.uri, range: rangeOf(model, location) });
  }
  return places;
}

export const definitions: languages.DefinitionProvider = {
  provideDefinition: async (model, position) =>
    placesOf(await askAbout(model, "definitions", model.getOffsetAt(position))),
};

export const references: languages.ReferenceProvider = {
  provideReferences: async (model, position) =>
    placesOf(await askAbout(model, "references", model.getOffsetAt(position))),
};

function symbolOf(model: editor.ITextModel, item: OutlineItem): languages.DocumentSymbol {
  const range = rangeOf(model, item);
  const children = item.children.map((child) => symbolOf(model, child));
  const kind = languages.SymbolKind[iconOf(item.kind)];
  return { name: item.name, detail: "", kind, tags: [], range, selectionRange: range, children };
}

export const outline: languages.DocumentSymbolProvider = {
  provideDocumentSymbols: async (model) =>
    (await askAbout(model, "outline"))?.map((item) => symbolOf(model, item)),
};
