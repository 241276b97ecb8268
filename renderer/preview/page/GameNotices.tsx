import { CircleAlert, Info, TriangleAlert, X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import type { Problem } from "../../../engine/problems/problem";
import type { Command } from "../../base/commands/registry";
import { perform } from "../../base/commands/registry";
import { Button, IconButton } from "../../base/ui/Button";
import { openFile } from "../../model/tabs/store";
import { dismissNotice, replay, restart, skipReplay, takeBack } from "./commands";
import type { PreviewState } from "./state/preview-store";
import { usePreview } from "./state/preview-store";
import { useTimeline } from "./state/timeline-store";
import { saveAsTest } from "./timeline/commands";

interface NoticeProps {
  tone: "error" | "warning" | "info";
  title: string;
  place?: Pick<Problem, "file" | "line" | "column">;
  linked: boolean;
  onClose?(): void;
  children?: ReactNode;
}

const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };
/** How long it is said that an edit was replayed. */
const REPLAYED_MILLISECONDS = 8000;

function PlaceLink({
  place: { file, line, column },
  linked,
}: Required<Pick<NoticeProps, "place" | "linked">>): ReactNode {
  const text = line ? `${file}:${line}` : file;
  if (!linked) return <span className="game-place ellipsis">{text}</span>;

  return (
    <button
      type="button"
      className="game-place ellipsis"
      onClick={() => openFile(file, { place: line ? { line, column } : undefined })}
    >
      {text}
    </button>
  );
}

function Notice({ tone, title, place, linked, onClose, children }: NoticeProps): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={`game-notice ${tone}`} role={tone === "info" ? "status" : "alert"}>
      <div className="game-notice-title">
        <Icon />
        <strong className="ellipsis">{title}</strong>
        {place && <PlaceLink place={place} linked={linked} />}
        {onClose && <IconButton small icon={X} label="Dismiss" onClick={onClose} />}
      </div>
      {children}
    </div>
  );
}

function Offer({ command, children }: { command: Command; children: string }): ReactNode {
  return (
    <Button icon={command.icon} title={command.title} onClick={() => perform(command)}>
      {children}
    </Button>
  );
}

function ReplayNotice({ replayed }: { replayed: number }): ReactNode {
  const isInPlace = usePreview(({ started, canTakeBack }) => started && canTakeBack);
  return (
    <div className="game-notice replay">
      <span>Replaying your input…</span>
      <progress aria-label="Replay" value={replayed} />
      {isInPlace && (
        <Button look="quiet" onClick={dismissNotice}>
          Cancel
        </Button>
      )}
      <Button look="quiet" title={skipReplay.title} onClick={() => perform(skipReplay)}>
        Skip
      </Button>
    </div>
  );
}

function UnappliedNotice({
  lines,
  crash,
  linked,
}: NonNullable<PreviewState["unapplied"]> & { linked: boolean }): ReactNode {
  if (crash) {
    return (
      <Notice
        tone="error"
        title="A new start would stop"
        place={crash}
        linked={linked}
        onClose={dismissNotice}
      >
        <pre>{crash.message}</pre>
      </Notice>
    );
  }

  return (
    <Notice tone="info" title="Not in effect yet" place={lines[0]} linked={linked} onClose={dismissNotice}>
      <div className="game-notice-row">
        <span className="soft">
          {lines.length > 1 ? `This line and ${lines.length - 1} more have` : "This has"} already run.
        </span>
        <Offer command={replay}>Replay</Offer>
        <Offer command={restart}>Restart</Offer>
      </div>
    </Notice>
  );
}

function ReplayedNotice(): ReactNode {
  const [isShown, setShown] = useState(true);
  useEffect(() => {
    const timer = setTimeout(() => setShown(false), REPLAYED_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);

  return (
    isShown && (
      <Notice tone="info" title="Replayed on the new code" linked={false} onClose={() => setShown(false)}>
        <div className="game-notice-row">
          <span className="soft">That code had already run, so your input was played again.</span>
          <Offer command={takeBack}>Take back</Offer>
        </div>
      </Notice>
    )
  );
}

/** The most pressing thing to say about the game, along its lower edge. `linked` says that there is an editor. */
export function GameNotices({ linked }: { linked: boolean }): ReactNode {
  const { started, replayed, crash, crashTick, buildError, unapplied, wasReplayed, isEditAhead } =
    usePreview();
  const run = useTimeline(({ id }) => id);

  if (replayed !== undefined) return <ReplayNotice replayed={replayed} />;
  if (buildError) {
    const title =
      started && !crash ? "Not compiled: showing the last good build" : "The code does not compile";
    return (
      <Notice tone="warning" title={title} place={buildError} linked={linked}>
        <pre>{buildError.message}</pre>
      </Notice>
    );
  }
  if (crash) {
    return (
      <Notice tone="error" title="The game stopped" place={crash} linked={linked}>
        <pre>{crash.message}</pre>
        {crashTick !== undefined && (
          <div className="game-notice-row">
            {linked && <Offer command={saveAsTest}>Save the replay that leads here…</Offer>}
            {unapplied && !unapplied.crash && <Offer command={replay}>Replay</Offer>}
          </div>
        )}
      </Notice>
    );
  }

  if (unapplied) return <UnappliedNotice {...unapplied} linked={linked} />;
  if (isEditAhead)
    return (
      <Notice
        tone="info"
        title="This is the past. Take over, or loop it, to see your edit."
        linked={linked}
      />
    );
  return wasReplayed && <ReplayedNotice key={run} />;
}
