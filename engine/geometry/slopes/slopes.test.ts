import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Tile } from "../../console/assets/tile";
import { TileMap } from "../../console/assets/tile-map";
import { Vec } from "../../math/vec";
import { penetration } from "../collision/penetration";
import { sweepAgainst } from "../collision/sweep";
import { Polygon } from "../polygon";
import { Ray } from "../ray";
import { Rect } from "../rect";

const SIZE = 8;
const cornersOf = (text) => text.split(" ").map((pair) => new Vec(...pair.split(",").map(Number)));

/** By the character in a row: the tile's name there, and the polygon that it must act as. */
const CELLS = {
  "#": ["#", "0,0 8,0 8,8 0,8"],
  "/": ["/", "0,8 8,0 8,8"],
  L: ["/|x", "0,0 8,8 0,8"],
  P: ["/|xy", "0,0 8,0 0,8"],
  q: ["/|y", "0,0 8,0 8,8"],
  a: ["a", "0,8 8,4 8,8"],
  b: ["b", "0,4 8,0 8,8 0,8"],
  s: ["a|d", "8,0 8,8 4,8"],
  _: ["_", "0,4 8,4 8,8 0,8"],
  "-": ["-"],
  "~": ["~"],
};

function tileOf(symbol, flags, polygon) {
  const tile = new Tile(symbol);
  const picture = { width: SIZE, height: SIZE, format: "indexed", bytes: new Uint8Array(SIZE * SIZE) };
  const frames = [{ duration: 1, variants: [picture] }];
  tile.reload({ size: SIZE, flags, shape: polygon && [cornersOf(polygon)], terrain: "none", frames }, 0);
  return [symbol, tile];
}

const TILES = new Map([
  tileOf("#", ["solid"]),
  tileOf("-", ["one-way"]),
  tileOf("~", ["one-way"], CELLS["/"][1]),
  ...[..."/ab_"].map((symbol) => tileOf(symbol, [], CELLS[symbol][1])),
]);

function mapOf(rows, more = {}) {
  const used = [...new Set(`.${rows.join("")}`)];
  const [width, height] = [rows[0].length, rows.length];
  const cells = Uint16Array.from(rows.join(""), (character) => used.indexOf(character));
  const map = new TileMap(TILES, { tileSize: SIZE, time: 0 });
  const symbols = used.map((character) => CELLS[character]?.[0] ?? character);
  map.reload({
    width,
    height,
    symbols,
    layers: [{ name: "ground", visible: true, grid: { width, height, cells } }],
    objects: [],
    ...more,
  });
  return map;
}

function polygonsOf(rows) {
  return rows.flatMap((row, y) =>
    [...row].flatMap((character, x) => {
      const corners = CELLS[character]?.[1];
      return corners
        ? new Polygon(cornersOf(corners).map((corner) => corner.add({ x: x * SIZE, y: y * SIZE })))
        : [];
    }),
  );
}

const depthIn = (box, polygons) =>
  Math.max(0, ...polygons.map((polygon) => penetration(box, polygon)?.depth ?? 0));
const sidesOf = (contacts) => ["left", "right", "top", "bottom"].filter((side) => contacts[side]).join(" ");

/** Runs with gravity, and gives the contacts of each tick. */
function run(map, box, speed, ticks, options) {
  const velocity = new Vec();
  return Array.from({ length: ticks }, () => {
    velocity.x = speed;
    velocity.y += 0.25;
    return sidesOf(map.moveAndSlide(box, velocity, options));
  });
}

const HILLS = ["..............", "......./#L....", "..ab#_/###L...", "##############"];
const SMOOTH_HILLS = ["..............", "......./#L....", "...ab#####L...", "##############"];
const quarters = (least, most) => fc.integer({ min: least * 4, max: most * 4 }).map((count) => count / 4);
const anyNumber = (min, max) => fc.oneof(quarters(min, max), fc.double({ min, max, noNaN: true }));
const anyVelocity = (most) => fc.record({ x: anyNumber(-most, most), y: anyNumber(-most, most) });
const anyBox = fc
  .tuple(anyNumber(8, 44), anyNumber(8, 36), quarters(0.25, 12), quarters(0.25, 12))
  .map((parts) => new Rect(...parts));

