import { expect, test } from "vitest";
import { CASE_UNIFORMS, CASES, kage } from "../../tests/support/kage";
import { channels, rgb, Surface } from "../index";
import { compileKage } from "../kage/compile";
import { Source } from "../problems/source";
import { Shader } from "./shader";
import { cos, exp, log, sin } from "./shader-math";

const shaderOf = (text) => new Shader().reload(compileKage(new Source(text, "a.kage")));
const row = (surface, y = 0) =>
  Array.from({ length: surface.width }, (_, x) => channels(surface.getPixel(x, y)));

function shaded(text, options = {}, width = 4, ground = rgb(0, 0, 0, 0)) {
  const surface = new Surface(width, 4, "rgba");
  surface.clear(ground);
  surface.drawShader(shaderOf(text), 0, 0, width, 4, options);
  return row(surface);
}

test.each(CASES)("$name", ({ source, expected }) => {
  for (const pixel of shaded(source, { uniforms: CASE_UNIFORMS })) {
    for (const [channel, number] of expected.entries())
      expect(Math.abs(pixel[channel] - (number / 8 + 0.5) * 255)).toBeLessThan(0.51);
  }
});

test.each([
  ["sin", Math.sin, -40, 40],
  ["cos", Math.cos, -40, 40],
  ["exp", Math.exp, -30, 30],
  ["log", Math.log, 1e-6, 90],
])("its %s is as exact as 32 bits", (name, exact, from, to) => {
  for (let x = from; x < to; x += 0.0137)
    expect(
      Math.abs({ sin, cos, exp, log }[name](x) - exact(x)) / Math.max(Math.abs(exact(x)), 1),
    ).toBeLessThan(1e-7);
});

test("uniforms take points, colours, bools and nested lists, and a wrong size is named", () => {
  const text = kage(
    "if !On { return color }\nreturn vec4(Tint.r, Place.y, List[1].x * M[1][0], 1)",
    "var On bool\nvar Tint vec4\nvar Place vec2\nvar List [2]vec2\nvar M mat2",
  );
  const uniforms = {
    On: true,
    Tint: rgb(51, 0, 0),
    Place: { x: 0, y: 0.4 },
    List: [[0, 0], { x: 0.3, y: 0 }],
    M: [0, 0, 2, 0],
    Other: 1,
  };
  expect(shaded(text, { uniforms })[0]).toEqual([51, 102, 153, 255]);
  expect(shaded(text)[0]).toEqual([255, 255, 255, 255]);
  expect(() => shaded(text, { uniforms: { List: [1] } })).toThrow(
    "List is [2]vec2, so it takes 4 numbers, not 1",
  );
});

test("images are premultiplied, transparent outside, and stretched over the rectangle, in either unit", () => {
  const images = [Surface.fromHex("08", 2), new Surface(2, 1, "rgba")];
  images[1].clear(rgb(200, 0, 0, 102));
  const [none, red] = [[0, 0, 0, 0], channels(8)];

  expect(shaded(kage("return imageSrc0At(src)"), { images })).toEqual([none, none, red, red]);
  expect(shaded(kage("return imageSrc0At(src + vec2(1, 0))"), { images })).toEqual([red, red, none, none]);
  expect(
    shaded(kage("return imageSrc0At(src + vec2(1/imageSrcTextureSize().x, 0))", "", ""), { images }),
  ).toEqual([red, red, none, none]);
  expect(
    shaded(kage("return vec4(imageSrc1UnsafeAt(src).r, imageSrc1Size() / 5, 1)"), { images })[0],
  ).toEqual([80, 102, 51, 255]);
  expect(
    shaded(
      kage("_, size := imageSrcRegionOnTexture()\nreturn vec4(src.x, size, 1)", "", "//kage:unit texels"),
      { images },
    )[1],
  ).toEqual([96, 255, 255, 255]);
});

test("discard leaves a pixel alone even when copying, and a colour brighter than its opacity adds light", () => {
  const ground = rgb(100, 100, 100);
  expect(shaded(kage("if dst.x > 1 { discard() }\nreturn vec4(0)"), { blend: "copy" }, 2, ground)).toEqual([
    [0, 0, 0, 0],
    [100, 100, 100, 255],
  ]);
  expect(shaded(kage("return vec4(0.4, 0, 0, 0)"), {}, 1, ground)).toEqual([[202, 100, 100, 255]]);
  expect(shaded(kage("return vec4(0.4, 0, 0, 0.4)"), {}, 1, ground)).toEqual([[162, 60, 60, 255]]);
});

test("it has a view's own coordinates, reads its target as it was, and takes the palette's nearest", () => {
  const surface = Surface.fromHex("189ab", 5);
  const view = surface.view(1, 0, 3, 1);
  view.drawShader(shaderOf(kage("return imageSrc0At(vec2(imageDstSize().x - dst.x, 0))")), 0, 0, 3, 1, {
    images: [view],
  });
  surface.drawShader(shaderOf(kage("return imageSrc0At(src - vec2(1, 0))")), 0, 0, 5, 1, {
    images: [surface],
  });
  expect([...surface.toPicture().bytes]).toEqual([1, 1, 10, 9, 8]);
});

test("vertices carry custom numbers, with which a texture is drawn in true perspective", () => {
  // The right edge is three times as far away as the left.
  const corner = (x, y, along, depth) => ({ x, y, custom: [along / depth, 1 / depth] });
  const surface = new Surface(8, 2, "rgba");
  const vertices = [corner(0, 0, 0, 1), corner(8, 0, 1, 3), corner(8, 2, 1, 3), corner(0, 2, 0, 1)];
  surface.drawShaderTriangles(shaderOf(kage("return vec4(custom.x / custom.y, 0, 0, 1)")), vertices, {
    indices: [0, 1, 2, 0, 2, 3],
  });

  const expected = Array.from({ length: 8 }, (_, x) => Math.round((255 * (x + 0.5)) / (24 - 2 * (x + 0.5))));
  expect(row(surface).map(([red]) => red)).toEqual(expected);
});
