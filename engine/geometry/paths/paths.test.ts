import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { TileMap } from "../../console/assets/tile-map";

const SYMBOLS = [".", "#", "~", "-"];
const WALLS = { solid: "#", oneWay: "-" };

function mapOf(...rows) {
  const [width, height] = [rows[0].length, rows.length];
  const cells = Uint16Array.from(rows.join(""), (symbol) => SYMBOLS.indexOf(symbol));
  const map = new TileMap(new Map(), { tileSize: 8, time: 0 });
  const layers = [{ name: "ground", visible: true, grid: { width, height, cells } }];
  map.reload({ width, height, symbols: SYMBOLS, layers, objects: [] });
  return map;
}

const at = (column, row) => ({ column, row });
const textOf = (path) => path?.map(({ column, row }) => `${column},${row}`).join(" ");
const cellsOf = (map) =>
  [...Array(map.width * map.height).keys()].map((n) => at(n % map.width, Math.floor(n / map.width)));

const anyMap = fc
  .array(fc.string({ unit: fc.constantFrom(..."....##~-"), minLength: 7, maxLength: 7 }), {
    minLength: 6,
    maxLength: 6,
  })
  .map((rows) => mapOf(...rows));
const anyCell = fc.record({ column: fc.nat(6), row: fc.nat(5) });

/** The rules of one step, written apart from the search. */
function stepCost(map, from, to, { diagonal, cost }) {
  const [across, down] = [to.column - from.column, to.row - from.row];
  const size = Math.hypot(across, down);
  const stops = (column, row) =>
    map.get(column, row) === "#" || (map.get(column, row) === "-" && row > from.row);
  if (size === 0 || size > (diagonal ? 1.5 : 1) || stops(to.column, to.row)) return Infinity;
  if (size > 1 && (stops(from.column, to.row) || stops(to.column, from.row))) return Infinity;
  return size * cost(to.column, to.row);
}

/** By trying every step again until nothing gets cheaper. */
function cheapest(map, from, to, options) {
  const cells = cellsOf(map);
  const best = cells.map(({ column, row }) => (column === from.column && row === from.row ? 0 : Infinity));
  for (let before = ""; before !== String(best); ) {
    before = String(best);
    for (const [one, start] of cells.entries()) {
      for (const [other, end] of cells.entries())
        best[other] = Math.min(best[other], best[one] + stepCost(map, start, end, options));
    }
  }
  return best[to.row * map.width + to.column];
}

const swampy = (map, diagonal) => ({
  ...WALLS,
  diagonal,
  cost: (column, row) => (map.get(column, row) === "~" ? 4 : 1),
});
const costOf = (map, from, path, options) =>
  path
    ? path.reduce((sum, cell, index) => sum + stepCost(map, path[index - 1] ?? from, cell, options), 0)
    : Infinity;

describe("findPath", () => {
  test("it gives the cells after the start, up to and with the goal", () => {
    const map = mapOf(".#.", ".#.", "...");
    expect(textOf(map.findPath(at(0, 0), at(2, 0), WALLS))).toBe("0,1 0,2 1,2 2,2 2,1 2,0");
    expect(map.findPath(at(0.9, 0.2), at(0, 0), WALLS)).toEqual([]);
  });

  test("there is none to a wall, past a wall, or off the map, but a wall can be left", () => {
    const map = mapOf(".#.");
    for (const goal of [at(1, 0), at(2, 0), at(-1, 0), at(0, Number.NaN)])
      expect(map.findPath(at(0, 0), goal, WALLS)).toBeUndefined();
    expect(textOf(map.findPath(at(1, 0), at(2, 0), WALLS))).toBe("2,0");
  });

  test("a one-way tile stops only a step down, unless it is dropped through", () => {
    const map = mapOf(".", "-", ".");
    expect(map.findPath(at(0, 0), at(0, 2), WALLS)).toBeUndefined();
    expect(map.findPath(at(0, 2), at(0, 0), WALLS)).toHaveLength(2);
    expect(map.findPath(at(0, 0), at(0, 2), { ...WALLS, dropThrough: true })).toHaveLength(2);
  });

  test("it sees what the cart has set", () => {
    const map = mapOf(".#.");
    map.set(1, 0, ".");
    expect(map.findPath(at(0, 0), at(2, 0), WALLS)).toHaveLength(2);
  });

  test("on any map, it is as cheap as the cheapest way", () => {
    fc.assert(
      fc.property(anyMap, anyCell, anyCell, fc.boolean(), (map, from, to, diagonal) => {
        const options = swampy(map, diagonal);
        expect(costOf(map, from, map.findPath(from, to, options), options)).toBeCloseTo(
          cheapest(map, from, to, options),
          9,
        );
      }),
    );
  });

  test("a cost may find a path of its own, and one that throws spoils no later search", () => {
    const map = mapOf("...", "...");
    const cost = (column, row) => 1 + map.findPath(at(0, 0), at(column, row)).length;
    expect(map.findPath(at(0, 0), at(2, 1), { cost })).toHaveLength(3);
    expect(() => map.findPath(at(0, 0), at(2, 1), { cost: () => 0.5 })).toThrow("column 2, row 1 costs 0.5");
    expect(map.findPath(at(0, 0), at(2, 1))).toHaveLength(3);
  });

  test("a point in pixels is refused, with the way to turn it into a cell", () => {
    expect(() => mapOf(".").findPath({ x: 0, y: 0 }, at(0, 0))).toThrow("map.cellAt(x, y)");
  });
});

