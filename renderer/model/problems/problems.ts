import { create } from "zustand";
import type { Problem } from "../../../engine/problems/problem";
import { same } from "../documents/patch";

/** `files`: the wad and the assets. `fonts`: drawing their glyphs. `references`: names that lead nowhere. `build`: the bundler. `run`: the running game. `types`: the code editor. */
export type ProblemSource = "files" | "fonts" | "references" | "build" | "run" | "types";

export const useProblems = create<Record<ProblemSource, readonly Problem[]>>(() => ({
  files: [],
  fonts: [],
  references: [],
  build: [],
  run: [],
  types: [],
}));

/** Replaces all that one source has to say. */
export function setProblems(source: ProblemSource, problems: readonly Problem[]): void {
  if (!same(problems, useProblems.getState()[source])) useProblems.setState({ [source]: problems });
}

/** Errors first. A line that the bundler complains of is not listed again for the type checker. */
export function listProblems({
  files,
  fonts,
  references,
  build,
  run,
  types,
}: Record<ProblemSource, readonly Problem[]>): Problem[] {
  const unsaid = types.filter(
    ({ file, line }) => !build.some((other) => other.file === file && other.line === line),
  );
  const all = [...run, ...build, ...files, ...fonts, ...references, ...unsaid];
  return [
    ...all.filter(({ severity }) => severity === "error"),
    ...all.filter(({ severity }) => severity !== "error"),
  ];
}
