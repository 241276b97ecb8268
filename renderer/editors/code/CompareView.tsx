import "./code.css";
import "./monaco/setup";
import { editor } from "monaco-editor/editor";
import { type ReactNode, useEffect, useRef } from "react";
import { kindOf } from "../../model/project/store";
import { languageOf } from "./models/file-language";
import { appearance } from "./monaco/options";

interface Props {
  path: string;
  left: string;
  right: string;
}

function showComparison(element: HTMLElement, { path, left, right }: Props): () => void {
  const [original, modified] = [left, right].map((text) =>
    editor.createModel(text, languageOf(path, kindOf(path), text)),
  );
  const comparison = editor.createDiffEditor(element, {
    ...appearance(),
    readOnly: true,
    contextmenu: false,
    folding: false,
    glyphMargin: false,
    occurrencesHighlight: "off",
    renderGutterMenu: false,
    renderOverviewRuler: false,
    ignoreTrimWhitespace: false,
    useInlineViewWhenSpaceIsLimited: false,
    // The headings above it stand over equal halves.
    enableSplitViewResizing: false,
  });

  const compared = comparison.createViewModel({ original, modified });
  comparison.setModel(compared);
  comparison.revealFirstDiff();

  return () => {
    comparison.setModel(null);
    for (const part of [compared, comparison, original, modified]) part.dispose();
  };
}

/** Two versions of a file's text side by side, read-only. It fills its parent. */
export default function CompareView({ path, left, right }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => showComparison(element.current as HTMLElement, { path, left, right }), [path, left, right]);

  return (
    <div className="code-area">
      <div ref={element} className="code-view" />
    </div>
  );
}
