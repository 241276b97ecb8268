// The computer's keyboard as a piano's: two rows of white keys, each with its black keys above.
import { useEffect, useRef, useState } from "react";
import { KEY_COUNT } from "../../../engine/audio/notes";
import type { SoundPlayer } from "../../../engine/audio/player";
import { isKeyForEditor } from "../../base/commands/shortcuts";
import { record } from "./recording";
import type { SongPlayback } from "./song-playback";
import { type SongSession, soundKey } from "./song-session";

/** By their place on a US keyboard, so the shape is the same on every layout. */
const ROWS = ["ZSXDCVGBHNJM", "Q2W3ER5T6Y7UI9O0P"];
const LONGEST_HOLD_SECONDS = 20;

function semitonesOf(code: string): number | undefined {
  const letter = /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? "?";
  const row = ROWS.findIndex((keys) => keys.includes(letter));
  return row < 0 ? undefined : 12 * row + ROWS[row].indexOf(letter);
}

/** Gives the keys that are held. Those pressed together are a chord: the cursor moves on when all are let go. */
export function useMusicalKeys(session: SongSession, playback: SongPlayback): readonly number[] {
  const [heldKeys, setHeldKeys] = useState<number[]>([]);
  const latest = useRef({ session, playback });
  latest.current = { session, playback };

  useEffect(() => {
    const held = new Map<string, { key: number; player: SoundPlayer }>();
    const showHeld = (): void => setHeldKeys(Array.from(held.values(), ({ key }) => key));

    function press(event: KeyboardEvent): void {
      const { code, repeat, ctrlKey, metaKey, altKey } = event;
      const { session, playback } = latest.current;
      const key = 12 * session.octave + (semitonesOf(code) ?? Infinity);
      const isElsewhere = !isKeyForEditor(event);
      if (key >= KEY_COUNT || repeat || ctrlKey || metaKey || altKey || isElsewhere || held.has(code)) return;

      held.set(code, { key, player: soundKey(session, key, LONGEST_HOLD_SECONDS) });
      if (session.isRecording) record(session, playback, key);
      showHeld();
    }

    function release(code: string): void {
      const { song, channel, isRecording, cursor, noteLength, roll, look } = latest.current.session;
      held.get(code)?.player.stop(song.instruments[song.channels[channel].instrument].instrument.release);
      if (!held.delete(code)) return;

      if (isRecording && held.size === 0 && !latest.current.playback.playhead)
        look({ cursor: (cursor + noteLength) % roll.steps });
      showHeld();
    }

    const releaseAll = (): void => [...held.keys()].forEach(release);
    const stop = new AbortController();
    addEventListener("keydown", press, stop);
    addEventListener("keyup", ({ code }) => release(code), stop);
    addEventListener("blur", releaseAll, stop);
    return () => {
      stop.abort();
      releaseAll();
    };
  }, []);

  return heldKeys;
}
