import { type ReactNode, useEffect, useRef } from "react";
import type { Frame } from "../../../engine/formats/document/documents";
import type { Grid } from "../../../engine/graphics/grid";
import { CommandButton, menuAction } from "../../base/commands/CommandButton";
import { useCommands } from "../../base/commands/registry";
import { usePreferences } from "../../base/preferences/store";
import { focusByArrows } from "../../base/ui/arrow-focus";
import { DraftInput } from "../../base/ui/DraftInput";
import { ContextMenu } from "../../base/ui/Menu";
import { numberWithin } from "../../base/ui/Refusal";
import { dragToReorder } from "../../base/ui/reorder";
import { GridPicture } from "../pictures/Picture";
import { frameCommands, moveFrame, type Reel } from "./frame-commands";
import { ONION_SKIN } from "./onion-skin";

const LONGEST_MILLISECONDS = 600_000;

const milliseconds = (frame: Frame): number => Math.round(frame.duration * 1000);

interface FrameStripProps {
  reel: Reel;
  pictureOf(frame: Frame): Grid;
  /** Controls to the left of the frames' own. */
  children?: ReactNode;
}

/** The timeline of one animation. */
export function FrameStrip({ reel, pictureOf, children }: FrameStripProps): ReactNode {
  const { frames, current } = reel;
  const commands = frameCommands(reel);
  const strip = useRef<HTMLDivElement>(null);
  usePreferences((preferences) => preferences.onionSkin);
  useCommands([...commands, ONION_SKIN]);

  useEffect(() => {
    strip.current?.children[current]?.scrollIntoView({ inline: "nearest", block: "nearest" });
  }, [current]);

  function setDuration(text: string): void {
    reel.change(
      "Set duration",
      frames.with(current, { ...frames[current], duration: Number(text) / 1000 }),
      current,
    );
  }

  return (
    <section className="frame-strip" aria-label="Timeline">
      <div className="bar">
        {children}
        {commands.slice(0, 3).map((command) => (
          <CommandButton key={command.id} side="top" command={command} />
        ))}
        <CommandButton side="top" command={ONION_SKIN} />
        <span className="spacer" />
        <span className="duration">
          <DraftInput
            aria-label="Frame duration in milliseconds"
            inputMode="numeric"
            value={String(milliseconds(frames[current]))}
            complain={numberWithin(1, LONGEST_MILLISECONDS)}
            onCommit={setDuration}
          />
          <span className="soft">ms</span>
        </span>
      </div>
      <ContextMenu entries={() => commands.slice(0, 6).map(menuAction)}>
        <div
          ref={strip}
          role="toolbar"
          aria-label="Frames"
          className="frames"
          onKeyDown={focusByArrows}
          onWheel={(event) => event.currentTarget.scrollBy({ left: event.deltaY })}
        >
          {frames.map((frame, index) => (
            <button
              key={index}
              type="button"
              className="thumb checkered"
              title={`${milliseconds(frame)} ms`}
              aria-label={`Frame ${index}`}
              aria-pressed={index === current}
              tabIndex={index === current ? 0 : -1}
              onClick={() => reel.select(index)}
              onContextMenu={() => reel.select(index)}
              {...dragToReorder("frame", index, (from, to) => moveFrame(reel, from, to))}
            >
              <GridPicture grid={pictureOf(frame)} fit={48} />
              <span className="thumb-tag">{index}</span>
            </button>
          ))}
        </div>
      </ContextMenu>
    </section>
  );
}
