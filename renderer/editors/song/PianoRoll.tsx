import { type CSSProperties, memo, type ReactNode, useLayoutEffect, useRef } from "react";
import { KEY_COUNT, nameOfKey } from "../../../engine/audio/notes";
import type { SongNote, SongPattern } from "../../../engine/formats/sound/documents";
import { useKeyboardHome } from "../../base/keyboard/keyboard-home";
import { useRollFollowing } from "./roll-following";
import { useRollPointer } from "./roll-pointer";
import { type SongSession, soundKey } from "./song-session";

const KEYS = Array.from({ length: KEY_COUNT }, (_, row) => KEY_COUNT - 1 - row);
/** What an empty channel shows: G4. */
const USUAL_KEY = 55;

export function channelColor(channel: number): CSSProperties {
  return { "--channel": `var(--channel-${channel + 1})` } as CSSProperties;
}

function placeOf({ step, key, length }: SongNote, steps: number, keys = 1): CSSProperties {
  return {
    left: `${(100 * step) / steps}%`,
    width: `${(100 * Math.min(length, steps - step)) / steps}%`,
    bottom: `${(100 * key) / KEY_COUNT}%`,
    height: `${(100 * keys) / KEY_COUNT}%`,
  };
}

/** The other channels' notes show faintly behind. */
const Notes = memo(function Notes(props: {
  pattern: SongPattern;
  current: number;
  chosen: readonly SongNote[];
}): ReactNode {
  const { pattern, current, chosen } = props;

  return pattern.notes.flatMap((notes, channel) =>
    notes.map((note) => (
      <div
        key={[channel, note.step, note.key].join()}
        className={`roll-note ${channel !== current ? "other" : chosen.includes(note) ? "chosen" : ""}`}
        style={{ ...placeOf(note, pattern.steps), ...channelColor(channel) }}
      />
    )),
  );
});

interface PianoRollProps {
  session: SongSession;
  heldKeys: readonly number[];
  /** In steps. */
  playhead?: number;
}

export function PianoRoll({ session, heldKeys, playhead }: PianoRollProps): ReactNode {
  const { song, pattern, channel, roll, chosen, cursor, octave, look } = session;
  const { steps } = roll;
  const { handlers, hover, boxStart, isDragging, cursor: pointer } = useRollPointer(session);
  const scroller = useRef<HTMLDivElement>(null);
  useKeyboardHome(scroller);

  // Only a change of channel scrolls, so that nothing moves under an edit.
  useLayoutEffect(() => {
    const keys = song.patterns.flatMap(({ notes }) => notes[channel].map(({ key }) => key));
    const middle = keys.length > 0 ? keys.reduce((sum, key) => sum + key) / keys.length : USUAL_KEY;
    const { current: view } = scroller;
    view?.scrollTo({ top: view.scrollHeight * (1 - middle / KEY_COUNT) - view.clientHeight / 2 });
  }, [channel]);
  useRollFollowing(scroller, session, { playhead, isDragging });

  const sizes = { "--steps": steps, "--beat": song.stepsPerBeat } as CSSProperties;
  const across = (step: number): CSSProperties => ({ left: `${(100 * step) / steps}%` });
  const box = hover &&
    boxStart && {
      step: Math.min(hover.step, boxStart.step),
      key: Math.min(hover.key, boxStart.key),
      length: Math.abs(hover.step - boxStart.step),
    };

  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls needs the keyboard */}
      <section ref={scroller} className="roll" aria-label="Notes" tabIndex={0} style={sizes}>
        <div className="roll-corner" />
        <div className="roll-ruler">
          {Array.from({ length: steps }, (_, step) => step).map((step) => (
            <button
              key={step}
              type="button"
              tabIndex={-1}
              aria-label={`Beat ${Math.floor(step / song.stepsPerBeat) + 1} step ${(step % song.stepsPerBeat) + 1}`}
              aria-current={step === cursor}
              onClick={() => look({ cursor: step })}
            >
              {step % song.stepsPerBeat === 0 && step / song.stepsPerBeat + 1}
            </button>
          ))}
        </div>
        <div className="roll-keys">
          {KEYS.map((key) => (
            <button
              key={key}
              type="button"
              tabIndex={-1}
              aria-label={nameOfKey(key).toUpperCase()}
              className={nameOfKey(key).includes("#") ? "black" : ""}
              data-lit={heldKeys.includes(key) || key === hover?.key}
              onPointerDown={() => soundKey(session, key, 0.4)}
            >
              {(key % 12 === 0 || key === hover?.key) && nameOfKey(key).toUpperCase()}
            </button>
          ))}
        </div>
        <div
          className="roll-grid"
          role="application"
          aria-label="Piano roll"
          style={{ cursor: pointer }}
          {...handlers}
        >
          <div className="roll-cursor" style={across(cursor)} />
          <Notes pattern={song.patterns[pattern]} current={channel} chosen={chosen} />
          {box && (
            <div className="roll-box" style={placeOf(box, steps, Math.abs(hover.key - boxStart.key) + 1)} />
          )}
          {playhead !== undefined && <div className="playhead" style={across(playhead)} />}
        </div>
      </section>
      <div className="bar canvas-status">
        <span className="readout">
          {hover && `${nameOfKey(hover.key).toUpperCase()}, step ${Math.floor(hover.step)}`}
        </span>
        <span className="canvas-hint">Click adds, right-click erases. Z to M play from C{octave}.</span>
      </div>
    </>
  );
}
