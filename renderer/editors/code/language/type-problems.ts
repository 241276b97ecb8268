import { create } from "zustand";
import type { Problem } from "../../../../engine/problems/problem";
import { setProblems } from "../../../model/problems/problems";
import { isCode } from "../models/file-language";
import type { Finding } from "../worker/protocol";
import { ask } from "./checker";
import { useSources } from "./sources";

const PAUSE_MILLISECONDS = 350;

/** A file's findings, with the text that their offsets count in. */
export interface Checked {
  text: string;
  findings: Finding[];
}

export const useChecked = create<{ files: ReadonlyMap<string, Checked> }>(() => ({ files: new Map() }));

function problemsOf([file, { text, findings }]: [string, Checked]): Problem[] {
  return findings.flatMap(({ severity, start, message }) => {
    if (severity !== "error" && severity !== "warning") return [];

    const lines = text.slice(0, start).split("\n");
    return { severity, file, line: lines.length, column: lines[lines.length - 1].length + 1, message };
  });
}

/** One file at a time, so that completion never waits for the whole project. An edit ends the round. */
async function checkAll(): Promise<void> {
  const state = useSources.getState();
  if (state.loading > 0 || state.engine.size === 0) return;

  const files = new Map<string, Checked>();
  for (const path of [...state.sources.keys()].filter(isCode).sort()) {
    const findings = (await ask("check", path)) ?? [];
    if (useSources.getState() !== state) return;
    files.set(path, { text: state.sources.get(path) ?? "", findings });
  }

  useChecked.setState({ files });
  setProblems("types", [...files].flatMap(problemsOf));
}

/** Checks every source file after each pause in typing, since an edit in one can break another. */
export function followTypeProblems(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  useSources.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(checkAll, PAUSE_MILLISECONDS);
  });
}
