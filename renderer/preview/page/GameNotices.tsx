import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Problem } from "../../../engine/problems/problem";
import { perform } from "../../base/commands/registry";
import { Button } from "../../base/ui/Button";
import { openFile } from "../../model/tabs/store";
import { skipReplay } from "./commands";
import { usePreview } from "./state/preview-store";
import { saveAsTest } from "./timeline/commands";

interface ProblemNoticeProps {
  tone: "error" | "warning";
  title: string;
  problem: Problem;
  linked: boolean;
  children?: ReactNode;
}

function ProblemNotice({ tone, title, problem, linked, children }: ProblemNoticeProps): ReactNode {
  const { file, line, column, message } = problem;
  const place = line ? `${file}:${line}` : file;
  const open = () => openFile(file, { place: line ? { line, column } : undefined });

  return (
    <div className={`game-notice ${tone}`} role="alert">
      <div className="game-notice-title">
        {tone === "error" ? <CircleAlert /> : <TriangleAlert />}
        <strong className="ellipsis">{title}</strong>
        {linked ? (
          <button type="button" className="game-place ellipsis" onClick={open}>
            {place}
          </button>
        ) : (
          <span className="game-place ellipsis">{place}</span>
        )}
      </div>
      <pre>{message}</pre>
      {children}
    </div>
  );
}

function ReplayNotice({ replayed }: { replayed: number }): ReactNode {
  return (
    <div className="game-notice replay">
      <span>Replaying to your place…</span>
      <progress aria-label="Replay" value={replayed} />
      <Button look="quiet" title={skipReplay.title} onClick={() => perform(skipReplay)}>
        Skip
      </Button>
    </div>
  );
}

/** The most pressing thing to say about the game, along its lower edge. `linked` says that there is an editor. */
export function GameNotices({ linked }: { linked: boolean }): ReactNode {
  const { started, replayed, crash, buildError } = usePreview(
    useShallow(({ started, replayed, crash, buildError }) => ({ started, replayed, crash, buildError })),
  );

  if (replayed !== undefined) return <ReplayNotice replayed={replayed} />;
  if (buildError) {
    const title =
      started && !crash ? "Not compiled: showing the last good build" : "The code does not compile";
    return <ProblemNotice tone="warning" title={title} problem={buildError} linked={linked} />;
  }
  return (
    crash && (
      <ProblemNotice tone="error" title="The game stopped" problem={crash} linked={linked}>
        {linked && usePreview.getState().crashTick !== undefined && (
          <Button icon={saveAsTest.icon} onClick={() => perform(saveAsTest)}>
            Save the replay that leads here…
          </Button>
        )}
      </ProblemNotice>
    )
  );
}
