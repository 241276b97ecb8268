import { expect, test } from "vitest";
import { parseDocument, printDocument } from "../../../engine/formats/assets/asset-formats";
import { blankSong } from "../../../engine/formats/sound/song";
import { printNotes } from "../../../engine/formats/sound/song-notes";
import { mutated, PRESET_NAMES, presetEffect, randomEffect } from "../sound/effect-presets";
import { record } from "./recording";
import { choosing, drawing, erasing, neighbouringNote, notesAtStep, nudged } from "./roll-gestures";
import {
  withNewPattern,
  withNotes,
  withoutInstrument,
  withoutPlace,
  withPlace,
  withPlaceMoved,
} from "./song-edits";

const [C, E] = [
  { step: 0, key: 48, length: 2 },
  { step: 4, key: 52, length: 1 },
];
const ROLL = { notes: [C, E], chosen: [], steps: 8 };
const at = (step, key) => ({ step, key });
const after = (gesture, ...points) => printNotes(points.map((point) => gesture.moveTo(point)).at(-1).notes);

test("a click adds a note of the usual length, and a drag gives it its own", () => {
  expect(after(drawing(ROLL, at(2.5, 50), 3), at(2.6, 50))).toBe("0:c4:2 4:e4 2:d4:3");
  expect(after(drawing(ROLL, at(2.5, 50), 3), at(7.9, 55), at(2.1, 50))).toBe("0:c4:2 4:e4 2:d4");
});

test("a note is moved by its body and stretched by its end, with all that are chosen", () => {
  expect(after(drawing(ROLL, at(0.5, 48), 1), at(4.5, 52))).toBe("4:e4:2");
  expect(after(drawing(ROLL, at(1.9, 48), 1), at(3.2, 60))).toBe("4:e4 0:c4:4");

  const both = choosing(ROLL, at(1.5, 47)).moveTo(at(6, 53));
  expect(after(drawing(both, at(0.5, 48), 1), at(7.5, 49))).toBe("3:c#4:2 7:f4");
});

test("a fast stroke erases every note on its way", () => {
  expect(after(erasing(ROLL, at(0.2, 48)), at(7.2, 55))).toBe("");
});

test("the loop point and the instruments follow their parts, and no notes go with a place", () => {
  let song = withNewPattern(withNotes(blankSong(), 0, 0, [C]), 0, false);
  song = withPlace({ ...song, loop: 1 }, 0, 0);
  expect([song.order, song.loop]).toEqual([[0, 0, 1], 2]);
  expect(withoutPlace(song, 2)).toMatchObject({ order: [0, 0], loop: 1, patterns: [{ name: "A" }] });
  expect(withoutPlace(withoutPlace(song, 0), 0)).toMatchObject({
    order: [1],
    loop: 0,
    patterns: [{ name: "A" }, { name: "B" }],
  });
  expect(withoutInstrument(song, 1).channels.map(({ instrument }) => instrument)).toEqual([0, 0, 1, 2]);
});

test("a note that is moved by keys hops over those in its way, and stays if there is no room", () => {
  const [sharp, beside] = [
    { ...C, key: 49 },
    { ...C, step: 1 },
  ];
  const roll = { notes: [C, sharp, beside], chosen: [C], steps: 8 };

  expect(printNotes(nudged(roll, 0, 1).notes)).toBe("0:c#4:2 1:c4:2 0:d4:2");
  expect(printNotes(nudged(roll, 1, 0).notes)).toBe("0:c#4:2 1:c4:2 2:c4:2");
  expect(nudged({ ...roll, chosen: [beside] }, -1, 0).notes).toEqual(roll.notes);
});

test("keys select the notes at the cursor, or walk from note to note", () => {
  expect([1, 2, 4].map((step) => notesAtStep(ROLL, step))).toEqual([[C], [], [E]]);
  expect([1, -1].map((by) => neighbouringNote(ROLL, 2, by))).toEqual([E, C]);
  expect([1, -1].map((by) => neighbouringNote({ ...ROLL, chosen: [C] }, 7, by))).toEqual([E, undefined]);
});

test.each([
  [1, 2, [0, 2, 1], 2],
  [0, 2, [1, 2, 0], 0],
  [2, 0, [2, 0, 1], 2],
])("the loop sign stays on its pattern when place %i moves to %i", (from, to, order, loop) => {
  expect(withPlaceMoved({ order: [0, 1, 2], loop: 1 }, from, to)).toEqual({ order, loop });
});

test.each([
  ["song", 0, 31.4, ["31:c4", "", ""]],
  ["song", 0, 31.6, ["", "0:c4:2", ""]],
  ["song", 2, 31.6, ["", "0:c4:2", ""]],
  ["song", 2, 4.2, ["", "", "4:c4:2"]],
  ["pattern", 0, 31.6, ["0:c4:2", "", ""]],
])(
  "a note played with the %s at place %i, step %d is written where it is heard",
  (scope, place, step, lines) => {
    let song = { ...withNewPattern(withNewPattern(blankSong(), 0, false), 1, false), loop: 1 };
    const edit = { show: (next) => (song = next), finish() {} };
    const session = { song, place: 0, pattern: 0, channel: 0, cursor: 9, noteLength: 2, edit, look() {} };
    record(session, { scope, playhead: { place, step } }, 48);

    expect(song.patterns.map(({ notes }) => printNotes(notes[0]))).toEqual(lines);
  },
);

test("every effect that chance can make is one that a file can hold", () => {
  let effects = [
    ...PRESET_NAMES.map((name) => presetEffect(name)),
    randomEffect(() => 0),
    randomEffect(() => 0.999),
  ];
  for (let round = 0; round < 60; round++) {
    for (const effect of effects)
      expect(parseDocument("sound", printDocument(effect), "a.sfx").document).toEqual(effect);
    effects = effects.map((effect, index) => mutated(effect, () => (index % 2) * 0.999));
  }
});
