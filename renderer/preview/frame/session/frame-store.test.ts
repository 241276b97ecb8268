import { expect, test } from "vitest";
import { FrameStore } from "./frame-store";

/** Plays frames of this size, which take no real memory. */
function storeAfter(ticks, byteLength) {
  const store = new FrameStore();
  for (let tick = 0; tick < ticks; tick++)
    store.add({ tick, revision: 0, picture: { bytes: { buffer: { byteLength } } } });
  return store;
}

test.each([
  ["an indexed screen", 320 * 240, 601],
  ["a vast RGBA screen", 4096 * 4096 * 4, 3],
])("an hour on %s stays within bounds", (_, byteLength, recent) => {
  const hour = 60 * 60 * 60;
  const store = storeAfter(hour, byteLength);
  expect(store.bytes).toBeLessThanOrEqual(Math.max(224 * 1024 * 1024, 4 * byteLength));
  expect(store.leadingUpTo(hour - 1, hour)).toHaveLength(recent);
});

test("landmarks cover the whole of a long run", () => {
  const store = storeAfter(60 * 60 * 60, 320 * 240);
  for (const tick of [0, 5000, 100_000, 200_000]) expect(tick - store.nearest(tick).tick).toBeLessThan(1000);
});

test("after a change, old frames only stand in", () => {
  const store = storeAfter(10, 100);
  store.outdate();
  expect([store.exact(5), store.nearest(5).tick]).toEqual([undefined, 5]);
});