/** A closed room with anything in it. */
const anyRoom = (characters) =>
  fc
    .array(fc.string({ unit: fc.constantFrom(...characters), minLength: 6, maxLength: 6 }), {
      minLength: 5,
      maxLength: 5,
    })
    .map((rows) => ["########", ...rows.map((row) => `#${row}#`), "########"]);
const SHAPED = "....................#/LPqabs_";
const RUNS = { numRuns: Number(process.env.RUNS ?? 200) };

describe("slopes", () => {
  test("a box runs over hills at any speed, never stopped and never in the air", () => {
    fc.assert(
      fc.property(anyNumber(0.25, 7), quarters(1, 12), fc.boolean(), (speed, width, isLeftwards) => {
        const box = new Rect(isLeftwards ? 100 : 4, 18, width, 6);
        const ticks = Math.floor(96 / speed);
        const contacts = run(mapOf(SMOOTH_HILLS), box, isLeftwards ? -speed : speed, ticks);
        expect(new Set(contacts)).toEqual(new Set(["bottom"]));
        expect(Math.abs(box.x - (isLeftwards ? 100 : 4))).toBeCloseTo(ticks * speed, 6);
      }),
      RUNS,
    );
  });

  test("a box lands on a slope by its corner, and stands still there", () => {
    const box = new Rect(1, -20, 4, 4);
    expect(run(mapOf(["/"]), box, 0, 40).at(-1)).toBe("bottom");
    expect([box.x, box.bottom]).toEqual([1, expect.closeTo(3, 9)]);
  });

  test("a jump leaves a slope, and walking off a cliff falls", () => {
    const [box, velocity] = [new Rect(2, -2, 4, 4), new Vec(1, -3)];
    expect(sidesOf(mapOf(["L."]).moveAndSlide(box, velocity))).toBe("");
    expect([box.x, box.y, velocity.y]).toEqual([3, -5, -3]);
    expect(run(mapOf(["L..", "#..", "#..", "###"]), new Rect(2, -2, 4, 4), 2, 5)).toEqual([
      "bottom",
      "bottom",
      "",
      "",
      "",
    ]);
  });

  test("a face steeper than 45 degrees is a wall, which a box slides down", () => {
    const map = mapOf([".s", "##"]);
    const [walker, faller] = [new Rect(0, 4, 4, 4), new Rect(11, -10, 4, 4)];
    expect(run(map, walker, 2, 9).at(-1)).toBe("right bottom");
    run(map, faller, 0, 30);
    expect([walker.right, walker.bottom, faller.right, faller.bottom]).toEqual(
      [12, 8, 12, 8].map((value) => expect.closeTo(value, 6)),
    );
  });

  test("a half tile is a step, and a ceiling over a slope stops the climb", () => {
    const box = new Rect(40, 14, 4, 6);
    expect(run(mapOf(HILLS), box, -1, 3)).toEqual(Array(3).fill("left bottom"));

    const climber = new Rect(0, 12, 4, 4);
    expect(run(mapOf(["###", "./#", "###"]), climber, 3, 9).at(-1)).toBe("right bottom");
    expect([climber.top, climber.right]).toEqual([8, expect.closeTo(12, 6)]);
  });

  test("a one-way slope is jumped through, stood on, and dropped through", () => {
    const [map, box] = [mapOf(["~"]), new Rect(1, 10, 4, 4)];
    expect(sidesOf(map.moveAndSlide(box, new Vec(0, -20)))).toBe("");
    expect(run(map, box, 0, 20).at(-1)).toBe("bottom");
    expect(run(map, box, 0, 1, { dropThrough: true })).toEqual([""]);
  });

  test("seen from above, a box slides along a diagonal whichever way it pushes", () => {
    const box = new Rect(2, 0, 2, 2);
    mapOf(["/"]).moveAndSlide(box, new Vec(0, 6), { topDown: true });
    expect([box.x, box.y]).toEqual([expect.closeTo(0, 9), expect.closeTo(4, 9)]);
  });

  test("in any room, at any speed, a box never ends inside a shape or outside the walls", () => {
    fc.assert(
      fc.property(
        anyRoom(SHAPED),
        anyBox,
        fc.array(fc.oneof(anyVelocity(3), anyVelocity(500)), { minLength: 8 }),
        fc.boolean(),
        (rows, start, moves, topDown) => {
          const [map, polygons, box] = [mapOf(rows), polygonsOf(rows), start.clone()];
          fc.pre(depthIn(box, polygons) === 0);
          for (const move of moves) {
            map.moveAndSlide(box, { ...move }, { topDown });
            expect(depthIn(box, polygons)).toBeLessThan(1e-5);
            expect(Math.min(box.left - 8, box.top - 8, 56 - box.right, 48 - box.bottom)).toBeGreaterThan(
              -1e-5,
            );
          }
        },
      ),
      RUNS,
    );
  });

  test("wherever it comes to rest, a box can go every way that is free", () => {
    fc.assert(
      fc.property(anyRoom(SHAPED), anyBox, fc.array(anyVelocity(30)), (rows, start, moves) => {
        const [map, polygons, box] = [mapOf(rows), polygonsOf(rows), start.clone()];
        fc.pre(depthIn(box, polygons) === 0);
        for (const move of moves) map.moveAndSlide(box, { ...move });

        for (const step of [new Vec(0.125, 0), new Vec(-0.125, 0), new Vec(0, 0.125), new Vec(0, -0.125)]) {
          const there = new Rect(box.x + step.x, box.y + step.y, box.width, box.height);
          if (depthIn(there, polygons) > 1e-9) continue;

          const moved = box.clone();
          map.moveAndSlide(moved, step.clone());
          expect(Math.hypot(moved.x - there.x, moved.y - there.y)).toBeLessThan(1e-5);
        }
      }),
      RUNS,
    );
  });

  test("among whole tiles, it moves a box as the walk of whole cells does", () => {
    const exactBox = fc.tuple(quarters(8, 44), quarters(8, 36), quarters(1, 12), quarters(1, 12));
    const exactVelocity = fc.record({ x: quarters(-20, 20), y: quarters(-20, 20) });
    fc.assert(
      fc.property(anyRoom("........#-"), exactBox, exactVelocity, (rows, parts, velocity) => {
        const [map, plain, shaped] = [mapOf(rows), new Rect(...parts), new Rect(...parts)];
        fc.pre(depthIn(plain, polygonsOf(rows)) === 0);
        map.moveAndSlide(plain, { ...velocity });
        map.moveAndSlide(shaped, { ...velocity }, { platforms: [] });
        expect([shaped.x, shaped.y]).toEqual([expect.closeTo(plain.x, 9), expect.closeTo(plain.y, 9)]);
      }),
      RUNS,
    );
  });
});

