// What goes into /monaco/editor.js, which the rest of the studio imports as `monaco-editor/editor`.
// Monaco's TypeScript service is left out: ours, in ../worker, knows the whole project.
import "monaco-editor/features/register.all";
// That list lacks these, which would then arrive with the first JSON file, too late to take effect.
import "monaco-editor/editor/contrib/dropOrPasteInto/browser/copyPasteContribution";
import "monaco-editor/editor/contrib/semanticTokens/browser/documentSemanticTokens";
import "monaco-editor/languages/definitions/javascript/register";
import "monaco-editor/languages/definitions/markdown/register";
import "monaco-editor/languages/definitions/typescript/register";
import "monaco-editor/languages/definitions/yaml/register";
import "monaco-editor/languages/features/json/register";

export * from "monaco-editor/editor";
