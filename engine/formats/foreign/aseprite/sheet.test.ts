import { expect, test } from "vitest";
import { foreignFile } from "../../../../tests/support/foreign";
import { pngFile, rgbaPng } from "../../../../tests/support/png-files";
import { readAsepriteSheet } from "./sheet";

// Its reds are 1 2 3 over 4 5 6.
const IMAGE = rgbaPng(3, 2, (x, y) => [1 + x + 3 * y, 0, 0, 255]);

const at = (x, y, w = 1, h = 1) => ({ frame: { x, y, w, h }, duration: 50 });

function read(sheet, images = { "art/hero.png": IMAGE }) {
  const isWritten = typeof sheet === "string" || sheet instanceof Uint8Array;
  const file = foreignFile({ "art/hero.json": isWritten ? sheet : JSON.stringify(sheet), ...images });
  const { sprite } = readAsepriteSheet(file);
  const reds = sprite.timeline.map(({ picture }) =>
    picture.bytes.filter((_, index) => index % 4 === 0).join(""),
  );
  return { sprite, reds, warnings: file.warnings };
}

test("an Array and a Hash give the same sprite", () => {
  const array = read({ frames: [at(2, 1), at(0, 0)] });
  expect([array.reds, array.sprite.timeline[0].duration]).toEqual([["6", "1"], 0.05]);
  expect(read({ frames: { b: at(2, 1), a: at(0, 0) } })).toEqual(array);
});

test("a Hash keeps its order when its names are numbers", () => {
  const [first, second] = [at(2, 1), at(0, 0)].map((frame) => JSON.stringify(frame));
  expect(read(`{"frames": {"10": ${first}, "9": ${second}}}`).reds).toEqual(["6", "1"]);
});

test("UTF-16 is read", () => {
  expect(read(Buffer.from(`\ufeff${JSON.stringify({ frames: [at(1, 0)] })}`, "utf16le")).reds).toEqual(["2"]);
});

test("a trimmed frame goes back to its place", () => {
  const trimmed = {
    ...at(1, 0, 2, 1),
    spriteSourceSize: { x: 1, y: 1, w: 2, h: 1 },
    sourceSize: { w: 3, h: 2 },
  };
  expect(read({ frames: [trimmed] }).reds).toEqual(["000023"]);
});

test("a rotated frame is turned back", () => {
  expect(read({ frames: [{ ...at(0, 0, 2, 3), rotated: true }] }).reds).toEqual(["362514"]);
});

test("merged frames share a picture", () => {
  const { timeline } = read({ frames: [at(0, 0), { ...at(0, 0), duration: 9 }] }).sprite;
  expect(timeline[1].picture).toBe(timeline[0].picture);
});

test("a paletted image keeps its indices", () => {
  const chunks = { PLTE: [0, 0, 0, 9, 9, 9, 7, 7, 7], tRNS: [0] };
  const image = pngFile({ width: 3, height: 1, type: 3, samplesAt: (x) => [x], chunks });
  const { picture } = read({ frames: [at(1, 0, 2, 1)] }, { "art/hero.png": image }).sprite.timeline[0];
  expect([picture.format, ...picture.bytes]).toEqual(["indexed", 1, 2]);
});

test("tags and slices are read", () => {
  const frameTags = [{ name: "hit", from: 1, to: 1, direction: "pingpong_reverse", repeat: "3" }];
  const keys = [
    {
      frame: 0,
      bounds: { x: 1, y: 2, w: 3, h: 4 },
      center: { x: 1, y: 1, w: 1, h: 2 },
      pivot: { x: 5, y: 6 },
    },
  ];
  const { sprite } = read({
    frames: [at(0, 0), at(1, 0)],
    meta: { frameTags, slices: [{ name: "box", keys }] },
  });

  expect(sprite.animations).toMatchObject([
    { name: "hit", mode: "pingpong", reverse: true, repeat: 3, start: 1 },
  ]);
  expect(sprite.slices[0].keys[0].slice).toEqual({
    bounds: { x: 1, y: 2, width: 3, height: 4 },
    center: { x: 1, y: 1, width: 1, height: 2 },
    pivot: { x: 5, y: 6 },
  });
});

