import { same } from "../../model/documents/patch";
import { replacing } from "./roll-gestures";
import { withNotes } from "./song-edits";
import type { SongPlayback } from "./song-playback";
import type { SongSession } from "./song-session";

type Playing = Pick<SongPlayback, "scope" | "playhead">;

/** The step nearest to the playhead. Just before a pattern ends, that is the first of whatever plays next. */
function recordedAt(
  { song, place, cursor }: SongSession,
  { scope, playhead }: Playing,
): { place: number; step: number } {
  if (!playhead) return { place, step: cursor };

  // An edit may just have shortened the order.
  const heard = Math.min(playhead.place, song.order.length - 1);
  const step = Math.round(playhead.step);
  if (step < song.patterns[song.order[heard]].steps) return { place: heard, step };

  const next = heard + 1 < song.order.length ? heard + 1 : song.loop;
  return { place: scope === "song" ? next : heard, step: 0 };
}

/** Writes a note where the music is, whichever pattern is in view, or at the cursor if nothing plays. */
export function record(session: SongSession, playing: Playing, key: number): void {
  const { song, channel, noteLength, edit, look } = session;
  const { place, step } = recordedAt(session, playing);
  const pattern = song.order[place];
  const { steps, notes } = song.patterns[pattern];

  const note = { step, key, length: Math.min(noteLength, steps - step) };
  const roll = replacing({ notes: notes[channel], chosen: [], steps }, [note]);
  const next = withNotes(song, pattern, channel, roll.notes);
  edit.show(same(next, song) ? song : next);
  edit.finish("Add note");
  look({ chosen: pattern === session.pattern ? [note] : [] });
}
