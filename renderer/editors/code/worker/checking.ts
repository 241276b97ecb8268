import {
  type Diagnostic,
  type LanguageService,
  typescript,
} from "monaco-editor/languages/features/typescript/lib/typescriptServices";
import { editOf, editsOf, formatSettings, PREFERENCES } from "./edits";
import type { Finding, Questions } from "./protocol";

/** TypeScript's advice on its own settings, which a cart does not have. */
const ADVICE =
  / (Do you need to (change your target library|install type definitions)|Consider using '--).*/g;

function severityOf({
  category,
  reportsUnnecessary,
  reportsDeprecated,
}: Diagnostic): Finding["severity"] | undefined {
  if (category === 1) return "error";
  if (category === 0) return "warning";
  if (reportsUnnecessary) return "unused";
  return reportsDeprecated ? "deprecated" : undefined;
}

function findingsOf(diagnostic: Diagnostic): Finding[] {
  const { start = 0, length = 0, messageText } = diagnostic;
  const severity = severityOf(diagnostic);
  const message = typescript.flattenDiagnosticMessageText(messageText, "\n").replace(ADVICE, "");
  return severity ? [{ start, length, severity, message }] : [];
}

export function checking(service: LanguageService): Pick<Questions, "check" | "fixes" | "format"> {
  /** What follows from broken syntax is noise. */
  function diagnose(file: string): Diagnostic[] {
    const syntax = service.getSyntacticDiagnostics(file);
    if (syntax.length > 0) return syntax;
    return [
      ...service.getSemanticDiagnostics(file),
      ...service.getSuggestionDiagnostics(file).filter(severityOf),
    ];
  }

  return {
    check: (path) => diagnose(`/${path}`).flatMap(findingsOf),

    fixes(path, span, indentation) {
      const file = `/${path}`;
      const format = formatSettings(indentation);
      return diagnose(file)
        .filter(({ start, length }) => start <= span.start + span.length && span.start <= start + length)
        .flatMap(({ start, length, code }) =>
          service.getCodeFixesAtPosition(file, start, start + length, [code], format, PREFERENCES),
        )
        .filter(({ changes }) => changes.length > 0 && changes.every(({ fileName }) => fileName === file))
        .map((fix) => ({ title: fix.description, edits: editsOf(fix) }));
    },

    format: (path, { start, length }, indentation) =>
      service
        .getFormattingEditsForRange(`/${path}`, start, start + length, formatSettings(indentation))
        .map(editOf),
  };
}
