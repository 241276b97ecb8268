// A surface that has been drawn on a lot has WebAssembly do the work. It must make no difference.

import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { countKernelCalls } from "../../../tests/support/kernels";
import { setCurrentConsole } from "../../base/current-console";
import { currentColors } from "../colors-in-use";
import { Surface } from "../index";
import { Segment } from "../raster/line";

const defaults = currentColors();
afterEach(() => setCurrentConsole(defaults));

function noise(width, height, format, seed, isOpaque = false) {
  const bytes = Uint8Array.from({ length: width * height * (format === "rgba" ? 4 : 1) }, (_, n) => {
    const random = Math.imul(n + seed, 0x9e3779b1) >>> 16;
    return isOpaque && n % 4 === 3 ? 255 : [0, 255, random >> 3][random % 3];
  });
  return Surface.fromPicture({ width, height, format, bytes });
}

const between = (min, max) => fc.integer({ min, max });
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2, nil: undefined });
const box = fc.record({
  x: between(-2, 9),
  y: between(-2, 9),
  width: between(0, 30),
  height: between(0, 30),
});
const fraction = (most) => between(-1000 * most, 1000 * most).map((value) => value / 1000);

function expectSame(kernel, format, options) {
  const calls = countKernelCalls();
  const draw = fc.record({
    size: fc.tuple(between(1, 24), between(1, 24)),
    x: between(-12, 40),
    y: between(-12, 30),
    clip: sometimes(box),
    isOpaque: fc.boolean(),
    transparentColor: fc.constantFrom(0, 255, undefined),
    options: fc.record({ flipX: fc.boolean(), flipY: fc.boolean(), region: sometimes(box), ...options }),
  });
  const property = fc.property(draw, ({ size, x, y, clip, isOpaque, transparentColor, options }) => {
    setCurrentConsole({ ...defaults, transparentColor });
    const source = noise(...size, format, x);
    const [plain, fast] = [false, true].map((isFast) => {
      const target = noise(41, 31, format, 7, isOpaque);
      if (isFast) expect(target.pen.store.accelerate(4096)).toBe(true);
      if (clip) target.clip(clip.x, clip.y, clip.width, clip.height);
      target.draw(source, x, y, options);
      target.draw(source, y, x, options);
      expect(target.pen.store.simd !== undefined).toBe(isFast);
      return Buffer.from(target.toPicture().bytes);
    });
    expect(fast.equals(plain)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });

  // Many draws miss the target, or are of a kind that the kernel leaves to JavaScript.
  expect(calls[kernel]).toBeGreaterThan(300);
}

test("turned and scaled sprites are the same", () => {
  const neat = between(-8, 8);
  expectSame("drawTurned", "indexed", {
    rotation: fc.oneof(
      fraction(7),
      neat.map((eighths) => (eighths * Math.PI) / 4),
    ),
    scale: fc.oneof(fraction(4), neat, fc.record({ x: fraction(3), y: neat }), fc.constantFrom(1e-9, 1e9)),
  });
});

test("RGBA on RGBA is the same, over opaque and translucent ground", () => {
  expectSame("blendRect", "rgba", { alpha: sometimes(fraction(1).map(Math.abs)) });
});

test("a line inside the clip has the pixels of one that is worked out for clipping", () => {
  for (let end = 0; end < 13 * 13; end++) {
    const [fast, plain] = [new Surface(13, 13), new Surface(13, 13)];
    const [x, y] = [end % 13, Math.floor(end / 13)];
    fast.line(6, 6, x, y, 1);
    new Segment().aim(6, 6, x, y).draw(plain.pen.dip(1));
    expect(fast.toPicture().bytes.join()).toBe(plain.toPicture().bytes.join());
  }
});

test("a rectangle of any width has exactly its index", () => {
  for (let index = 1; index < 256; index++) {
    for (const width of [3, 4, 7, 8, 9, 17]) {
      const surface = new Surface(20, 2);
      surface.fillRect(1, 0, width, 2, index);
      const row = Array.from({ length: 20 }, (_, x) => (x >= 1 && x <= width ? index : 0));
      expect(surface.toPicture().bytes.join()).toBe([...row, ...row].join());
    }
  }
});
