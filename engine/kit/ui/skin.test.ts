import { expect, test } from "vitest";
import { playWidget } from "../../../tests/support/widgets";
import { Surface } from "../../index";
import { Menu } from "../index";

const ITEMS = [{ label: "Play" }, { label: "Options" }];

function brightnessesIn(frame, colors, { x, y, width, height }) {
  const found = new Set();
  for (let row = y; row < y + height; row++)
    for (let column = x; column < x + width; column++) found.add(frame[row * 240 + column]);
  return [...found].map((index) => colors[index][0] * 0.3 + colors[index][1] * 0.6 + colors[index][2] * 0.1);
}

test.each([
  [
    "black and white",
    [
      [0, 0, 0],
      [255, 255, 255],
    ],
  ],
  [
    "four greens",
    [
      [15, 56, 15],
      [48, 98, 48],
      [139, 172, 15],
      [155, 188, 15],
    ],
  ],
  [
    "pastels",
    [
      [255, 240, 240],
      [250, 200, 200],
      [150, 140, 190],
    ],
  ],
])("in %s, both a highlighted and a plain label stand out", (_, colors) => {
  const assets = [{ kind: "palette", name: "main", data: { colors } }];
  const { frame } = playWidget((game) => new Menu(game, { items: ITEMS, x: 0, y: 0 }), { assets });

  for (const y of [9, 24]) {
    const brightnesses = brightnessesIn(frame(), colors, { x: 10, y, width: 30, height: 9 });
    expect(Math.max(...brightnesses) - Math.min(...brightnesses)).toBeGreaterThan(70);
  }
});

test("a nine-patch keeps its corners, and text is dark on a light one", () => {
  const { game, widget } = playWidget((game) => {
    const panel = Surface.fromHex("8bb b7b bbc", 3);
    return new Menu(game, { items: ITEMS, x: 0, y: 0, skin: { panel } });
  });
  const { width, height } = widget.bounds;
  const at = (x, y) => game.screen.getPixel(x, y);
  expect([at(0, 0), at(20, 0), at(3, 3), at(width - 1, height - 1)]).toEqual([8, 11, 7, 12]);
  expect(new Set(Array.from({ length: 30 }, (_, x) => at(10 + x, 28)))).toEqual(new Set([7, 2]));
});
