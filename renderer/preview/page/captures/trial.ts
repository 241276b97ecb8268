import type { Problem } from "../../../../engine/problems/problem";
import { useProblems } from "../../../model/problems/problems";
import { frameLink } from "../link/frame-link";
import { problemOf } from "../link/run-reports";
import { usePreview } from "../state/preview-store";

/** A frame that is not open yet, or has died, answers nothing. */
const LONGEST_MILLISECONDS = 20_000;

export interface Fault {
  problem: Problem;
  /** Whether a new run met it, rather than the one in the preview. */
  isAtStart: boolean;
}

/** Runs the game's first seconds in the preview's sandbox, out of sight. Failing a crash there, gives the preview's own. */
export async function findFault(): Promise<Fault | undefined> {
  // Code that does not build has no run to try, and the export says why.
  if (useProblems.getState().build.some(({ severity }) => severity === "error")) return undefined;

  const unanswered = new Promise<undefined>((resolve) =>
    setTimeout(() => resolve(undefined), LONGEST_MILLISECONDS),
  );
  const tried = await Promise.race([frameLink()?.tryOut(), unanswered]);
  if (tried?.crash) return { problem: problemOf(tried.crash), isAtStart: true };
  const { crash } = usePreview.getState();
  return crash && { problem: crash, isAtStart: false };
}
