import { expect, test } from "vitest";
import { GifWriter } from "./gif";

const palette = Uint32Array.from({ length: 256 }, (_, index) => 0xff000000 + index);
const pixel = (index) => ({ width: 1, height: 1, format: "indexed", bytes: Uint8Array.of(index), palette });

/** In hundredths of a second, from each frame's graphic control block. */
function delaysOf(pictures, seconds) {
  const writer = new GifWriter();
  for (const picture of pictures) writer.add(picture, seconds);

  const blocks = Buffer.from(writer.finish())
    .toString("hex")
    .matchAll(/21f904..(..)(..)/g);
  return [...blocks].map(([, low, high]) => Number.parseInt(high + low, 16));
}

test("a second of ticks lasts a second, in frames that viewers do not stretch", () => {
  const delays = delaysOf(
    Array.from({ length: 60 }, (_, tick) => pixel(tick)),
    1 / 60,
  );
  expect(Math.min(...delays)).toBe(2);
  expect(Math.abs(delays.reduce((sum, delay) => sum + delay) - 100)).toBeLessThanOrEqual(1);
});

test("repeated pictures become one frame", () => {
  expect(delaysOf([1, 1, 1, 2].map(pixel), 0.1)).toEqual([30, 10]);
});

test("an RGBA picture with few colours keeps them exactly", () => {
  const writer = new GifWriter();
  writer.add(
    { width: 2, height: 1, format: "rgba", bytes: Uint8Array.of(1, 2, 3, 255, 2, 2, 3, 255), palette },
    1,
  );
  expect([...writer.finish().subarray(13, 19)]).toEqual([1, 2, 3, 2, 2, 3]);
});
