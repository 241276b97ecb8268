import { expect, test } from "vitest";
import { foreignFile } from "../../tests/support/foreign";
import { consoleOf, fixture, listen, pitch } from "../../tests/support/sound";
import { loadAsset } from "../formats/project/load-asset";
import { channels, Surface } from "../index";
import { VideoPlayer } from "./index";

const load = (bytes) => loadAsset("video", "clip", foreignFile({ "clip.mpg": bytes }));
const CLIP = load(fixture("clip.mpg")).entry;

function start(options = {}, entry = CLIP) {
  let player = null;
  const console = consoleOf(
    (game) => {
      player = new VideoPlayer(game.assets.video("clip"), options);
    },
    [entry],
  );
  console.step();

  function after(ticks) {
    for (let tick = 0; tick < ticks; tick++) console.step();
    // Frame N has a white bar from x = 2N.
    return (
      Array.from({ length: 64 }, (_, x) => channels(player.frame.getPixel(x, 20))[1] > 128).indexOf(true) / 2
    );
  }
  return { player, after };
}

test("it has the file's size, rate and length, and its colours", () => {
  const { player, after } = start();
  const { width, height, frameRate, duration, hasSound } = player.video;
  expect([width, height, frameRate, duration, hasSound]).toEqual([64, 48, 30, 1, true]);

  const near = (color) => color.map((value) => expect.closeTo(value, -1));
  expect(channels(player.frame.getPixel(40, 20))).toEqual(near([255, 0, 0, 255]));
  after(40);
  expect(channels(player.frame.getPixel(8, 20))).toEqual(near([0, 0, 255, 255]));
});

test("each frame shows for two ticks, and the last one stays", () => {
  const { player, after } = start();
  expect(Array.from({ length: 59 }, () => after(1))).toEqual(
    Array.from({ length: 59 }, (_, tick) => (tick + 1) >> 1),
  );
  expect([after(10), player.playing]).toEqual([29, false]);
});

test("it pauses, loops, rewinds, and seeks exactly or to a key frame", () => {
  const { player, after } = start({ loop: true });
  expect(after(70)).toBe(5);
  player.pause();
  expect(after(20)).toBe(5);
  player.seek(0.9);
  expect(after(0)).toBe(27);
  player.seekFast(0.6);
  expect([after(0), player.position]).toEqual([10, expect.closeTo(1 / 3)]);
  player.rewind();
  player.play();
  expect(after(6)).toBe(3);
});

test("the sound starts within two milliseconds of the picture that it belongs to", async () => {
  const { left } = await listen(1, (game) => new VideoPlayer(game.assets.video("clip")), [CLIP]);
  expect(Math.abs(left.findIndex((sample) => Math.abs(sample) > 0.2) / 48_000 - 0.5)).toBeLessThan(0.002);
  expect(pitch(left, 0.6, 0.9)).toBeCloseTo(1000, 0);
});

test("it fits a surface, centred, with its shape kept", () => {
  const target = new Surface(200, 96, "rgba");
  start().player.draw(target);
  expect([35, 36, 163, 164].map((x) => channels(target.getPixel(x, 0))[3])).toEqual([0, 255, 255, 0]);
});

test("B-frames are skipped with a warning, and time is kept", () => {
  const { entry, warnings } = load(fixture("b-frames.mpg"));
  expect(warnings[0].message).toMatch(/B-frames.*ffmpeg -i clip.mpg/);

  const { player, after } = start({}, entry);
  expect([player.video.duration, player.video.hasSound, after(12), after(2), after(4)]).toEqual([
    1,
    false,
    6,
    6,
    9,
  ]);
});

test("a damaged video plays to its end", () => {
  for (let seed = 1; seed < 40; seed++) {
    const bytes = fixture("clip.mpg").map((byte, at) => (at > 200 && (at * seed) % 97 === 5 ? 0 : byte));
    const { player, after } = start({}, load(bytes.subarray(0, bytes.length - seed * 150)).entry);
    for (let tick = 0; tick <= player.video.duration * 60; tick++) after(1);
    expect(player.playing).toBe(false);
  }
});
