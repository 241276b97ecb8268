// What the keyboard and the Edit menu do to notes.
import { ClipboardPaste, Copy, Scissors, Trash2 } from "lucide-react";
import type { SongNote } from "../../../engine/formats/sound/documents";
import type { Command } from "../../base/commands/registry";
import { neighbouringNote, notesAtStep, nudged, replacing, stretched } from "./roll-gestures";
import { editRoll, type SongSession, soundKey } from "./song-session";

/** With their steps counted from the first. It is shared by all songs. */
let copied: readonly SongNote[] = [];

function clipboardCommands(session: SongSession): Command[] {
  const { roll, chosen, cursor, look } = session;
  const enabled = (): boolean => chosen.length > 0;
  const remove = (): void => editRoll(session, "Erase notes", replacing(roll, []));

  function copy(): void {
    const first = Math.min(...chosen.map(({ step }) => step));
    copied = chosen.map((note) => ({ ...note, step: note.step - first }));
  }

  function cut(): void {
    copy();
    remove();
  }

  function paste(): void {
    const placed = copied
      .map((note) => ({ ...note, step: note.step + cursor }))
      .filter(({ step }) => step < roll.steps);
    editRoll(session, "Paste notes", replacing({ ...roll, chosen: [] }, placed));
    look({ cursor: Math.max(...placed.map(({ step, length }) => step + length)) % roll.steps });
  }

  return [
    { id: "edit.cut", title: "Cut", icon: Scissors, keys: ["Mod+X"], enabled, run: cut },
    { id: "edit.copy", title: "Copy", icon: Copy, keys: ["Mod+C"], enabled, run: copy },
    {
      id: "edit.paste",
      title: "Paste at the cursor",
      icon: ClipboardPaste,
      keys: ["Mod+V"],
      enabled: () => copied.length > 0,
      run: paste,
    },
    { id: "edit.delete", title: "Delete", icon: Trash2, keys: ["Delete", "Backspace"], enabled, run: remove },
    { id: "edit.selectAll", title: "Select all", keys: ["Mod+A"], run: () => look({ chosen: roll.notes }) },
    { id: "edit.deselect", title: "Deselect", keys: ["Escape"], enabled, run: () => look({ chosen: [] }) },
  ];
}

function selectingCommands({ roll, chosen, cursor, look }: SongSession): Command[] {
  function walking(word: string, key: string, by: 1 | -1): Command[] {
    const note = neighbouringNote(roll, cursor, by);
    const select = (others: readonly SongNote[]): void =>
      note && look({ chosen: [...others, note], cursor: note.step });
    return [
      {
        id: `song.select.${word}`,
        title: `Select the ${word} note`,
        keys: [`Alt+${key}`],
        run: () => select([]),
      },
      {
        id: `song.selectAlso.${word}`,
        title: `Select the ${word} note too`,
        keys: [`Alt+Shift+${key}`],
        run: () => select(chosen),
      },
    ];
  }

  return [
    {
      id: "song.select.cursor",
      title: "Select the notes at the cursor",
      keys: ["Enter"],
      run: () => look({ chosen: notesAtStep(roll, cursor) }),
    },
    ...walking("previous", "ArrowLeft", -1),
    ...walking("next", "ArrowRight", 1),
  ];
}

export function noteCommands(session: SongSession): Command[] {
  const { roll, chosen, cursor, look } = session;
  const enabled = (): boolean => chosen.length > 0;

  function transposing(title: string, keys: string, semitones: number): Command {
    function run(): void {
      const moved = nudged(roll, 0, semitones);
      editRoll(session, "Move notes", moved);
      soundKey(session, moved.chosen[0].key);
    }
    return { id: `song.transpose.${semitones}`, title, keys: [keys], enabled, run };
  }

  function stepping(word: string, key: string, by: number): Command[] {
    const moveCursor = (): void => look({ cursor: (cursor + by + roll.steps) % roll.steps });
    return [
      {
        id: `song.cursor.${word}`,
        title: `Move the cursor ${word}`,
        keys: [key],
        hidden: true,
        run: moveCursor,
      },
      {
        id: `song.move.${word}`,
        title: `Move the notes ${word}`,
        keys: [`Mod+${key}`],
        enabled,
        run: () => editRoll(session, "Move notes", nudged(roll, by, 0)),
      },
      {
        id: `song.stretch.${word}`,
        title: `Make the notes ${by > 0 ? "longer" : "shorter"}`,
        keys: [`Shift+${key}`],
        enabled,
        run() {
          const changed = stretched(roll, by);
          editRoll(session, "Stretch notes", changed);
          look({ noteLength: changed.chosen[0].length });
        },
      },
    ];
  }

  return [
    ...clipboardCommands(session),
    ...selectingCommands(session),
    transposing("Raise the notes a semitone", "ArrowUp", 1),
    transposing("Lower the notes a semitone", "ArrowDown", -1),
    transposing("Raise the notes an octave", "Shift+ArrowUp", 12),
    transposing("Lower the notes an octave", "Shift+ArrowDown", -12),
    ...stepping("earlier", "ArrowLeft", -1),
    ...stepping("later", "ArrowRight", 1),
  ];
}
