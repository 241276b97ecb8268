import { expect, test, vi } from "vitest";
import { AnimationPlayer } from "./animation-player";
import { Sprite } from "./sprite";

const picture = { width: 1, height: 1, format: "indexed", bytes: Uint8Array.of(1) };

function dataOf(count, duration = 2 / 60) {
  const frames = Array(count).fill({ duration, picture });
  const animations = ["loop", "once", "pingpong"].map((mode) => ({ name: mode, mode, frames }));
  return { width: 1, height: 1, animations };
}

function playerOf(animation, data = dataOf(3)) {
  const sprite = new Sprite("hero");
  sprite.reload(data);
  return new AnimationPlayer(sprite, animation);
}

function watch(player, ticks) {
  return Array.from({ length: ticks }, () => {
    const index = player.frameIndex;
    player.update();
    return index;
  }).join("");
}

test.each([
  ["loop", "001122001122"],
  ["once", "001122222222"],
  ["pingpong", "001122110011"],
])("%s plays as %s", (mode, frames) => {
  expect(watch(playerOf(mode), 12)).toBe(frames);
});

test("a tenth of a second stays six ticks", () => {
  expect(watch(playerOf("loop", dataOf(2, 0.1)), 12_000)).toBe("000000111111".repeat(1000));
});

test("playing the same animation carries on, and another starts afresh", () => {
  const player = playerOf("loop");
  watch(player, 2);

  player.play("loop");
  expect(player.frameIndex).toBe(1);
  player.play("once", { mode: "pingpong" });
  expect(watch(player, 8)).toBe("00112211");
});

test("it pauses, resumes, jumps and restarts", () => {
  const player = playerOf("once");
  player.frameIndex = 1;
  player.pause();
  expect(watch(player, 4)).toBe("1111");

  player.resume();
  expect([watch(player, 4), player.finished]).toEqual(["1122", true]);
  player.restart();
  expect([watch(player, 3), player.finished]).toEqual(["001", false]);
});

test.each(["loop", "once"])("the end of %s is reported once for a step that crosses it often", (mode) => {
  const player = playerOf(mode);
  player.onEnd = vi.fn();
  player.update(1e9);
  expect(player.onEnd.mock.calls).toEqual([[mode]]);
});

test("it plays on when frames are deleted under it", () => {
  const player = playerOf("pingpong");
  watch(player, 6);
  player.sprite.reload(dataOf(1));
  expect(watch(player, 4)).toBe("0000");
});
