import { expect, test, vi } from "vitest";
import { kage } from "../../tests/support/kage";
import { consoleOf } from "../../tests/support/sound";
import {
  BlurFilter,
  ColorMatrix,
  ColorMatrixFilter,
  CrtFilter,
  channels,
  InlineFilter,
  OutlineFilter,
  PaletteFilter,
  PixelOutlineFilter,
  rgb,
  ShaderFilter,
  Surface,
  Texture,
} from "../index";
import { compileKage } from "../kage/compile";
import { Source } from "../problems/source";

const DOT = Surface.fromHex("8", 1);
const shader = (body) => ({
  kind: "shader",
  name: "it",
  data: compileKage(new Source(kage(body, "var Shift float"), "")),
});
const pixel = (console, x, y) => [
  ...console
    .picture()
    .bytes.subarray((y * 320 + x) * 4)
    .subarray(0, 4),
];

function hex(surface) {
  const rows = [];
  surface
    .convert("indexed")
    .readRows((pixels) => rows.push([...pixels].map((index) => index.toString(16)).join("")));
  return rows.join(" ");
}

test("the three edges have their shapes, and nothing is clipped", () => {
  expect(hex(new PixelOutlineFilter(7).apply(DOT))).toBe("070 787 070");
  expect(hex(new OutlineFilter(7).apply(DOT))).toBe("777 787 777");
  expect(hex(new OutlineFilter(7, 2).apply(DOT))).toBe("07770 77777 77877 77777 07770");
  expect(hex(new InlineFilter(7).apply(Surface.fromHex("0888 8888 8888", 4)))).toBe("0777 7887 7777");
});

test("a blur spreads over its radius, keeps the total, and leaves no dark fringe", () => {
  const blurred = new BlurFilter(2).apply(DOT);
  const tent = [1, 2, 3, 2, 1];
  for (const [y, down] of tent.entries()) {
    for (const [x, across] of tent.entries()) {
      expect(channels(blurred.getPixel(x, y))).toEqual([
        ...channels(8).slice(0, 3),
        Math.round((255 * down * across) / 81),
      ]);
    }
  }
});

test("a palette filter goes by brightness, and cycles", () => {
  const greys = new Surface(3, 1, "rgba");
  for (const [x, light] of [10, 128, 250].entries()) greys.setPixel(x, 0, rgb(light, light, light));
  const filter = new PaletteFilter([1, 2, 3]);
  expect([0, 1, -1].map((cycle) => hex(Object.assign(filter, { cycle }).apply(greys)))).toEqual([
    "123",
    "231",
    "312",
  ]);
});

test("a texture shows through its chain in place, and its own pixels stay", () => {
  const texture = Object.assign(new Texture(1, 1), { x: 10, y: 10 });
  texture.clear(8);
  texture.filters.push(
    new OutlineFilter(7),
    new OutlineFilter(rgb(0, 0, 200), 2),
    new ColorMatrixFilter(new ColorMatrix().scale(1, 1, 0.5)),
  );
  const console = consoleOf((game) => game.pipeline.add(texture));

  expect([6, 7, 13, 14].map((x) => pixel(console, x, 10)[2])).toEqual([0, 100, 100, 0]);
  expect([pixel(console, 10, 10)[0], texture.getPixel(0, 0)]).toEqual([channels(8)[0], 8]);
});

test("a filter runs again only when its input or a setting has changed", () => {
  const filter = new ColorMatrixFilter();
  const run = vi.spyOn(filter, "run");
  let color = 3;
  const console = consoleOf((game) => {
    game.filters.push(filter);
    return () => game.screen.clear(color);
  });
  function runsAfter(change) {
    change();
    console.step();
    console.picture();
    return run.mock.calls.length;
  }

  expect(
    [() => {}, () => {}, () => filter.matrix.negative(), () => color++, () => {}].map(runsAfter),
  ).toEqual([1, 1, 2, 3, 3]);
  expect(pixel(console, 5, 5)[0]).toBe(255 - channels(4)[0]);
});

test("a shader filter follows its uniforms, and an edit to its shader", () => {
  let filter = null;
  const console = consoleOf(
    (game) => {
      filter = new ShaderFilter(game.assets.shader("it"));
      game.filters.push(filter);
      game.screen.setPixel(1, 0, 8);
    },
    [shader("return imageSrc0At(src - vec2(Shift, 0))")],
  );
  expect(pixel(console, 1, 0)).toEqual(channels(8));
  filter.uniforms.Shift = 2;
  expect(pixel(console, 3, 0)).toEqual(channels(8));
  console.updateAsset(shader("return vec4(0, 1, 0, 1)"));
  expect(pixel(console, 3, 0)).toEqual([0, 255, 0, 255]);
});

test("a tube darkens every other row and the corners, and with nothing set changes nothing", () => {
  const white = new Surface(320, 240, "rgba");
  white.clear(rgb(200, 200, 200));
  const tube = new CrtFilter().apply(white);
  expect(
    [
      [160, 120],
      [160, 121],
      [0, 0],
    ].map(([x, y]) => channels(tube.getPixel(x, y))[1]),
  ).toEqual([200, 140, 0]);

  white.print("unchanged", 3, 3, 8);
  const plain = new CrtFilter({ curve: 0, scanlines: 0, vignette: 0, bleed: 0 }).apply(white);
  expect(Buffer.compare(plain.toPicture().bytes, white.toPicture().bytes)).toBe(0);
});
