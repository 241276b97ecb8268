// Shows every problem in its file: a squiggle with the message, and for those that stop the game a marked line.
import { editor, MarkerSeverity, MarkerTag, Range } from "monaco-editor/editor";
import type { Problem } from "../../../engine/problems/problem";
import { useProblems } from "../../model/problems/problems";
import { useChecked } from "./language/type-problems";
import { PROJECT_SCHEME, pathOf } from "./models/addresses";
import { rangeOf } from "./models/spans";
import type { Finding } from "./worker/protocol";

type Model = editor.ITextModel;

const LOOKS: Record<Finding["severity"], Pick<editor.IMarkerData, "severity" | "tags">> = {
  error: { severity: MarkerSeverity.Error },
  warning: { severity: MarkerSeverity.Warning },
  unused: { severity: MarkerSeverity.Hint, tags: [MarkerTag.Unnecessary] },
  deprecated: { severity: MarkerSeverity.Hint, tags: [MarkerTag.Deprecated] },
};

const lineMarks = new WeakMap<Model, string[]>();

/** The word at the problem's place, or else the rest of its line. */
function problemRange(model: Model, { line = 1, column }: Problem): Range {
  const place = model.validatePosition({ lineNumber: line, column: column ?? 1 });
  const { lineNumber } = place;
  const start = Math.max(place.column, model.getLineFirstNonWhitespaceColumn(lineNumber));
  const word = column === undefined ? null : model.getWordAtPosition(place);

  const end = word && word.endColumn > start ? word.endColumn : model.getLineMaxColumn(lineNumber);
  return new Range(lineNumber, start, lineNumber, end);
}

function problemsIn(model: Model, problems: readonly Problem[]): Problem[] {
  return problems.filter(({ file, line }) => file === pathOf(model.uri) && line !== undefined);
}

function markProblems(model: Model): void {
  const { files, references, build, run } = useProblems.getState();
  // A line that no longer compiles has changed since it crashed.
  const isCurrent = ({ file, line }: Problem): boolean =>
    !build.some((other) => other.file === file && other.line === line);
  const all = problemsIn(model, [...run.filter(isCurrent), ...build, ...files, ...references]);

  // Monaco's own JSON service already says what the bundler would.
  const unsaid = model.getLanguageId() === "json" ? all.filter((problem) => !build.includes(problem)) : all;
  const markers = unsaid.map((problem) => ({
    ...problemRange(model, problem),
    ...LOOKS[problem.severity],
    message: problem.message,
  }));
  editor.setModelMarkers(model, "problems", markers);

  const lines = all.map((problem) => {
    const className = `code-line-${problem.severity}`;
    const options = { isWholeLine: true, className, marginClassName: `${className} code-line-edge` };
    return { range: problemRange(model, problem).collapseToStart(), options };
  });
  lineMarks.set(model, model.deltaDecorations(lineMarks.get(model) ?? [], lines));
}

/** As under Problems, a line that the bundler complains of is not reported again by the type checker. */
function markFindings(model: Model): void {
  const checked = useChecked.getState().files.get(pathOf(model.uri));
  if (!checked || checked.text !== model.getValue()) return;

  const said = problemsIn(model, useProblems.getState().build).map(({ line }) => line);
  const markers = checked.findings.map((finding) => ({
    ...rangeOf(model, finding),
    ...LOOKS[finding.severity],
    message: finding.message,
  }));
  editor.setModelMarkers(
    model,
    "types",
    markers.filter(({ startLineNumber }) => !said.includes(startLineNumber)),
  );
}

function mark(model: Model): void {
  if (model.isDisposed() || model.uri.scheme !== PROJECT_SCHEME) return;

  markProblems(model);
  markFindings(model);
}

export function followProblems(): void {
  // Problems can be reported from inside an edit, before every model has taken it.
  const markAll = (): void => queueMicrotask(() => editor.getModels().forEach(mark));

  useProblems.subscribe(markAll);
  useChecked.subscribe(markAll);
  editor.onDidCreateModel((model) => queueMicrotask(() => mark(model)));
  editor.onWillDisposeModel((model) => {
    for (const owner of ["problems", "types"]) editor.setModelMarkers(model, owner, []);
  });
}
