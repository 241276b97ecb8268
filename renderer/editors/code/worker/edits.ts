import {
  type CodeAction,
  type TextChange,
  typescript,
} from "monaco-editor/languages/features/typescript/lib/typescriptServices";
import type { Edit, Indentation } from "./protocol";

export const PREFERENCES = {
  includeCompletionsForModuleExports: true,
  includeCompletionsWithInsertText: true,
  importModuleSpecifierPreference: "relative",
  // Renaming `x` in `{ x }` keeps the property's name.
  providePrefixAndSuffixTextForRename: true,
};

export function formatSettings(
  { tabSize, insertSpaces }: Indentation = { tabSize: 2, insertSpaces: true },
): object {
  const usual = typescript.getDefaultFormatCodeSettings("\n");
  return { ...usual, tabSize, indentSize: tabSize, convertTabsToSpaces: insertSpaces };
}

export function editOf({ span, newText }: TextChange): Edit {
  return { ...span, text: newText };
}

export function editsOf({ changes }: CodeAction): Edit[] {
  return changes.flatMap(({ textChanges }) => textChanges.map(editOf));
}
