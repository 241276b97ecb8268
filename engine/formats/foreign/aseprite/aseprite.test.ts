import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  asepriteFile,
  cel,
  chunk,
  FLIP,
  layer,
  linkedCel,
  oldPalette,
  palette,
  slice,
  tags,
  tilemapCel,
  tileset,
} from "../../../../tests/support/aseprite-files";
import { foreignFile } from "../../../../tests/support/foreign";
import { ProblemError } from "../../../problems/problem";
import { readAseprite } from "./aseprite";

const COLORS = [
  [9, 9, 9],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [200, 100, 50],
];
const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];

function readBytes(bytes) {
  const file = foreignFile({ "hero.ase": bytes });
  const content = readAseprite(file);
  const pixels = (frame = 0) => [...content.sprite.timeline[frame].picture.bytes];
  return { ...content, pixels, warnings: file.warnings };
}

const read = (frames, header) => readBytes(asepriteFile(frames, header));
const readRgba = (chunks, header) => read([chunks], { depth: 32, ...header }).pixels();

describe("layers", () => {
  test("cels are placed and clipped, packed or raw", () => {
    const chunks = [
      layer(),
      layer(),
      cel(
        0,
        [
          [1, 2],
          [3, 4],
        ],
        { x: -1, y: -1 },
      ),
      cel(1, [[2, 3]], { x: 1, y: 1, raw: true }),
    ];
    expect(read([chunks], { width: 2, height: 2 }).pixels()).toEqual([4, 0, 0, 2]);
  });

  test("hidden layers, reference layers and those in a hidden group are left out", () => {
    const layers = [
      { flags: 0 },
      { flags: 65 },
      { type: 1, flags: 0 },
      { type: 1, depth: 1 },
      { depth: 2 },
      {},
    ];
    const cels = [0, 1, 4, 5].map((index, x) => cel(index, [[1]], { x }));
    expect(read([[...layers.map(layer), ...cels]], { width: 4 }).pixels()).toEqual([0, 0, 0, 1]);
  });

  test("a cel's opacity and its layer's multiply, the layer's only if the header says so", () => {
    const chunks = [layer({ opacity: 128 }), cel(0, [[RED]], { opacity: 128 })];
    expect([readRgba(chunks)[3], readRgba(chunks, { flags: 0 })[3]]).toEqual([64, 128]);
  });

  test("a group's opacity applies to it as a whole, only if the header says so", () => {
    const chunks = [
      layer({ type: 1, opacity: 51 }),
      layer({ depth: 1 }),
      layer({ depth: 1 }),
      cel(1, [[RED]]),
      cel(2, [[BLUE]]),
    ];
    expect([readRgba(chunks, { flags: 3 }), readRgba(chunks)]).toEqual([[0, 0, 255, 51], BLUE]);
  });

  test("a group blends with what is below it", () => {
    const chunks = [
      layer(),
      layer({ type: 1, mode: 16 }),
      layer({ depth: 1 }),
      cel(0, [[RED]]),
      cel(2, [[BLUE]]),
    ];
    expect(readRgba(chunks, { flags: 3 })).toEqual([255, 0, 255, 255]);
  });

  test.each([
    [[0, 0, 0], 3],
    [[1, 0, 0], 3],
    [[2, 0, 0], 1],
    [[0, 0, -1], 2],
  ])("with the z-indices %j the top cel is number %i", (moves, top) => {
    const cels = moves.map((z, index) => cel(index, [[index + 1]], { z }));
    expect(read([[layer(), layer(), layer(), ...cels]]).pixels()).toEqual([top]);
  });

  test("frames whose cels are all linked share a picture", () => {
    const { sprite, pixels } = read(
      [[layer(), cel(0, [[1]])], [linkedCel(0, 0)], [linkedCel(0, 0, { x: 1 })], []],
      { width: 2 },
    );
    expect([1, 2, 3].map(pixels)).toEqual([
      [1, 0],
      [0, 1],
      [0, 0],
    ]);
    expect(sprite.timeline[1].picture).toBe(sprite.timeline[0].picture);
  });

  test.each([
    [1, [1, 2, 3, 4]],
    [1 + FLIP.x, [2, 1, 4, 3]],
    [1 + FLIP.y, [3, 4, 1, 2]],
    [1 + FLIP.diagonal, [1, 3, 2, 4]],
    [1 + FLIP.diagonal + FLIP.x, [3, 1, 4, 2]],
    [0, [0, 0, 0, 0]],
    [7, [0, 0, 0, 0]],
  ])("the tile %i draws as %j", (tile, expected) => {
    const chunks = [
      tileset(2, [
        [4, 4, 4, 4],
        [1, 2, 3, 4],
      ]),
      layer({ type: 2 }),
      tilemapCel(0, [tile]),
    ];
    expect(read([chunks], { width: 2, height: 2 }).pixels()).toEqual(expected);
  });
});

