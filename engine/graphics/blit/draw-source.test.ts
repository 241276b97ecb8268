import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { countKernelCalls } from "../../../tests/support/kernels";
import { setCurrentConsole } from "../../base/current-console";
import { currentColors } from "../colors-in-use";
import { Surface } from "../index";

const defaults = currentColors();
afterEach(() => {
  setCurrentConsole(defaults);
  vi.restoreAllMocks();
});

/** A surface, beside a plain array that the reference loop keeps in step with it. */
function modelled([width, height], seed) {
  const bytes = Uint8Array.from(
    { length: width * height },
    (_, n) => [0, 1, 2, 3, 200, 255][(Math.imul(n + seed, 0x9e3779b1) >>> 20) % 6],
  );
  return { width, height, bytes, surface: Surface.fromPicture({ width, height, format: "indexed", bytes }) };
}

const contains = (box, x, y) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
const bounds = ({ width, height }) => ({ x: 0, y: 0, width, height });

function referenceDraw(target, source, { x, y, flipX, flipY, region = bounds(source), clip, transparent }) {
  const before = source.bytes.slice();
  for (let row = 0; row < region.height; row++) {
    for (let column = 0; column < region.width; column++) {
      const fromX = region.x + (flipX ? region.width - 1 - column : column);
      const fromY = region.y + (flipY ? region.height - 1 - row : row);
      const [toX, toY] = [x + column, y + row];
      if (!contains(bounds(source), fromX, fromY) || !contains(bounds(target), toX, toY)) continue;
      if (clip && !contains(clip, toX, toY)) continue;

      const index = before[fromY * source.width + fromX];
      if (index !== transparent) target.bytes[toY * target.width + toX] = index;
    }
  }
}

function draw(target, source, step) {
  const { x, y, flipX, flipY, region, clip, transparent } = step;
  setCurrentConsole({ ...defaults, transparentColor: transparent });
  if (clip) target.surface.clip(clip.x, clip.y, clip.width, clip.height);
  target.surface.draw(source.surface, x, y, { flipX, flipY, region });
  target.surface.resetClip();
  referenceDraw(target, source, step);
}

const between = (min, max) => fc.integer({ min, max });
const size = (max) => fc.tuple(between(1, max), between(1, max));
const box = fc.record({
  x: between(-4, 20),
  y: between(-4, 20),
  width: between(-1, 50),
  height: between(-1, 50),
});
const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);
const step = fc.record({
  target: between(0, 1),
  source: between(0, 4),
  x: between(-20, 40),
  y: between(-20, 40),
  flipX: fc.boolean(),
  flipY: fc.boolean(),
  region: sometimes(box),
  clip: sometimes(box),
  transparent: fc.constantFrom(0, 0, 3, 255, undefined),
  repaint: sometimes(between(0, 255)),
});

