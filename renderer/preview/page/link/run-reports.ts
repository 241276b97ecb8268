// Shows what the frame says of its runs.
import type { Problem } from "../../../../engine/problems/problem";
import { same } from "../../../model/documents/patch";
import { appendLog, type LogMessage, withdrawFault } from "../../../model/log/log";
import { setProblems } from "../../../model/problems/problems";
import { useProject } from "../../../model/project/store";
import type { Crash, LogEntry, SessionStatus } from "../../messages/frame-messages";
import { usePreview } from "../state/preview-store";

export function problemOf({ message, places }: Crash): Problem {
  return { severity: "error", message, ...(places.at(0) ?? { file: useProject.getState().entry ?? "" }) };
}

function sourceOf({ file, line, column }: Problem): LogMessage["source"] {
  return line === undefined ? undefined : { file, line, column };
}

export function showStatus({
  started,
  replayed,
  crash,
  unapplied,
  canTakeBack,
  wasReplayed,
  isEditAhead,
  startUse,
}: SessionStatus): void {
  const before = usePreview.getState();
  const [problem, replayCrash] = [crash, unapplied?.crash].map((one) => one && problemOf(one));
  usePreview.setState({
    ...{ started, replayed, canTakeBack, wasReplayed, isEditAhead, startUse, crashTick: crash?.tick },
    ...(!same(problem, before.crash) && { crash: problem }),
    unapplied: unapplied && { lines: unapplied.lines, crash: replayCrash },
  });

  const [fault, known] = [problem ?? replayCrash, before.crash ?? before.unapplied?.crash];
  setProblems("run", fault ? [fault] : []);
  if (fault && same(fault, known)) return;

  withdrawFault();
  if (fault) appendLog([{ level: "error", text: fault.message, source: sourceOf(fault), isFault: true }]);
}

export function showLog(entries: readonly LogEntry[]): void {
  appendLog(entries.map(({ level, text, places }) => ({ level, text, source: places[0] })));
}
