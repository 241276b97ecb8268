// Kage's highlighting and its built-in names.
import { languages, Range } from "monaco-editor/editor";
import { BUILTINS } from "../../../../engine/kage/builtins";
import { KEYWORDS } from "../../../../engine/kage/lexer";
import { prelude } from "../../../../engine/kage/prelude";
import { NAMED_TYPES } from "../../../../engine/kage/types";

const TYPES = [...NAMED_TYPES.keys()];
const FUNCTIONS = [
  ...BUILTINS.keys(),
  ...(prelude("pixels").match(/(?<=^func )\w+/gm) ?? []),
  "len",
  "discard",
].filter((name) => !name.startsWith("_"));
const BRACKETS: [string, string][] = [
  ["{", "}"],
  ["[", "]"],
  ["(", ")"],
];

languages.register({ id: "kage" });

languages.setLanguageConfiguration("kage", {
  comments: { lineComment: "//", blockComment: ["/*", "*/"] },
  brackets: BRACKETS,
  autoClosingPairs: BRACKETS.map(([open, close]) => ({ open, close })),
});

languages.setMonarchTokensProvider("kage", {
  keywords: [...KEYWORDS, "true", "false"],
  types: TYPES,
  tokenizer: {
    root: [
      [/\/\/.*/, "comment"],
      [/\/\*/, "comment", "@comment"],
      [/\.?\d([eE][+-]|[\w.])*/, "number"],
      [/\w+(?=\()/, { cases: { "@keywords": "keyword", "@types": "type", "@default": "function" } }],
      [/\w+/, { cases: { "@keywords": "keyword", "@types": "type", "@default": "identifier" } }],
    ],
    comment: [
      [/\*\//, "comment", "@pop"],
      [/./, "comment"],
    ],
  },
});

languages.registerCompletionItemProvider("kage", {
  provideCompletionItems(model, position) {
    const { startColumn, endColumn, word } = model.getWordUntilPosition(position);
    const range = new Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
    const before = model.getLineContent(position.lineNumber).slice(0, startColumn - 1);
    if (before.endsWith(".") || before.includes("//")) return { suggestions: [] };

    const own =
      model
        .getValue()
        .replace(/\/\/.*/g, "")
        .match(/\b[a-z]\w+/gi) ?? [];
    const { Function: call, Class: type, Variable: variable } = languages.CompletionItemKind;
    const names = new Set([...FUNCTIONS, ...TYPES, ...own.filter((name) => name !== word)]);
    const kindOf = (name: string): number =>
      FUNCTIONS.includes(name) ? call : TYPES.includes(name) ? type : variable;
    return {
      suggestions: Array.from(names, (label) => ({ label, kind: kindOf(label), insertText: label, range })),
    };
  },
});
