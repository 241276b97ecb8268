import { languages } from "monaco-editor/editor";
import { LIBRARY_SCHEME, PROJECT_SCHEME } from "../models/addresses";
import { assetCompletion } from "./asset-completion";
import { completion } from "./completion";
import { hover, signatureHelp } from "./explanations";
import { nameColors } from "./name-colors";
import { definitions, outline, references } from "./navigation";
import { formatting, quickFixes, rename } from "./rewriting";
import { followSources } from "./sources";
import { followTypeProblems } from "./type-problems";

const EDITABLE = ["typescript", "javascript"].map((language) => ({ language, scheme: PROJECT_SCHEME }));
const READABLE = [...EDITABLE, { language: "typescript", scheme: LIBRARY_SCHEME }];

/** One type checker serves TypeScript and JavaScript, so that a cart may mix them. */
export function startLanguage(): void {
  followTypeProblems();
  followSources();

  languages.registerCompletionItemProvider(EDITABLE, completion);
  languages.registerCompletionItemProvider(EDITABLE, assetCompletion);
  languages.registerSignatureHelpProvider(EDITABLE, signatureHelp);
  languages.registerRenameProvider(EDITABLE, rename);
  languages.registerCodeActionProvider(EDITABLE, quickFixes);
  languages.registerDocumentRangeFormattingEditProvider(EDITABLE, formatting);

  languages.registerHoverProvider(READABLE, hover);
  languages.registerDefinitionProvider(READABLE, definitions);
  languages.registerReferenceProvider(READABLE, references);
  languages.registerDocumentSymbolProvider(READABLE, outline);
  languages.registerDocumentSemanticTokensProvider(READABLE, nameColors);
}