// Two targets draw on each other, on themselves, and from sources that change between draws.
test.each([
  ["plain JavaScript", undefined],
  ["SIMD", 1 << 16],
  ["SIMD with an arena that overflows", 0],
])("%s equals a plain loop", (_, spareBytes) => {
  const calls = countKernelCalls();
  const sizes = fc.tuple(size(70), size(40), size(9), size(20), size(90));
  const property = fc.property(sizes, fc.array(step, { minLength: 20, maxLength: 50 }), (shapes, steps) => {
    const all = shapes.map(modelled);
    if (spareBytes !== undefined) {
      for (const { surface } of all.slice(0, 2)) expect(surface.pen.store.accelerate(spareBytes)).toBe(true);
    }

    for (const next of steps) {
      const source = all[next.source];
      draw(all[next.target], source, next);
      if (next.repaint === undefined) continue;

      source.surface.fillRect(0, 0, source.width, 1, next.repaint);
      source.bytes.fill(next.repaint, 0, source.width);
    }
    for (const { surface, bytes } of all) expect(surface.toPicture().bytes.join()).toBe(bytes.join());
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
  expect(Object.keys(calls)).toEqual(spareBytes === undefined ? [] : ["drawQueue"]);
});

test("SIMD equals a plain loop at every width, height and flip", () => {
  const calls = countKernelCalls();
  const target = modelled([53, 12], 0);
  expect(target.surface.pen.store.accelerate()).toBe(true);

  for (let width = 1; width <= 50; width++) {
    for (let height = 1; height <= 9; height++) {
      const source = modelled([width, height], width + height);
      for (let form = 0; form < 8; form++) {
        const transparent = form & 4 ? undefined : 0;
        draw(target, source, { x: form % 3, y: 1, flipX: !!(form & 1), flipY: !!(form & 2), transparent });
        expect(target.surface.toPicture().bytes.join()).toBe(target.bytes.join());
      }
    }
  }
  expect(calls).toEqual({ drawQueue: 50 * 9 * 8 });
});

// A source that is drawn again is only queued, and the kernel clips it: the clip at the time must hold.
test("queued sprites keep to the clip and the view that they were drawn through", () => {
  const calls = countKernelCalls();
  const place = fc.oneof(
    { weight: 9, arbitrary: between(-20, 60) },
    fc.constantFrom(-65536, -32769, -32768, 32767, 32768, 65540),
  );
  const sprite = fc.record({
    source: between(0, 4),
    x: place,
    y: place,
    flipX: fc.boolean(),
    flipY: fc.constantFrom(false, false, true),
    transparent: fc.constantFrom(0, 0, 0, 3, undefined),
    inView: fc.boolean(),
  });
  const batch = fc.tuple(sometimes(box), fc.array(sprite, { minLength: 30, maxLength: 60 }));
  const window = { x: 5, y: 3, width: 40, height: 30 };

  const property = fc.property(
    size(40),
    fc.array(batch, { minLength: 2, maxLength: 4 }),
    (shape, batches) => {
      const sources = [[8, 8], [16, 16], [16, 8], [8, 16], shape].map(modelled);
      const target = modelled([64, 56], 9);
      expect(target.surface.pen.store.accelerate()).toBe(true);
      const view = target.surface.view(window.x, window.y, window.width, window.height);

      for (const [clip, sprites] of batches) {
        if (clip) target.surface.clip(clip.x, clip.y, clip.width, clip.height);
        else target.surface.resetClip();

        for (const [index, next] of sprites.entries()) {
          const { x, y, flipX, flipY, transparent } = next;
          const source = sources[next.source];
          const inView = next.inView && index > 20;
          setCurrentConsole({ ...defaults, transparentColor: transparent });
          (inView ? view : target.surface).draw(source.surface, x, y, { flipX, flipY });

          const seen = inView ? { x: x + window.x, y: y + window.y, clip: window } : { clip };
          referenceDraw(target, source, { ...next, ...seen });
        }
      }
      expect(target.surface.toPicture().bytes.join()).toBe(target.bytes.join());
    },
  );
  fc.assert(property, { seed: 4, numRuns: 200 });
  expect(calls.drawQueue).toBeGreaterThan(200);
});

function drawMany() {
  const [target, source] = [modelled([64, 64], 0), modelled([16, 16], 1)];
  for (let n = 0; n < 3000; n++) draw(target, source, { x: (n * 7) % 60, y: (n * 11) % 59, transparent: 0 });
  expect(target.surface.toPicture().bytes).toEqual(target.bytes);
  return target.surface.pen.store.bytes;
}

test("a busy target moves into WebAssembly memory and keeps its pixels", () => {
  expect(drawMany().buffer.byteLength).toBeGreaterThan(1 << 20);
});

test("without memory it stays in JavaScript, and asks only once", () => {
  const memory = vi.spyOn(WebAssembly, "Memory").mockImplementation(function refuse() {
    throw new RangeError("could not allocate memory");
  });
  expect(drawMany().buffer.byteLength).toBe(64 * 64);
  expect(memory).toHaveBeenCalledOnce();
});

test("an RGBA surface drawn on itself is read as it was", () => {
  const surface = new Surface(3, 1, "rgba");
  surface.draw(Surface.fromHex("123", 3), 0, 0);
  surface.draw(surface, 1, 0);
  expect([0, 1, 2].map((x) => defaults.palette.nearest(surface.getPixel(x, 0)))).toEqual([1, 1, 2]);
});

test("wild places and regions draw nothing", () => {
  const [target, source] = [new Surface(4, 4), Surface.fromHex("1111", 2)];
  expect(target.pen.store.accelerate()).toBe(true);
  for (const wild of [Number.NaN, Infinity, -Infinity, 2 ** 32, -1e15]) {
    target.draw(source, wild, 0);
    target.draw(source, 0, wild, { flipY: true });
    target.draw(source, 0, 0, { region: { x: wild, y: 0, width: 2, height: 2 } });
  }
  expect(target.toPicture().bytes).toEqual(new Uint8Array(16));
});