describe("colour", () => {
  test("grayscale becomes RGBA, and draws the hue mode as normal", () => {
    const chunks = [
      layer(),
      layer({ mode: 12 }),
      cel(0, [
        [
          [10, 255],
          [70, 9],
        ],
      ]),
      cel(1, [[[90, 255]]]),
    ];
    expect(read([chunks], { width: 2, depth: 16 }).pixels()).toEqual([90, 90, 90, 255, 70, 70, 70, 9]);
  });

  test("the transparent index and 0 swap places, and the others stay", () => {
    const { pixels, colors } = read([[palette(COLORS), layer(), cel(0, [[0, 1, 2]])]], {
      width: 4,
      transparent: 2,
    });
    expect(pixels()).toEqual([2, 1, 0, 0]);
    expect(colors.slice(0, 3)).toEqual([COLORS[2], COLORS[1], COLORS[0]]);
  });

  test("on a background the transparent index is a colour", () => {
    const chunks = [
      palette(COLORS),
      layer({ flags: 9, opacity: 0 }),
      layer({ opacity: 9 }),
      cel(0, [[0, 1]]),
    ];
    expect(read([chunks], { width: 2 }).opaque).toBe(true);
    expect(read([[...chunks, cel(1, [[1]], { x: 1 })]], { width: 2 }).pixels()).toEqual([
      9,
      9,
      9,
      255,
      ...RED,
    ]);
  });

  test.each([
    ["is translucent", [[palette(COLORS), layer({ opacity: 51 }), cel(0, [[1]])]], [255, 0, 0, 51]],
    [
      "blend mode addition",
      [[palette(COLORS), layer(), layer({ mode: 16 }), cel(0, [[1]]), cel(1, [[3]])]],
      [255, 0, 255, 255],
    ],
    [
      "colour 1 of its palette is translucent",
      [[palette([RED, [1, 2, 3, 4]]), layer(), cel(0, [[1]])]],
      [1, 2, 3, 4],
    ],
    [
      "changes between frames",
      [
        [palette(COLORS), layer(), cel(0, [[1]])],
        [palette([RED, BLUE]), linkedCel(0, 0)],
      ],
      BLUE,
    ],
  ])("an indexed file becomes RGBA and warns: %s", (reason, frames, expected) => {
    const { pixels, warnings } = read(frames);
    expect([pixels(frames.length - 1), warnings]).toEqual([expected, [expect.stringContaining(reason)]]);
  });

  test("indices are kept when no pixel is mixed", () => {
    const chunks = [
      palette([...COLORS, [1, 2, 3, 4]]),
      layer({ mode: 1 }),
      layer({ opacity: 9 }),
      cel(0, [[4]]),
      cel(1, [[0]]),
    ];
    const { pixels, warnings } = read([chunks]);
    expect([pixels(), warnings]).toEqual([[4], []]);
  });

  test("old palettes are read, unless there is a new one", () => {
    const grays = Array.from({ length: 256 }, (_, gray) => [gray, gray, gray]);
    expect(read([[oldPalette(grays)]]).colors).toEqual(grays);
    expect(read([[oldPalette([[0, 32, 63]], 0x0011)]]).colors).toEqual([[0, 130, 255]]);
    expect(read([[palette(COLORS), oldPalette(grays)]]).colors).toEqual(COLORS);
  });
});

