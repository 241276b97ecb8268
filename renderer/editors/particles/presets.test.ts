import { expect, test } from "vitest";
import { parseDocument, printDocument } from "../../../engine/formats/assets/asset-formats";
import { DEFAULT_COLORS } from "../../../engine/graphics/default-colors";
import { PRESET_NAMES, presetEffect } from "./presets";
import { mutated, randomEffect } from "./varying";

const SETTING = { colors: DEFAULT_COLORS, width: 4096 };
const reread = (effect) => parseDocument("particles", printDocument(effect), "").document;

test("every preset can be saved and read again, however often it is varied", () => {
  for (const first of [...PRESET_NAMES.map((name) => presetEffect(name, SETTING)), randomEffect(SETTING)]) {
    let effect = first;
    for (let times = 0; times < 300; times++) effect = mutated(effect);
    expect([reread(first), reread(effect)]).toEqual([first, effect]);
  }
});

test("a preset takes the palette's nearest colours, and colour 0 only if there is no other", () => {
  const sparks = (colors) => presetEffect("Sparks", { colors, width: 320 }).layers[0].colors;
  expect(sparks(DEFAULT_COLORS)).toEqual([7, 10, 9, 8]);
  expect(sparks([DEFAULT_COLORS[7], DEFAULT_COLORS[3]])).toEqual([1]);
  expect(sparks([DEFAULT_COLORS[7]])).toEqual([0]);
});