describe("rays and sweeps", () => {
  test("a ray hits a slope where a cast at its polygon does", () => {
    fc.assert(
      fc.property(anyRoom(SHAPED), fc.nat(), fc.nat(), fc.nat(), (rows, ...seeds) => {
        // Irrational steps keep the ray off corners, where either answer is right.
        const [x, y, turn] = seeds.map((seed, index) => ((seed + 1) * Math.sqrt([2, 3, 5][index])) % 1);
        const ray = new Ray({ x: 8 + 48 * x, y: 8 + 40 * y }, Vec.fromAngle(turn * 2 * Math.PI));
        const polygons = polygonsOf(rows);
        fc.pre(!polygons.some((polygon) => polygon.contains(ray.origin)));

        const [hit, expected] = [ray.cast(mapOf(rows), { maxDistance: 100 }), ray.cast(polygons)];
        expect(hit.distance).toBeCloseTo(expected.distance, 6);
        expect(hit.normal.distanceTo(expected.normal)).toBeLessThan(1e-9);
      }),
      RUNS,
    );
  });

  test("an endless ray and a swept box name the cell that they hit", () => {
    const map = mapOf([".../"]);
    const ray = new Ray({ x: -50, y: 6 }, { x: 1, y: 0 }).cast(map);
    expect([ray.target.column, ray.distance]).toEqual([3, expect.closeTo(76, 9)]);
    expect(sweepAgainst(new Rect(0, 0, 4, 4), { x: 48, y: 0 }, map)).toMatchObject({
      time: expect.closeTo(0.5, 9),
      target: { column: 3 },
    });
  });

  test("a Tiled tile's shape counts only when it is asked for, even beyond its cell", () => {
    const frames = [
      { duration: 1, picture: { width: 8, height: 16, format: "rgba", bytes: new Uint8Array(512) } },
    ];
    const tiles = [
      {
        symbol: "T",
        flags: ["solid"],
        properties: {},
        offset: { x: 0, y: 0 },
        frames,
        shape: [cornersOf("0,2 8,2 8,16 0,16")],
      },
    ];
    const map = mapOf([".", "T"], { tiles, layout: { tileWidth: 8, tileHeight: 8 } });
    const heightWith = (options) => new Ray({ x: 4, y: -10 }, { x: 0, y: 1 }).cast(map, options).point.y;
    expect([heightWith({}), heightWith({ shapes: true })]).toEqual([8, expect.closeTo(2, 9)]);
  });
});

