import { expect, test } from "vitest";
import { parseDocument, printDocument } from "../../../engine/formats/assets/asset-formats";
import { blankSong } from "../../../engine/formats/sound/song";
import { printNotes } from "../../../engine/formats/sound/song-notes";
import { mutated, PRESET_NAMES, presetEffect, randomEffect } from "../sound/effect-presets";
import { choosing, drawing, erasing } from "./roll-gestures";
import { withNewPattern, withNotes, withoutInstrument, withoutPlace, withPlace } from "./song-edits";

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
