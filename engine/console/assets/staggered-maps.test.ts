import { describe, expect, it } from "vitest";
import { layer, redsOf, tiledMap, tileset, tmx } from "../../../tests/support/tiled-files";
import { Rect } from "../../geometry/rect";
import { Surface } from "../../graphics/surface";
import { Assets } from "./assets";

const CELLS = Array.from({ length: 30 }, (_, index) => ({ column: index % 6, row: Math.floor(index / 6) }));
const OPEN = CELLS.map((_, index) => 1 + (index % 2)).join();

function mapOf(changes, cells = OPEN) {
  const text = tmx(tileset("", 'tilewidth="4" tileheight="4"') + layer(cells), {
    width: 6,
    height: 5,
    ...changes,
  });
  return new Assets({ time: 0, tileSize: 8 }, [{ kind: "map", name: "map", data: tiledMap(text) }]).map(
    "map",
  );
}

const LAYOUTS = ["hexagonal", "staggered"].flatMap((orientation) =>
  ["x", "y"].flatMap((staggeraxis) =>
    ["odd", "even"].map((staggerindex) => ({ orientation, staggeraxis, staggerindex })),
  ),
);

describe.each(LAYOUTS)("$orientation, $staggeraxis, $staggerindex", (layout) => {
  // Nearly regular hexagons, or squares on their points, so that neighbours are the nearest cells.
  const isHexagonal = layout.orientation === "hexagonal";
  const sizes = { tilewidth: 32, tileheight: 32, hexsidelength: 16 };
  if (isHexagonal) sizes[layout.staggeraxis === "x" ? "tileheight" : "tilewidth"] = 28;
  const map = mapOf({ ...layout, ...sizes });
  const centre = ({ column, row }) => map.pointAt(column + 0.5, row + 0.5);
  const apart = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);

  it("finds the cell whose centre is nearest, and the way back", () => {
    for (let x = 33.3; x < 80; x += 3) {
      for (let y = 33.1; y < 70; y += 3) {
        const found = map.cellAt(x, y);
        const least = Math.min(...CELLS.map((cell) => apart(centre(cell), { x, y })));
        const own = centre({ column: Math.floor(found.column), row: Math.floor(found.row) });
        expect(apart(own, { x, y }) - least).toBeLessThan(0.2);
        expect(apart(map.pointAt(found.column, found.row), { x, y })).toBeLessThan(1e-9);
      }
    }
  });

  it("steps to the cells that share an edge", () => {
    for (const from of CELLS) {
      const field = map.distanceField(from);
      const near = CELLS.filter((cell) => cell !== from && apart(centre(cell), centre(from)) < 30);
      expect(CELLS.filter((cell) => field.distance(cell) === 1)).toEqual(near);
      for (const to of CELLS) expect(map.findPath(to, from)).toHaveLength(field.distance(to));
    }
  });

  it("has bounds that end where its cells do", () => {
    const boxes = [...map.find("set:0"), ...map.find("set:1")];
    expect(map.bounds).toEqual({
      x: Math.min(...boxes.map(({ x }) => x)),
      y: Math.min(...boxes.map(({ y }) => y)),
      width: Math.max(...boxes.map(({ x }) => x + map.tileWidth)),
      height: Math.max(...boxes.map(({ y }) => y + map.tileHeight)),
    });
  });

  it("draws in each small view what it draws in a large one", () => {
    const small = mapOf({ ...layout, tilewidth: 4, tileheight: 4, hexsidelength: 2 });
    const whole = new Surface(28, 24, "rgba");
    const pieces = new Surface(28, 24, "rgba");
    whole.drawMap(small);
    for (let pixel = 0; pixel < 28 * 24; pixel++) {
      pieces.clip(pixel % 28, Math.floor(pixel / 28), 1, 1);
      pieces.drawMap(small);
    }
    expect(redsOf(pieces.toPicture())).toEqual(redsOf(whole.toPicture()));

    const { x, y } = small.pointAt(5, 4);
    expect(whole.getPixel(x + 3, y + 3)).toBe(small.tile("set:1").getPixel(3, 3));
  });

  it("says what cannot work on it", () => {
    expect(() => map.moveAndSlide(new Rect(0, 0, 1, 1), { x: 1, y: 0 })).toThrow(`is ${layout.orientation}`);
    expect(() => map.fieldOfView(CELLS[0], 3)).toThrow(/fieldOfView needs/);
  });
});

it("steps between diamonds that share a corner, unless a wall is beside it", () => {
  const map = mapOf({ orientation: "staggered" }, CELLS.map(() => 0).join());
  const [from, to] = [
    { column: 2, row: 0 },
    { column: 2, row: 2 },
  ];
  const options = { diagonal: true, solid: "#" };
  expect(map.findPath(from, to, options)).toEqual([to]);

  map.set(1, 1, "#");
  expect(map.findPath(from, to, options)).toEqual([{ column: 2, row: 1 }, to]);
});