describe("platforms", () => {
  const OPEN = mapOf(["."]);

  function move(platform, x, y) {
    platform.velocity = { x, y };
    platform.box.x += x;
    platform.box.y += y;
  }

  test("a rider keeps its place on a platform, however that moves", () => {
    fc.assert(
      fc.property(fc.array(anyVelocity(50)), fc.boolean(), (steps, oneWay) => {
        const [raft, box] = [{ box: new Rect(0, 10, 20, 4), oneWay }, new Rect(5, 4, 6, 6)];
        for (const { x, y } of steps) {
          move(raft, x, y);
          const contacts = OPEN.moveAndSlide(box, { x: 0, y: 0.25 }, { platforms: [raft] });
          expect([contacts.platform, contacts.isCrushed, box.x - raft.box.x, box.bottom]).toEqual([
            raft,
            false,
            expect.closeTo(5, 6),
            expect.closeTo(raft.box.y, 6),
          ]);
        }
      }),
      RUNS,
    );
  });

  test("a platform and a box never pass into each other", () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(anyVelocity(30), anyVelocity(30))), (steps) => {
        const [block, box] = [{ box: new Rect(0, 10, 20, 14) }, new Rect(5, 0, 6, 6)];
        for (const [step, velocity] of steps) {
          move(block, step.x, step.y);
          OPEN.moveAndSlide(box, { ...velocity }, { platforms: [block] });
          expect(penetration(box, block.box)?.depth ?? 0).toBeLessThan(1e-5);
        }
      }),
      RUNS,
    );
  });

  test("a fast lift picks up what it passes, and a wall scrapes a rider off", () => {
    const [lift, box] = [{ box: new Rect(0, 100, 20, 2), oneWay: true }, new Rect(0, 50, 4, 4)];
    move(lift, 0, -96);
    expect(OPEN.moveAndSlide(box, { x: 0, y: 1 }, { platforms: [lift] }).platform).toBe(lift);

    move(lift, 10, 0);
    mapOf([".#"]).moveAndSlide(box, { x: 0, y: 1 }, { platforms: [lift] });
    expect([box.right, box.y]).toEqual([8, 1]);
  });

  test("a platform pushes a box as far as a wall, and then crushes it", () => {
    const [map, press, box] = [mapOf(["..#"]), { box: new Rect(0, 0, 4, 8) }, new Rect(6, 2, 4, 4)];
    const states = [5, 3, 1].map((step) => {
      move(press, step, 0);
      const { isCrushed } = map.moveAndSlide(box, { x: 0, y: 0 }, { platforms: [press] });
      return [box.x, isCrushed];
    });
    expect(states).toEqual([
      [9, false],
      [12, false],
      [12, true],
    ]);
  });

  test("plain rectangles are walls, and a box in the list is not its own", () => {
    const [box, crate] = [new Rect(0, 0, 4, 4), new Rect(10, 0, 4, 4)];
    expect(OPEN.moveAndSlide(box, { x: 50, y: 0 }, { platforms: [box, crate] })).toMatchObject({
      right: true,
      isCrushed: false,
    });
    expect(box.right).toBe(10);
  });
});