describe("distanceField", () => {
  test("from every open cell, its steps cost what it says and what the best path costs", () => {
    fc.assert(
      fc.property(anyMap, anyCell, fc.boolean(), (map, to, diagonal) => {
        const options = swampy(map, diagonal);
        const field = map.distanceField(to, options);

        for (const from of cellsOf(map).filter(({ column, row }) => map.get(column, row) !== "#")) {
          const steps = [];
          for (let cell = field.next(from); cell; cell = field.next(cell)) steps.push(cell);

          const best = costOf(map, from, map.findPath(from, to, options), options);
          expect(field.distance(from)).toBeCloseTo(best, 9);
          expect(costOf(map, from, steps, options)).toBeCloseTo(best === Infinity ? 0 : best, 9);
        }
      }),
      { numRuns: 40 },
    );
  });

  test("it leads to the nearest of several targets, and no further than its limit", () => {
    const map = mapOf("........");
    const field = map.distanceField([at(0, 0), at(7, 0)], { limit: 2 });
    expect(cellsOf(map).map((cell) => field.distance(cell))).toEqual([0, 1, 2, Infinity, Infinity, 2, 1, 0]);
    expect([field.next(at(5, 0)), field.next(at(7, 0)), field.next(at(9, 9))]).toEqual([
      at(6, 0),
      undefined,
      undefined,
    ]);
  });
});

describe("fieldOfView", () => {
  function pictureOf(map, ...view) {
    const sight = map.fieldOfView(...view);
    const marks = cellsOf(map).map((cell) => (sight.has(cell) ? map.get(cell.column, cell.row) : " "));
    return marks.join("").match(new RegExp(`.{${map.width}}`, "g"));
  }

  test("in the open it is round", () => {
    expect(pictureOf(mapOf(...Array(5).fill(".....")), at(2, 2), 2)).toEqual([
      " ... ",
      ".....",
      ".....",
      ".....",
      " ... ",
    ]);
  });

  test("a room's walls show, corners too, and nothing behind them", () => {
    const map = mapOf("#####..", "#...#..", "#...#..", "#####..");
    expect(pictureOf(map, at(1, 1), Infinity, WALLS)).toEqual(["#####  ", "#...#  ", "#...#  ", "#####  "]);
  });

  test("opaque takes the place of what is solid", () => {
    const map = mapOf(".#~.");
    const opaque = (column, row) => map.get(column, row) === "~";
    expect(textOf(map.fieldOfView(at(0, 0), 9, { ...WALLS, opaque }).cells)).toBe("0,0 1,0 2,0");
  });

  test("of two open cells, each sees the other or neither does", () => {
    fc.assert(
      fc.property(anyMap, (map) => {
        const open = cellsOf(map).filter(({ column, row }) => map.get(column, row) !== "#");
        const sights = open.map((cell) => map.fieldOfView(cell, 5, WALLS));
        expect(sights.map((sight) => open.map((cell) => sight.has(cell)))).toEqual(
          open.map((cell) => sights.map((sight) => sight.has(cell))),
        );
      }),
      { numRuns: 40 },
    );
  });
});
