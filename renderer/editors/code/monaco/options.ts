import type { editor } from "monaco-editor/editor";
import { FONT_SIZES } from "../../../base/preferences/ranges";
import { usePreferences } from "../../../base/preferences/store";

export function codeFont(): string {
  return getComputedStyle(document.documentElement).getPropertyValue("--font-code").trim();
}

export function fontSize(): number {
  return Math.min(Math.max(usePreferences.getState().codeFontSize, FONT_SIZES.smallest), FONT_SIZES.largest);
}

/** How code looks, in the editor and in comparisons. */
export function appearance(): editor.IEditorOptions {
  return {
    automaticLayout: true,
    fontFamily: codeFont(),
    fontSize: fontSize(),
    fontLigatures: false,
    lineHeight: 1.6,
    lineNumbersMinChars: 4,
    minimap: { enabled: false },
    overviewRulerBorder: false,
    padding: { top: 10, bottom: 10 },
    renderFinalNewline: "on",
    scrollBeyondLastLine: false,
    scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
    stickyScroll: { enabled: false },
    // The panels cut off whatever is positioned inside them.
    fixedOverflowWidgets: true,
    // Maps use any symbol, and people write in any language.
    unicodeHighlight: { ambiguousCharacters: false },
    unusualLineTerminators: "off",
  };
}