describe("time and slices", () => {
  test("without tags the frames are one animation, at the header's speed where they have none", () => {
    const { animations } = read([[], []], { durations: [250] }).sprite;
    expect(animations).toMatchObject([{ name: "idle", frames: [{ duration: 0.25 }, { duration: 0.07 }] }]);
  });

  test("tags are ranges of the timeline", () => {
    const { animations, timeline } = read([
      [tags(["é", 0, 0], ["b", 1, 2, 1], ["c", 0, 2, 2, 3], ["d", 2, 2, 3])],
      [],
      [],
    ]).sprite;
    expect(animations).toEqual([
      { name: "é", mode: "loop", start: 0, frames: [timeline[0]] },
      { name: "b", mode: "loop", start: 1, frames: timeline.slice(1), reverse: true },
      { name: "c", mode: "pingpong", start: 0, frames: timeline, repeat: 3 },
      { name: "d", mode: "pingpong", start: 2, frames: [timeline[2]], reverse: true },
    ]);
    expect(animations[1].frames[0].picture).toBe(timeline[1].picture);
  });

  test("tags that a cart could not reach are renamed or left out, with warnings", () => {
    const { sprite, warnings } = read([
      [tags(["a", 0, 0], ["a", 0, 0], ["a 2", 0, 0], ["", 0, 0], ["late", 4, 5])],
    ]);
    expect(sprite.animations.map(({ name }) => name)).toEqual(["a", "a 3", "a 2", "tag 1"]);
    expect(warnings).toHaveLength(3);
  });

  test("slices have bounds, a centre and a pivot, and can be hidden", () => {
    const { slices } = read([
      [slice("panel", 3, [0, -1, 2, 8, 9, 1, 2, 3, 4, -5, 6], [1, ...Array(10).fill(0)])],
      [],
    ]).sprite;
    const shown = {
      bounds: { x: -1, y: 2, width: 8, height: 9 },
      center: { x: 1, y: 2, width: 3, height: 4 },
      pivot: { x: -5, y: 6 },
    };
    expect(slices).toEqual([{ name: "panel", keys: [{ frame: 0, slice: shown }, { frame: 1 }] }]);
  });
});

describe("a bad file", () => {
  test.each([
    ["colour depth of 24", [[]], { depth: 24 }],
    ["the limit is 8192", [[]], { width: 9000 }],
    ["2 frames of 8192×8192", [[], []], { width: 8192, height: 8192 }],
    ["more pixels than the limit", [[layer(), cel(0, [[1]], { size: [65_535, 65_535] })]]],
    ["a cel in frame 1 cannot be unpacked", [[layer(), cel(0, [[1]], { size: [2, 2] })]]],
    ["blend mode 19", [[layer({ mode: 19 })]]],
    ["layer type 3", [[layer({ type: 3 })]]],
    ["belongs to no layer", [[cel(0, [[1]])]]],
    ["linked to frame 1", [[layer(), linkedCel(0, 0)]]],
    ["kept in another file", [[tileset(1, [[0]], 1), layer({ type: 2 }), tilemapCel(0, [0])]]],
    ["a slice in frame 1 is cut short", [[slice("a", 1, [0, 0, 0, 1, 1])]]],
  ])("is refused by name: %s", (cause, frames, header) => {
    expect(() => read(frames, header)).toThrow(new RegExp(`^hero.ase: .*${cause}`));
  });

  const first = [
    palette(COLORS),
    chunk(0x2020, [0, 0, 0, 0]),
    tileset(1, [[0], [1]]),
    layer({ type: 1 }),
    layer({ depth: 1 }),
    layer({ type: 2 }),
  ];
  const marks = [tags(["a", 0, 1]), slice("b", 2, [0, 0, 0, 1, 1, 0, 0])];
  const whole = asepriteFile(
    [[...first, ...marks, cel(1, [[1, 2]]), tilemapCel(2, [1])], [linkedCel(1, 0)]],
    { width: 2, flags: 3 },
  );

  test("is refused wherever it is cut short", () => {
    expect(readBytes(whole).pixels(1)).toEqual([1, 2]);
    for (let length = 1; length < whole.length; length++) {
      expect(() => readBytes(whole.subarray(0, length))).toThrow(
        /^hero.ase: .*(header|frame \d) is cut short/,
      );
    }
  });

  test("is refused by name or gives whole pictures, whichever bytes are damaged", () => {
    const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.property(changes, (damage) => {
      try {
        const { width, height, timeline } = readBytes(
          Object.assign(whole.slice(), Object.fromEntries(damage)),
        ).sprite;
        return timeline.every(
          ({ picture }) => picture.bytes.length === width * height * (picture.format === "rgba" ? 4 : 1),
        );
      } catch (error) {
        return error instanceof ProblemError && error.problems[0].file === "hero.ase";
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
