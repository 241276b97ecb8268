import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { grid, rowsOf } from "../../../../tests/support/grids";
import { blankGrid, cellAt, gridOf } from "../../grids/grids";
import { isSelected } from "../selection";
import { brushOffsets, joinPoints } from "../shapes";
import { TOOLS } from "./toolbox";

const USUAL = {
  size: 1,
  pixelPerfect: false,
  filled: false,
  density: 8,
  contiguous: true,
  mirrorX: false,
  mirrorY: false,
  wraps: false,
};
const blank = (width, height) => ({ grid: blankGrid({ width, height }) });

/** `path` is the pointer's cells, as "x,y x,y". */
function use(
  tool,
  start,
  path,
  { shift = false, alt = false, mod = false, constrained = false, previous = undefined, ...settings } = {},
) {
  const points = path
    .split(" ")
    .map((pair) => ({ x: Number(pair.split(",")[0]), y: Number(pair.split(",")[1]) }));
  const stroke = { points, constrained, previous, started: { shift, alt, mod } };
  return TOOLS[tool].apply(stroke, start, { ...USUAL, brush: grid("1"), ...settings });
}

const drawn = (...input) => rowsOf(use(...input).grid);
const selected = ({ grid, selection }) =>
  rowsOf(gridOf(grid, (x, y) => Number(!!selection && isSelected(selection, x, y))));

