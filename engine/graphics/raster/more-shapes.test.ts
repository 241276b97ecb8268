import fc from "fast-check";
import { expect, test } from "vitest";
import { dither, rgb, Surface } from "../index";

const SIDE = 24;
const RUNS = { seed: 8, numRuns: 150 };
const CELLS = Array.from({ length: SIDE * SIDE }, (_, cell) => [cell % SIDE, Math.floor(cell / SIDE)]);
const coordinate = fc.integer({ min: -6, max: SIDE + 6 });
const point = fc.record({ x: coordinate, y: coordinate });

function drawn(draw, format = "indexed") {
  const surface = new Surface(SIDE, SIDE, format);
  draw(surface);
  return surface;
}
const covered = (draw) => [...drawn(draw).toPicture().bytes].map((index) => (index ? "#" : ".")).join("");
const where = (isInside) => CELLS.map(([x, y]) => (isInside(x, y) ? "#" : ".")).join("");
const rows = (draw, width, height) =>
  covered(draw)
    .match(/.{24}/g)
    .slice(0, height)
    .map((row) => row.slice(0, width))
    .join(" ");

function windingAt(points, x, y) {
  return points.reduce((sum, from, index) => {
    const to = points[(index + 1) % points.length];
    const side = (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
    return sum + (from.y <= y && to.y > y && side > 0 ? 1 : to.y <= y && from.y > y && side < 0 ? -1 : 0);
  }, 0);
}

test("a polygon covers the pixel centres that are inside it, under either rule", () => {
  const property = fc.property(fc.array(point, { maxLength: 9 }), (points) => {
    const winding = (x, y) => windingAt(points, x + 0.5, y + 0.5);
    expect(covered((surface) => surface.fillPolygon(points, 1))).toBe(where((x, y) => winding(x, y) !== 0));
    expect(covered((surface) => surface.fillPolygon(points, 1, { rule: "evenodd" }))).toBe(
      where((x, y) => winding(x, y) % 2 !== 0),
    );
  });
  fc.assert(property, RUNS);
});

test("a round stroke covers what is within half its width of its path", () => {
  const property = fc.property(
    fc.array(point, { minLength: 1, maxLength: 5 }),
    fc.integer({ min: 2, max: 9 }),
    (points, width) => {
      const surface = drawn((target) => target.polyline(points, 1, { width, cap: "round", join: "round" }));
      for (const [x, y] of CELLS) {
        const distances = points.map((from, index) => {
          const to = points[index + 1] ?? from;
          const along =
            ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) /
            ((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
          const part = Math.min(Math.max(along, 0), 1) || 0;
          return Math.hypot(x - from.x - (to.x - from.x) * part, y - from.y - (to.y - from.y) * part);
        });
        const outside = Math.min(...distances) - width / 2;
        if (Math.abs(outside) > 0.13) expect(surface.getPixel(x, y)).toBe(outside < 0 ? 1 : 0);
      }
    },
  );
  fc.assert(property, { ...RUNS, numRuns: 60 });
});

test("caps and joins have their shapes", () => {
  expect(rows((surface) => surface.line(1, 1, 4, 1, 1, { width: 3 }), 6, 4)).toBe(
    ".####. .####. .####. ......",
  );
  expect(rows((surface) => surface.line(1, 1, 4, 1, 1, { width: 3, cap: "square" }), 7, 3)).toBe(
    "######. ######. ######.",
  );

  const bend = (join) =>
    rows(
      (surface) =>
        surface.polyline(
          [
            { x: 2, y: 9 },
            { x: 2, y: 2 },
            { x: 9, y: 2 },
          ],
          1,
          { width: 5, join },
        ),
      3,
      3,
    );
  expect(["miter", "bevel", "round"].map(bend)).toEqual(["### ### ###", "..# .## ###", ".## ### ###"]);
});

test("an ellipse with equal radii is the circle, and any ellipse spans its radii", () => {
  for (let radius = 0; radius < 12; radius++) {
    expect(covered((surface) => surface.fillEllipse(11, 11, radius, radius, 1))).toBe(
      covered((surface) => surface.fillCircle(11, 11, radius, 1)),
    );
    expect(covered((surface) => surface.ellipse(11, 11, radius, radius, 1))).toBe(
      covered((surface) => surface.circle(11, 11, radius, 1)),
    );
  }
  expect(covered((surface) => surface.fillEllipse(11, 11, 10, 4, 1))).toBe(
    where((x, y) => (x - 11) ** 2 / 110 + (y - 11) ** 2 / 20 < 1),
  );
});

test("a rounded rectangle keeps its size, and a thick outline grows inwards", () => {
  expect(rows((surface) => surface.fillRoundedRect(0, 0, 6, 5, 2, 1), 7, 5)).toBe(
    ".####.. ######. ######. ######. .####..",
  );
  expect(covered((surface) => surface.roundedRect(2, 3, 9, 7, 0, 1))).toBe(
    covered((surface) => surface.rect(2, 3, 9, 7, 1)),
  );
  expect(rows((surface) => surface.roundedRect(0, 0, 6, 5, 0, 1, { width: 2 }), 6, 5)).toBe(
    "###### ###### ##..## ###### ######",
  );
});

test("an arc is the part of its circle clockwise between its angles", () => {
  const disc = drawn((surface) => surface.fillCircle(11, 11, 9, 1));
  for (const [from, to] of [
    [0.3, 1.2],
    [-2, 2.5],
    [5, 1],
  ]) {
    const turned = (angle) => (angle - from + 4 * Math.PI) % (2 * Math.PI);
    const isIn = (x, y) =>
      disc.getPixel(x, y) && ((x === 11 && y === 11) || turned(Math.atan2(y - 11, x - 11)) <= turned(to));
    expect(covered((surface) => surface.fillArc(11, 11, 9, from, to, 1))).toBe(where(isIn));
  }
  expect(covered((surface) => surface.arc(11, 11, 9, 0, 2 * Math.PI, 1))).toBe(
    covered((surface) => surface.circle(11, 11, 9, 1)),
  );
});

test("a flood stops at other colours and at the clip, and does not leak through corners", () => {
  const surface = Surface.fromHex("00100 01000 10011 00010", 5);
  surface.clip(0, 0, 5, 3);
  surface.floodFill(2, 2, 7);
  expect([...surface.toPicture().bytes].join("")).toBe("00177017771771100010");
});

const SHAPES = {
  stroke: (surface, n, color) =>
    surface.polygon(
      [
        { x: 2, y: 2 },
        { x: n, y: 9 },
        { x: 4, y: 20 },
        { x: 19, y: 1 },
      ],
      color,
      { width: 4 },
    ),
  outline: (surface, n, color) =>
    surface.polygon(
      [
        { x: 2, y: 2 },
        { x: n, y: 9 },
        { x: 4, y: 20 },
      ],
      color,
    ),
  polygon: (surface, n, color) =>
    surface.fillPolygon(
      [
        { x: 2, y: 2 },
        { x: n, y: 9 },
        { x: 4, y: 20 },
      ],
      color,
    ),
  ellipse: (surface, n, color) => surface.ellipse(9, 9, n, 7, color, { width: 3 }),
  rounded: (surface, n, color) => surface.roundedRect(1, 1, n, 15, 4, color),
  arc: (surface, n, color) => surface.fillArc(9, 9, n, 0, 4, color),
  flood: (surface, n, color) => surface.floodFill(n, 1, color),
};

test.each(Object.entries(SHAPES))(
  "a translucent %s is even, and a wild one draws nothing or ends",
  (_, draw) => {
    const { bytes } = drawn((surface) => draw(surface, 20, rgb(255, 0, 0, 100)), "rgba").toPicture();
    expect(new Set([0, ...bytes.filter((_, at) => at % 4 === 3)])).toEqual(new Set([0, 100]));

    for (const wild of [Number.NaN, Infinity])
      expect(covered((surface) => draw(surface, wild, 1))).not.toContain("#");
    expect(covered((surface) => draw(surface, 1e15, 1))).toHaveLength(SIDE * SIDE);
  },
);

test("a pattern leaves holes in shapes and text, and not in clear", () => {
  const patterned = (pattern, draw) => rows((surface) => draw(Object.assign(surface, { pattern })), 5, 2);
  expect(patterned(dither(0.5), (surface) => surface.fillRect(0, 0, 9, 9, 1))).toBe("#.#.# .#.#.");
  expect(patterned(0b1100_0000_0000_0000, (surface) => surface.floodFill(0, 0, 1))).toBe("##..# .....");
  expect(patterned(0, (surface) => surface.clear(1))).toBe("##### #####");
  expect([0, 0.25, 1].map((amount) => dither(amount).toString(2).replaceAll("0", "").length)).toEqual([
    0, 4, 16,
  ]);
});
