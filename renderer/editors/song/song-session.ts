// A song as its editor has it: the document, and what is in view and chosen.
import { frequencyOfKey } from "../../../engine/audio/notes";
import type { SoundPlayer } from "../../../engine/audio/player";
import type { SongDocument, SongNote } from "../../../engine/formats/sound/documents";
import { cancelEdit, finishEdit, showEdit } from "../../model/documents/editing";
import { same } from "../../model/documents/patch";
import { editorAudio, wakeSpeaker } from "../../parts/audio/audition";
import { viewState } from "../../parts/canvas/view-state";
import type { SliderEdit } from "../../parts/sliders/Slider";
import type { Roll } from "./roll-gestures";
import { withNotes } from "./song-edits";

export interface SongView {
  /** An index into the order. */
  place: number;
  channel: number;
  /** The step at which typed and pasted notes go, and playing starts. */
  cursor: number;
  chosen: readonly SongNote[];
  /** That of the last note drawn or stretched, which the next one gets. */
  noteLength: number;
  /** Of the lower row of keys. */
  octave: number;
  isRecording: boolean;
  /** The names of the channels that the editor does not play. */
  muted: readonly string[];
}

export const songViews = viewState<SongView>({
  place: 0,
  channel: 0,
  cursor: 0,
  chosen: [],
  noteLength: 2,
  octave: 4,
  isRecording: false,
  muted: [],
});

export interface SongSession extends SongView {
  path: string;
  song: SongDocument;
  /** The index of the pattern in view. */
  pattern: number;
  roll: Roll;
  edit: SliderEdit<SongDocument>;
  look(change: Partial<SongView>): void;
}

/** An undo may have taken away what the view points at, so it is brought within the song. */
export function songSession(path: string, song: SongDocument, view: SongView): SongSession {
  const place = Math.min(view.place, song.order.length - 1);
  const channel = Math.min(view.channel, song.channels.length - 1);
  const pattern = song.order[place];
  const { steps, notes } = song.patterns[pattern];
  const chosen = notes[channel].filter((note) =>
    view.chosen.some(({ step, key }) => step === note.step && key === note.key),
  );

  return {
    ...view,
    ...{ path, song, place, channel, pattern, chosen },
    cursor: Math.min(view.cursor, steps - 1),
    roll: { notes: notes[channel], chosen, steps },
    edit: {
      show: (next) => showEdit(path, next),
      finish: (label) => finishEdit(path, label),
      cancel: () => cancelEdit(path),
    },
    look: (change) => songViews.set(path, change),
  };
}

/** Shows a changed roll. The session's `edit` must finish or cancel it. */
export function showRoll({ song, pattern, channel, edit, look }: SongSession, { notes, chosen }: Roll): void {
  const next = withNotes(song, pattern, channel, notes);
  edit.show(same(next, song) ? song : next);
  look({ chosen });
}

export function editRoll(session: SongSession, label: string, roll: Roll): void {
  showRoll(session, roll);
  session.edit.finish(label);
}

/** Sounds a key on the channel's instrument. */
export function soundKey({ song, channel }: SongSession, key: number, seconds = 0.2): SoundPlayer {
  const { instrument, volume, pan } = song.channels[channel];
  wakeSpeaker();
  return editorAudio.playNote(frequencyOfKey(key), seconds, {
    ...song.instruments[instrument].instrument,
    volume,
    pan,
  });
}
