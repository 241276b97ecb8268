import { editor } from "monaco-editor/editor";
import { themeColor, useTheme } from "../../../base/preferences/theme";

const SYNTAX = {
  dark: {
    comment: "#8590a2",
    keyword: "#c9a2f7",
    string: "#8fdcaa",
    number: "#f5b378",
    type: "#6fd6dc",
    call: "#7ab8ff",
  },
  light: {
    comment: "#5f6978",
    keyword: "#7b35c1",
    string: "#0a704a",
    number: "#a84a00",
    type: "#08707d",
    call: "#195fb8",
  },
};

/** The tokens of each colour: those of the grammars, and those of the type checker. */
const TOKENS: Record<keyof typeof SYNTAX.dark, string[]> = {
  comment: ["comment"],
  keyword: ["keyword", "keyword.json", "keyword.flow", "tag"],
  string: ["string", "string.value.json", "string.yaml", "regexp"],
  number: ["number", "number.hex", "constant", "enumMember"],
  type: ["type", "class", "enum", "interface", "namespace", "typeParameter"],
  call: ["function", "method", "type.yaml", "string.key.json", "string.link"],
};

const BRACKETS = [1, 2, 3].map((depth) => `editorBracketHighlight.foreground${depth}`);

/** Monaco's colours, by the variable of theme.css that gives them. */
const SURFACES: Record<`--${string}`, string[]> = {
  "--panel": ["editor.background", "editorGutter.background", "peekViewResult.background"],
  "--raised": [
    "editorWidget.background",
    "menu.background",
    "quickInput.background",
    "peekViewTitle.background",
    "editorMarkerNavigation.background",
  ],
  "--sunken": [
    "input.background",
    "textCodeBlock.background",
    "peekViewEditor.background",
    "peekViewEditorGutter.background",
    "diffEditor.unchangedRegionBackground",
  ],
  "--hover": [
    "list.hoverBackground",
    "editor.wordHighlightBackground",
    "editor.wordHighlightStrongBackground",
  ],
  "--line": ["editorIndentGuide.background1", "diffEditor.diagonalFill", "menu.separatorBackground"],
  "--line-strong": [
    "editorWidget.border",
    "editorHoverWidget.border",
    "editorSuggestWidget.border",
    "widget.border",
    "menu.border",
    "input.border",
    "editorIndentGuide.activeBackground1",
    "editorBracketMatch.border",
    "editorWhitespace.foreground",
  ],
  "--text": [
    "foreground",
    "editor.foreground",
    "editorLineNumber.activeForeground",
    "input.foreground",
    "menu.foreground",
    "menu.selectionForeground",
    "list.activeSelectionForeground",
    "editorSuggestWidget.selectedForeground",
    "editorSuggestWidget.selectedIconForeground",
    "quickInputList.focusForeground",
    "textPreformat.foreground",
  ],
  "--text-soft": ["descriptionForeground", "icon.foreground", ...BRACKETS],
  "--accent": [
    "focusBorder",
    "editorCursor.foreground",
    "list.highlightForeground",
    "list.focusHighlightForeground",
    "editorLink.activeForeground",
    "textLink.foreground",
    "peekView.border",
    "inputOption.activeBorder",
    "progressBar.background",
  ],
  "--accent-wash": [
    "list.activeSelectionBackground",
    "menu.selectionBackground",
    "peekViewResult.selectionBackground",
    "editorBracketMatch.background",
    "inputOption.activeBackground",
    "diffEditor.insertedLineBackground",
    "diffEditor.insertedTextBackground",
  ],
  "--danger": ["editorError.foreground", "editorBracketHighlight.unexpectedBracket.foreground"],
  "--danger-wash": ["diffEditor.removedLineBackground", "diffEditor.removedTextBackground"],
  "--warning": ["editorWarning.foreground"],
  "--info": ["editorInfo.foreground"],
};

/** Monaco reads only the long form, and the bundler shortens `#ffffff` to `#fff`. */
function colorOf(variable: `--${string}`): string {
  const color = themeColor(variable);
  return color.length > 5 ? color : color.replace(/\w/g, "$&$&");
}

function colors(): editor.IColors {
  const surfaces = Object.entries(SURFACES).flatMap(([variable, names]) =>
    names.map((name) => [name, colorOf(variable as `--${string}`)]),
  );
  return {
    ...Object.fromEntries(surfaces),
    "editor.lineHighlightBackground": `${colorOf("--text")}09`,
    "editor.selectionBackground": `${colorOf("--info")}40`,
    "editor.inactiveSelectionBackground": `${colorOf("--info")}24`,
    "editor.selectionHighlightBackground": `${colorOf("--info")}1c`,
    "editor.rangeHighlightBackground": colorOf("--hover"),
    "editor.findMatchBackground": `${colorOf("--warning")}60`,
    "editor.findMatchHighlightBackground": `${colorOf("--warning")}30`,
    "peekViewEditor.matchHighlightBackground": `${colorOf("--warning")}38`,
    "peekViewResult.matchHighlightBackground": `${colorOf("--warning")}38`,
    "editorLineNumber.foreground": SYNTAX[useTheme.getState().theme].comment,
    "scrollbarSlider.background": `${colorOf("--line-strong")}90`,
  };
}

/** Gives every editor the studio's theme as it now is. */
export function applyTheme(): void {
  const { theme } = useTheme.getState();
  const syntax = Object.entries(SYNTAX[theme]).flatMap(([role, foreground]) =>
    TOKENS[role as keyof typeof TOKENS].map((token) => ({ token, foreground })),
  );

  editor.defineTheme(`tortuga-${theme}`, {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    colors: colors(),
    rules: [
      { token: "", foreground: colorOf("--text"), background: colorOf("--panel") },
      { token: "delimiter", foreground: colorOf("--text-soft") },
      { token: "variable", foreground: colorOf("--text") },
      { token: "emphasis", fontStyle: "italic" },
      { token: "strong", fontStyle: "bold" },
      ...syntax,
    ],
  });
  editor.setTheme(`tortuga-${theme}`);
}
