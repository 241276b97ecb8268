// A channel's notes in a pattern, as one line of `step:name:length`.
import { KEY_COUNT, keyOfName, nameOfKey } from "../../audio/notes";
import { quoted } from "../../problems/wording";
import { textOf } from "../yaml/fields";
import { errorAt, type YamlNode } from "../yaml/tree";
import { inOrder, SONG_LIMITS, type SongNote } from "./documents";

export function readNotes(node: YamlNode, steps: number): SongNote[] {
  const words = textOf(node, "a channel's notes")
    .split(/[\s,]+/)
    .filter(Boolean);
  if (words.length > SONG_LIMITS.notes)
    throw errorAt(node, `a channel has at most ${SONG_LIMITS.notes} notes in a pattern`);

  const notes = words.map((word) => {
    const [, step, name = "", length = "1"] = /^(\d+):([^:]+)(?::(\d+))?$/.exec(word) ?? [];
    const note = { step: Number(step), key: keyOfName(name) ?? -1, length: Number(length) };

    if (note.key < 0 || note.key >= KEY_COUNT) {
      throw errorAt(
        node,
        `${quoted(word)} is not a note. Write its step, its name from c0 to b8 and its length, as in 4:f#3:2`,
      );
    }
    if (note.step >= steps) {
      throw errorAt(node, `${quoted(word)} starts after the pattern, whose steps are 0 to ${steps - 1}`);
    }
    if (note.length < 1 || note.length > SONG_LIMITS.steps) {
      throw errorAt(node, `${quoted(word)} must be from 1 to ${SONG_LIMITS.steps} steps long`);
    }
    return note;
  });
  return inOrder(notes);
}

export function printNotes(notes: readonly SongNote[]): string {
  return notes
    .map(({ step, key, length }) => `${step}:${nameOfKey(key)}${length > 1 ? `:${length}` : ""}`)
    .join(" ");
}
