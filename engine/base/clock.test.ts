import { expect, test } from "vitest";
import { Random } from "../math/random";
import { Clock } from "./clock";

function ticksByFrame(hertz, seconds, { jitter = 0, speed = 1 } = {}) {
  const clock = Object.assign(new Clock(), { speed });
  const random = new Random(1);
  return Array.from({ length: hertz * seconds }, (_, frame) =>
    clock.advance(5000 + (frame * 1000) / hertz + random.range(-jitter, jitter)),
  );
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

test.each([24, 30, 50, 60, 75, 120, 144, 240])("a minute at %i Hz is 3600 ticks", (hertz) => {
  expect(Math.abs(sum(ticksByFrame(hertz, 60, { jitter: 1 })) - 3600)).toBeLessThanOrEqual(2);
});

test("jittery frames at 60 Hz get one tick each", () => {
  expect(new Set(ticksByFrame(60, 60, { jitter: 2 }))).toEqual(new Set([1]));
});

test("a monitor at 59.94 Hz catches up once for each tick of drift, with no stutter around it", () => {
  const uneven = ticksByFrame(59.94, 100, { jitter: 2 }).filter((ticks) => ticks !== 1);
  expect(uneven).toEqual([2, 2, 2, 2, 2, 2]);
});

test("at 120 Hz every other frame has a tick", () => {
  expect(ticksByFrame(120, 10, { jitter: 0.5 }).join("")).toBe("10".repeat(600));
});

test("a long stall is capped and then forgotten", () => {
  const clock = new Clock();
  expect([0, 60_000, 60_017].map((time) => clock.advance(time))).toEqual([1, 5, 1]);

  clock.reset();
  expect(clock.advance(120_000)).toBe(1);
});

test.each([0.25, 8])("speed %d scales the ticks", (speed) => {
  expect(Math.abs(sum(ticksByFrame(60, 10, { speed })) - 600 * speed)).toBeLessThanOrEqual(8);
});