describe("pencil", () => {
  it("leaves no gap in a fast stroke", () => {
    expect(drawn("pencil", blank(6, 3), "0,0 5,2")).toEqual(["11....", "..11..", "....11"]);
  });

  it("may leave the canvas and come back", () => {
    expect(drawn("pencil", blank(4, 3), "1,0 9,0 9,2 2,2")).toEqual([".111", "....", "..11"]);
  });

  it("drops doubled corners when pixel-perfect", () => {
    const stairs = "0,0 1,0 1,1 2,1 2,2";
    expect(drawn("pencil", blank(3, 3), stairs)).toEqual(["11.", ".11", "..1"]);
    expect(drawn("pencil", blank(3, 3), stairs, { pixelPerfect: true })).toEqual(["1..", ".1.", "..1"]);
  });

  it("has a round brush", () => {
    expect(drawn("pencil", blank(5, 5), "2,2", { size: 5 })).toEqual([
      ".111.",
      "11111",
      "11111",
      "11111",
      ".111.",
    ]);
    expect(drawn("pencil", blank(3, 3), "1,1", { size: 2 })).toEqual(["11.", "11.", "..."]);
  });

  it("covers what stamping the whole brush at every step would", () => {
    const point = fc.record({ x: fc.integer({ min: -4, max: 20 }), y: fc.integer({ min: -4, max: 20 }) });
    const property = fc.property(
      fc.array(point, { minLength: 1, maxLength: 5 }),
      fc.integer({ min: 1, max: 9 }),
      (points, size) => {
        const dabs = new Set(
          joinPoints(points).flatMap((at) => brushOffsets(size).map(({ x, y }) => `${at.x + x},${at.y + y}`)),
        );
        const path = points.map(({ x, y }) => `${x},${y}`).join(" ");
        expect(drawn("pencil", blank(16, 16), path, { size })).toEqual(
          rowsOf(gridOf({ width: 16, height: 16 }, (x, y) => Number(dabs.has(`${x},${y}`)))),
        );
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it("draws a line from the last stroke on Shift+click", () => {
    expect(drawn("pencil", blank(4, 1), "3,0", { shift: true, previous: { x: 1, y: 0 } })).toEqual([".111"]);
  });

  it("mirrors in both directions", () => {
    expect(drawn("pencil", blank(5, 3), "0,0 1,0", { mirrorX: true, mirrorY: true })).toEqual([
      "11.11",
      ".....",
      "11.11",
    ]);
  });

  it("wraps round a repeating tile", () => {
    expect(drawn("pencil", blank(4, 1), "3,0 5,0", { wraps: true })).toEqual(["11.1"]);
  });

  it("lays stamps side by side, and their holes leave what is there", () => {
    const start = { grid: grid("99999", "99999") };
    expect(drawn("pencil", start, "0,0 2,0", { brush: grid("12", "3.") })).toEqual(["12129", "39399"]);
  });

  it("stays inside the selection, and leaves the grid it was given alone", () => {
    const start = use("marquee", blank(4, 1), "1,0 2,0");
    expect(drawn("pencil", start, "0,0 3,0")).toEqual([".11."]);
    expect(rowsOf(start.grid)).toEqual(["...."]);
  });
});

it("erases", () => {
  expect(drawn("eraser", { grid: grid("123") }, "1,0")).toEqual(["1.3"]);
});

it("dithers in a pattern that is fixed to the grid", () => {
  expect(drawn("dither", blank(4, 2), "0,0 3,0 3,1 0,1")).toEqual(["1.1.", ".1.1"]);
  expect(drawn("dither", blank(4, 2), "1,0 3,0")).toEqual(["..1.", "...."]);
});

describe("fill", () => {
  const ring = { grid: grid(".2...", "2.2.2", ".2...") };

  it("does not leak through a diagonal", () => {
    expect(drawn("fill", ring, "1,1")).toEqual([".2...", "212.2", ".2..."]);
    expect(drawn("fill", ring, "4,0")).toEqual([".2111", "2.212", ".2111"]);
  });

  it("does nothing from outside the canvas", () => {
    expect(drawn("fill", ring, "-1,0")).toEqual(rowsOf(ring.grid));
  });

  it("repeats a stamp", () => {
    expect(drawn("fill", blank(5, 1), "1,0", { brush: grid("12") })).toEqual(["21212"]);
  });

  it("copes with a vast area", () => {
    expect(use("fill", blank(1024, 1024), "500,500").grid.cells.includes(0)).toBe(false);
  });

  it("replaces a colour wherever it is", () => {
    expect(drawn("replace", ring, "1,0")).toEqual([".1...", "1.1.1", ".1..."]);
  });
});

describe("figures", () => {
  it("draws only from the start to where the pointer is now", () => {
    expect(drawn("line", blank(3, 3), "0,0 2,0 2,2")).toEqual(["1..", ".1.", "..1"]);
  });

  it("straightens a line with Shift", () => {
    expect(drawn("line", blank(8, 2), "0,0 7,1", { constrained: true })).toEqual(["11111111", "........"]);
    expect(drawn("line", blank(6, 4), "0,0 5,3", { constrained: true })).toEqual([
      "11....",
      "..11..",
      "....11",
      "......",
    ]);
  });

  it("draws rectangles from any corner", () => {
    expect(drawn("rectangle", blank(4, 3), "3,2 0,0")).toEqual(["1111", "1..1", "1111"]);
    expect(drawn("rectangle", blank(4, 3), "0,0 2,1", { filled: true, constrained: true })).toEqual([
      "111.",
      "111.",
      "111.",
    ]);
  });

  it("draws ellipses", () => {
    expect(drawn("ellipse", blank(7, 5), "0,0 6,4")).toEqual([
      "..111..",
      "11...11",
      "1.....1",
      "11...11",
      "..111..",
    ]);
    expect(drawn("ellipse", blank(3, 3), "0,0 2,2")).toEqual([".1.", "1.1", ".1."]);
  });

  it("makes an ellipse touch every side of its box", () => {
    const side = fc.integer({ min: 1, max: 30 });
    const property = fc.property(side, side, (width, height) => {
      const { grid } = use("ellipse", blank(width, height), `0,0 ${width - 1},${height - 1}`);
      const [x, y] = [width >> 1, height >> 1];
      expect([
        cellAt(grid, x, 0),
        cellAt(grid, x, height - 1),
        cellAt(grid, 0, y),
        cellAt(grid, width - 1, y),
      ]).toEqual([1, 1, 1, 1]);
    });
    fc.assert(property, { seed: 2 });
  });
});

it("picks a colour, or a box as a stamp", () => {
  const start = { grid: grid("123", "456") };
  expect(rowsOf(use("picker", start, "0,0 2,1").picked)).toEqual(["6"]);
  expect(rowsOf(use("stampPicker", start, "1,0 9,1").picked)).toEqual(["23", "56"]);
  expect(use("picker", start, "7,7").picked).toBeUndefined();
});

describe("selecting", () => {
  it("adds with Shift, takes away with Alt, and clears with a click", () => {
    const first = use("marquee", blank(5, 2), "-3,-3 1,1");
    const added = use("marquee", first, "3,0 4,0", { shift: true });
    expect(selected(added)).toEqual(["11.11", "11..."]);
    expect(selected(use("marquee", added, "1,0 3,0", { alt: true }))).toEqual(["1...1", "11..."]);
    expect(use("marquee", added, "4,1").selection).toBeUndefined();
  });

  it("closes a lasso", () => {
    expect(selected(use("lasso", blank(5, 5), "0,0 4,0 0,4"))).toEqual([
      "11111",
      "1111.",
      "111..",
      "11...",
      "1....",
    ]);
  });

  it("takes one colour with the wand", () => {
    const start = { grid: grid("22.2") };
    expect(selected(use("wand", start, "0,0"))).toEqual(["11.."]);
    expect(selected(use("wand", start, "0,0", { contiguous: false }))).toEqual(["11.1"]);
  });
});

describe("moving", () => {
  const chosen = use("marquee", { grid: grid("1.2345") }, "0,0 2,0");

  it("uncovers what the selection passed over", () => {
    const once = use("marquee", chosen, "0,0 3,0");
    expect(rowsOf(once.grid)).toEqual(["...142"]);
    expect(rowsOf(use("move", once, "3,0 1,0").grid)).toEqual([".1.245"]);
  });

  it("keeps what is dragged off the canvas", () => {
    const off = use("move", chosen, "0,0 -2,0");
    expect(rowsOf(off.grid)).toEqual(["2..345"]);
    expect(rowsOf(use("move", off, "0,0 2,0").grid)).toEqual(["1.2345"]);
  });

  it("moves a copy with Ctrl", () => {
    expect(drawn("move", chosen, "0,0 3,0", { mod: true })).toEqual(["1.2142"]);
  });

  it("lifts afresh when something else has changed the cells", () => {
    const { selection } = use("move", chosen, "0,0 3,0");
    expect(drawn("move", { grid: grid("...777"), selection }, "3,0 0,0")).toEqual(["777..."]);
  });
});
