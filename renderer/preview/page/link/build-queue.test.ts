import { afterEach, expect, test, vi } from "vitest";
import { BuildQueue, TYPING_MILLISECONDS } from "./build-queue";

afterEach(() => vi.useRealTimers());

test("a burst of typing is one build", async () => {
  vi.useFakeTimers();
  const build = vi.fn(async () => {});
  const queue = new BuildQueue(build);

  for (let key = 0; key < 5; key++) {
    queue.afterTyping();
    await vi.advanceTimersByTimeAsync(TYPING_MILLISECONDS - 1);
  }
  expect(build).not.toHaveBeenCalled();

  await vi.advanceTimersByTimeAsync(1);
  expect(build).toHaveBeenCalledOnce();
});

test("all that is asked for during a build is one more, and the first knows that it was overtaken", async () => {
  const overtaken = [];
  const queue = new BuildQueue(async (isOvertaken) => {
    await null;
    overtaken.push(isOvertaken());
  });

  await Promise.all([queue.now(), queue.now(), queue.now()]);
  expect(overtaken).toEqual([true, false]);
});