test.each([
  ["C:\\Art\\out\\sheet.png", "art/sheet.png"],
  ["/srv/art/sheet.png", "art/sheet.png"],
  ["gone/sheet.png", "art/sheet.png"],
  ["../images/sheet.png", "images/sheet.png"],
])("the image %s is found at %s", (image, path) => {
  expect(read({ frames: [at(0, 1)], meta: { image } }, { [path]: IMAGE }).reds).toEqual(["4"]);
});

test("a sheet that was renamed with its image finds it, and one without any names what it wants", () => {
  const sheet = { frames: [at(0, 1)], meta: { image: "lost.png" } };
  expect(read(sheet)).toMatchObject({
    reds: ["4"],
    warnings: [expect.stringContaining('"hero.png" is used')],
  });
  expect(() => read(sheet, {})).toThrow(/^art\/hero\.json:.*"lost.png" is not in the project/);
});

test("inner padding is cut off", () => {
  const padded = {
    ...at(0, 0, 3, 3),
    spriteSourceSize: { x: 1, y: 0, w: 1, h: 1 },
    sourceSize: { w: 2, h: 1 },
  };
  const image = rgbaPng(3, 3, (x, y) => [1 + x + 3 * y, 0, 0, 255]);
  expect(read({ frames: [padded] }, { "art/hero.png": image }).reds).toEqual(["05"]);
});

function exported(names, ...tags) {
  const frames = names.map((name, x) => ({ ...at(x, 0), filename: `hero ${name}.aseprite` }));
  const frameTags = tags.map(([name, from, to]) => ({ name, from, to }));
  return read({ frames, meta: { app: "https://www.aseprite.org/", frameTags } });
}

test.each([
  [[0, 2, 3], 3, "1023"],
  [[1, 2, 3], 3, "0123"],
  [[1, 2, 3], 2, "123"],
  [[1, 3, 4], 3, "1023"],
  [[0, 2], 3, "1020"],
])("frames named %j, with a tag up to %i, are %s", (names, last, expected) => {
  const { reds, warnings } = exported(names, ["all", 0, last]);
  expect([reds.join(""), warnings.length]).toEqual([expected, Number(expected.includes("0"))]);
});

test("tags that were split keep their own frames", () => {
  const { sprite, warnings } = exported(["#run 0", "#run 1", "#hit 0"], ["run", 2, 3], ["hit", 3, 3]);
  expect(sprite.animations.map(({ start, frames }) => [start, frames.length])).toEqual([
    [0, 2],
    [2, 1],
  ]);
  expect(warnings).toEqual([]);
});

test("split layers get a warning", () => {
  expect(exported(["(Body) 0", "(Hat) 0"]).warnings).toEqual([expect.stringContaining("several layers")]);
});

test("an image of another size than the JSON says gets a warning", () => {
  const { warnings } = read({ frames: [at(0, 0)], meta: { size: { w: 8, h: 8 } } });
  expect(warnings).toEqual([expect.stringContaining('8×8, not "hero.png", which is 3×2')]);
});

test.each([
  ["damaged or cut short", '{"frames": [{"frame": {'],
  ["there are no frames", { frames: {} }],
  ["at frames[0].frame.w", { frames: [at(0, 0, -1)] }],
  [
    "at meta.frameTags[0].direction",
    { frames: [at(0, 0)], meta: { frameTags: [{ name: "a", from: 0, to: 0, direction: "up" }] } },
  ],
  ['frame 2 lies outside "hero.png"', { frames: [at(0, 0), at(3, 0)] }],
  ["the limit is 8192", { frames: [{ ...at(0, 0), sourceSize: { w: 1e6, h: 1e6 } }] }],
])("a bad sheet is refused by name: %s", (cause, sheet) => {
  expect(() => read(sheet)).toThrow(cause);
  expect(() => read(sheet)).toThrow(/^art\/hero\.json:/);
});
