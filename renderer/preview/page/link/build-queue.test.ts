import { afterEach, expect, test, vi } from "vitest";
import { BuildQueue, TYPING_MILLISECONDS } from "./build-queue";

afterEach(() => vi.useRealTimers());

test("a burst of typing is one build", async () => {
  vi.useFakeTimers();
  const build = vi.fn(async () => ({ problems: [] }));
  const queue = new BuildQueue(build, () => {});

  for (let key = 0; key < 5; key++) {
    queue.afterTyping();
    await vi.advanceTimersByTimeAsync(TYPING_MILLISECONDS - 1);
  }
  expect(build).not.toHaveBeenCalled();

  await vi.advanceTimersByTimeAsync(1);
  expect(build).toHaveBeenCalledOnce();
});

test("an answer that arrives after a newer request is dropped", async () => {
  const answers = [];
  const delivered = [];
  const queue = new BuildQueue(
    () => new Promise((answer) => answers.push(answer)),
    (result) => delivered.push(result),
  );

  const requests = [queue.now(), queue.now()];
  answers[1]("new");
  answers[0]("old");
  await Promise.all(requests);
  expect(delivered).toEqual(["new"]);
});
