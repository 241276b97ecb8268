import { expect, test } from "vitest";
import { alphaOf, blend, colorWord, rgbOf } from "./blend";
import { BLEND_MODES } from "./blend-modes";

function mixed(name, below, above) {
  const mode = BLEND_MODES.findIndex((other) => other.name === name);
  const word = blend(colorWord(...below), colorWord(...above), 255, mode);
  return [...rgbOf(word), alphaOf(word)];
}

// Worked out from the W3C formulas, for (0.2, 0.4, 0.8) under (0.6, 0.2, 0.4).
test.each([
  [0, "normal", [0.6, 0.2, 0.4]],
  [1, "multiply", [0.12, 0.08, 0.32]],
  [2, "screen", [0.68, 0.52, 0.88]],
  [3, "overlay", [0.24, 0.16, 0.76]],
  [4, "darken", [0.2, 0.2, 0.4]],
  [5, "lighten", [0.6, 0.4, 0.8]],
  [6, "color dodge", [0.5, 0.5, 1]],
  // Aseprite rounds the quotient, 127.5, before taking it from 255.
  [7, "color burn", [0, 0, 127 / 255]],
  [8, "hard light", [0.36, 0.16, 0.64]],
  [9, "soft light", [0.2496, 0.256, 0.768]],
  [10, "difference", [0.4, 0.2, 0.4]],
  // It also rounds these products, 30.6, 20.4 and 81.6, before doubling them.
  [11, "exclusion", [(204 - 2 * 31) / 255, (153 - 2 * 20) / 255, (306 - 2 * 82) / 255]],
  [12, "hue", [0.771, 0.171, 0.471]],
  [13, "saturation", [0.2613, 0.3947, 0.6613]],
  [14, "color", [0.642, 0.242, 0.442]],
  [15, "luminosity", [0.158, 0.358, 0.758]],
  [16, "addition", [0.8, 0.6, 1]],
  [17, "subtract", [0, 0.2, 0.4]],
  [18, "divide", [1 / 3, 1, 1]],
])("mode %i is %s", (mode, name, fractions) => {
  const round = mode >= 12 && mode <= 15 ? Math.floor : Math.round;
  expect(BLEND_MODES[mode].name).toBe(name);
  expect(mixed(name, [51, 102, 204, 255], [153, 51, 102, 255])).toEqual([
    ...fractions.map((fraction) => round(fraction * 255)),
    255,
  ]);
});

test("over nothing, every mode is normal", () => {
  for (const { name } of BLEND_MODES) expect(mixed(name, [0, 0, 0, 0], [1, 2, 3, 4])).toEqual([1, 2, 3, 4]);
});

test("two translucent pixels mix by their alphas", () => {
  expect(mixed("normal", [255, 0, 0, 128], [0, 0, 255, 128])).toEqual([85, 0, 170, 192]);
});

test("a mode acts in part over a translucent pixel", () => {
  // Normal gives 255 and multiply 0. A ground of a fifth takes a fifth of the way there, twice.
  expect(mixed("multiply", [0, 0, 0, 51], [255, 255, 255, 255])).toEqual([163, 163, 163, 255]);
});
