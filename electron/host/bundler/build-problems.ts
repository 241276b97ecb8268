// esbuild's messages as problems, reworded where they give advice that is of no use in a cart.
import { isBuiltin } from "node:module";
import type { BuildFailure, Location, Message } from "esbuild";
import type { Problem } from "../../../engine/problems/problem";
import { quoted, visible } from "../../../engine/problems/wording";

export function isBuildFailure(error: unknown): error is BuildFailure {
  return error instanceof Error && "errors" in error && "warnings" in error;
}

/**
 * A message with no place in the project is put on `entry`. Warnings about installed packages are
 * dropped. `noticed` is the warnings from loading files, where that was not done by esbuild's plugin.
 */
export function buildProblems(
  result: { errors: Message[]; warnings: Message[] },
  entry: string,
  noticed: readonly Problem[] = [],
): Problem[] {
  const errors = result.errors.map((message) => toProblem(message, "error", entry));
  const warnings = result.warnings
    .filter(({ location }) => !location?.file.includes("node_modules/"))
    .map((message) => toProblem(message, "warning", entry));

  // What was noticed while loading a file, such as a merge conflict, is the cause of that file's errors.
  const ofLoading: Problem[] = result.warnings.flatMap(({ detail }) => (detail?.severity ? [detail] : []));
  const causes = [...noticed, ...ofLoading].filter((cause) => errors.some(({ file }) => file === cause.file));
  return [
    ...causes.map((cause): Problem => ({ ...cause, severity: "error" })),
    ...errors.filter(({ file }) => !causes.some((cause) => cause.file === file)),
    ...[...noticed, ...warnings].filter((warning) => !causes.includes(warning)),
  ];
}

function toProblem(
  { text, location, detail }: Message,
  severity: Problem["severity"],
  entry: string,
): Problem {
  if (detail?.severity) return detail;

  const message = reword(text);
  if (!location || location.file.startsWith("../")) return { severity, file: entry, message };
  return { severity, file: location.file, line: location.line, column: columnOf(location), message };
}

/** esbuild counts bytes from 0, and editors count UTF-16 units from 1. */
function columnOf({ lineText, column }: Location): number {
  return Buffer.from(lineText).subarray(0, column).toString().length + 1;
}

function reword(text: string): string {
  const unresolved = text.match(/^Could not resolve "(.*)"$/)?.[1];
  if (unresolved) return explainUnresolved(unresolved);

  if (text.startsWith("Top-level await")) {
    return "a cart cannot await at its top level. Assets are ready at once, so remove the await";
  }
  return visible(text);
}

function explainUnresolved(name: string): string {
  if (isBuiltin(name) || name.startsWith("node:")) {
    return `${quoted(name)} is part of Node, which a cart cannot use, because it also runs in a browser`;
  }
  if (name.startsWith(".")) return `the file ${quoted(name)} is missing`;

  return `${quoted(name)} is not installed. Run "npm install ${visible(packageOf(name))}" in the project's folder, or write ${quoted(`./${name}`)} for a file of your own`;
}

/** The package that an import such as "pack/part" or "@scope/pack" names. */
export function packageOf(name: string): string {
  return name.split("/", name.startsWith("@") ? 2 : 1).join("/");
}
