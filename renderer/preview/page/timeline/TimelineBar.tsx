import "./timeline.css";
import type { MouseEvent, ReactNode } from "react";
import { TICKS_PER_SECOND } from "../../../../engine/base/clock";
import { CommandButton } from "../../../base/commands/CommandButton";
import { perform } from "../../../base/commands/registry";
import { Button } from "../../../base/ui/Button";
import { Select } from "../../../base/ui/Field";
import { Tooltip } from "../../../base/ui/Tooltip";
import { usePreview } from "../state/preview-store";
import { useTimeline } from "../state/timeline-store";
import { checkpoint, loop, SPEEDS, seek, stepBack, stepForward, takeOver } from "./commands";
import { spacedMarks } from "./spaced-marks";

const SPEED_OPTIONS = SPEEDS.map((value) => ({ value, label: `${value}×` }));

function clockTime(tick: number): string {
  const seconds = tick / TICKS_PER_SECOND;
  return `${Math.floor(seconds / 60)}:${(Math.floor((seconds % 60) * 10) / 10).toFixed(1).padStart(4, "0")}`;
}

function leaveKeyboardBe(event: MouseEvent): void {
  event.preventDefault();
}

function Scrubber(): ReactNode {
  const { tick, length, loop, loopStart, checkpoints, edits } = useTimeline();
  const percent = (ticks: number): string => `${(100 * ticks) / Math.max(1, length - 1)}%`;
  const stretch =
    loop ??
    (loopStart === undefined
      ? undefined
      : { from: Math.min(loopStart, tick), to: Math.max(loopStart, tick) });

  return (
    <div className="scrubber">
      <div className="scrubber-track">
        <span className="scrubber-played" style={{ width: percent(tick) }} />
        {stretch && (
          <span
            className="scrubber-loop"
            style={{ left: percent(stretch.from), width: percent(stretch.to - stretch.from) }}
          />
        )}
        {spacedMarks(edits, length).map(({ tick: edited, kind }) => (
          <span key={edited} className={`scrubber-edit ${kind}`} style={{ left: percent(edited) }} />
        ))}
        {checkpoints.map((marked) => (
          <span key={marked} className="scrubber-checkpoint" style={{ left: percent(marked) }} />
        ))}
      </div>
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`Tick ${tick} of ${length - 1}`}
        min={0}
        max={length - 1}
        value={tick}
        onPointerDown={() => usePreview.setState({ paused: true })}
        onChange={(event) => seek(event.target.valueAsNumber)}
      />
    </div>
  );
}

function Place(): ReactNode {
  const { tick, firstTick } = useTimeline();
  return (
    <output className="timeline-place" aria-label="Tick" aria-live="off">
      {clockTime(firstTick + tick)} <span className="soft">tick {firstTick + tick}</span>
    </output>
  );
}

/** The run so far, under the game: scrub, step, slow down, loop and take over. */
export function TimelineBar(): ReactNode {
  const speed = useTimeline((timeline) => timeline.speed);
  const isRewound = useTimeline(({ tick, length }) => tick < length - 1);
  // The buttons are rendered again only when they change, not at each tick.
  useTimeline(() => `${loop.title} ${checkpoint.checked?.()}`);
  usePreview((preview) => preview.started);

  return (
    <section className="timeline-bar" aria-label="Run">
      <Scrubber />
      <div className="bar">
        {[stepBack, stepForward, loop, checkpoint].map((command) => (
          <CommandButton key={command.id} small side="top" command={command} onMouseDown={leaveKeyboardBe} />
        ))}
        <Select
          aria-label="Speed"
          value={speed}
          options={SPEED_OPTIONS}
          onChange={(value) => useTimeline.setState({ speed: value })}
        />
        <span className="spacer" />
        {isRewound && (
          <Tooltip label="Play on from here, and forget what came after" keys={takeOver.keys?.[0]} side="top">
            <Button look="primary" onClick={() => perform(takeOver)}>
              Take over
            </Button>
          </Tooltip>
        )}
        <Place />
      </div>
    </section>
  );
}
