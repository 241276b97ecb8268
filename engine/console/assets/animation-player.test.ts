import { expect, test, vi } from "vitest";
import { AnimationPlayer } from "./animation-player";
import { ALL_FRAMES } from "./frame-numbers";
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
  expect(player.onEnd.mock.calls).toEqual([[mode, player]]);
});

test("it plays on when frames are deleted under it", () => {
  const player = playerOf("pingpong");
  watch(player, 6);
  player.sprite.reload(dataOf(1));
  expect(watch(player, 4)).toBe("0000");
});

function tagged(tag) {
  const { frames } = dataOf(3, 1 / 60).animations[0];
  return playerOf("tag", {
    width: 1,
    height: 1,
    animations: [{ name: "tag", mode: "loop", frames, ...tag }],
  });
}

const WAYS = [
  [{ reverse: true }, "2102102102"],
  [{ mode: "pingpong", reverse: true }, "2101210121"],
  [{ mode: "once", reverse: true }, "2100000000"],
  [{ repeat: 2 }, "0120122222"],
  [{ repeat: 2, reverse: true }, "2102100000"],
  [{ mode: "pingpong", repeat: 1 }, "0122222222"],
  [{ mode: "pingpong", repeat: 2 }, "0121000000"],
  [{ mode: "pingpong", repeat: 3 }, "0121012222"],
  [{ mode: "pingpong", repeat: 2, reverse: true }, "2101222222"],
];

test.each(WAYS)("%o plays as %s, from the file or as options", (way, frames) => {
  expect(watch(tagged(way), 10)).toBe(frames);
  expect(watch(new AnimationPlayer(tagged({}).sprite, "tag", way), 10)).toBe(frames);
});

test.each(WAYS)("%o gets as far in one long update as in many short ones", (way) => {
  for (let ticks = 1; ticks < 20; ticks++) {
    const [leaping, stepping] = [tagged(way), tagged(way)];
    leaping.update(ticks / 60);
    watch(stepping, ticks);
    expect([leaping.finished, watch(leaping, 9)]).toEqual([stepping.finished, watch(stepping, 9)]);
  }
});

test("a mode from the cart replaces the file's repeat count", () => {
  const player = new AnimationPlayer(tagged({ repeat: 1 }).sprite, "tag", { mode: "loop" });
  expect(watch(player, 7)).toBe("0120120");
});

test("a counted animation ends once, after its last pass", () => {
  const player = tagged({ repeat: 2 });
  player.onEnd = vi.fn();
  watch(player, 5);
  expect(player.onEnd).not.toHaveBeenCalled();

  watch(player, 9);
  expect(player.onEnd).toHaveBeenCalledOnce();
  player.frameIndex = 1;
  expect(watch(player, 6)).toBe("120122");
});

test("a jump in a reversed animation names the frame, not the step", () => {
  const player = tagged({ reverse: true });
  player.frameIndex = 0;
  expect(watch(player, 3)).toBe("021");
});

test("a clone starts from the same moment and goes its own way", () => {
  const player = tagged({});
  player.onEnd = vi.fn();
  player.update();

  const clone = player.clone();
  expect(clone.frame).toBe(player.frame);
  expect([watch(clone, 3), player.frameIndex]).toEqual(["120", 1]);
  expect(player.onEnd.mock.calls[0][1]).toBe(clone);
});

test("any sprite plays as a whole", () => {
  expect(watch(playerOf(ALL_FRAMES, dataOf(2, 1 / 60)), 8)).toBe("01234501");
});
