import { expect, test } from "vitest";
import {
  between,
  consoleOf,
  decibels,
  level,
  listen,
  peak,
  pitch,
  sine,
  steepest,
} from "../../tests/support/sound";
import { SoundLibrary } from "./library";
import { MixPacker } from "./mix-wire";
import { Mixer } from "./mixer/mixer";
import { Playout } from "./playout";

const played = (seconds, samples, rate, options = {}) =>
  listen(seconds, ({ audio }) => audio.play(audio.createSound(samples, rate), options));
const flat = (value, seconds = 2) => new Float32Array(48_000 * seconds).fill(value);

test("samples at the mixer's rate come out untouched, each on its side", async () => {
  const [left, right] = [sine(300, 0.5, 48_000, 1), sine(700, 0.5)];
  expect(await played(0.5, [left, right], 48_000)).toEqual({ left, right });
});

test.each([8000, 22_050, 44_100, 96_000])("samples at %i Hz are resampled to the same wave", async (rate) => {
  const { left } = await played(0.5, sine(1000, 1, rate), rate);
  const error = sine(1000, 0.5).map((sample, n) => sample - left[n]);
  expect(decibels(peak(error, 0.01) / 0.5)).toBeLessThan(-55);
});

test("resampling leaves no images, and what is too high does not fold back", async () => {
  const low = (await played(0.5, sine(5000, 1, 22_050), 22_050)).left;
  expect(decibels(level(low, 17_050, 0.1, 0.4) / 0.5)).toBeLessThan(-65);

  const high = (await played(0.5, sine(35_000, 1, 96_000), 96_000)).left;
  expect(decibels(level(high, 13_000, 0.1, 0.4) / 0.5)).toBeLessThan(-65);
});

test("speed changes the pitch and the length together", async () => {
  const { left } = await played(1, sine(500, 1), 48_000, { speed: 2 });
  expect(pitch(left, 0.1, 0.4)).toBeCloseTo(1000, 1);
  expect(peak(left, 0.51)).toBe(0);
});

test.each([48_000, 44_100, 11_025])("a loop at %i Hz has no seam, and its intro plays once", async (rate) => {
  const samples = Float32Array.from([...sine(700, 0.2, rate), ...sine(400, 0.2, rate)]);
  const { left } = await played(1.5, samples, rate, { loop: true, loopStart: 0.2 });

  expect(pitch(left, 0.02, 0.18)).toBeCloseTo(700, 0);
  const error = sine(400, 1.5).map((sample, n) => sample - left[n]);
  expect(peak(error, 0.22)).toBeLessThan(0.001);
});

test("what a player tells follows from the ticks alone", () => {
  let player = null;
  const console = consoleOf(({ audio }) => {
    player = audio.play(audio.createSound(flat(0, 1)));
  });
  const after = (ticks) => {
    for (let tick = 0; tick < ticks; tick++) console.step();
    return [player.playing, player.position];
  };

  expect(after(31)).toEqual([true, 0.5]);
  player.pause();
  expect(after(100)).toEqual([false, 0.5]);
  player.play();
  expect(after(29)[0]).toBe(true);
  expect(after(1)).toEqual([false, 1]);

  player.loop = true;
  player.loopStart = 0.5;
  player.play();
  expect(after(75)).toEqual([true, 0.75]);
  player.seek(Number.NaN);
  expect(after(0)).toEqual([true, 0]);
  player.stop(0.5);
  expect([after(29)[0], after(1)]).toEqual([true, [false, 0]]);
});

test("fades are even, and a cross-fade keeps the power", async () => {
  const faded = await listen(1.5, ({ audio }) => {
    const player = audio.play(audio.createSound(flat(0.5)), { fadeIn: 0.5 });
    return (tick) => tick === 30 && player.fadeTo(0.5, 0.5);
  });
  for (const [time, value] of [
    [0.25, 0.25],
    [0.75, 0.375],
    [1.2, 0.25],
  ])
    expect(faded.left[time * 48_000]).toBeCloseTo(value, 1);
  expect(steepest(faded.left)).toBeLessThan(0.0001);

  const { left } = await listen(1.5, ({ audio }) => {
    audio.play(audio.createSound(sine(500, 2))).crossFadeTo(audio.createSound(sine(800, 2)), 1);
  });
  for (const time of [0.2, 0.5, 0.8]) {
    expect(Math.hypot(level(left, 500, time, time + 0.05), level(left, 800, time, time + 0.05))).toBeCloseTo(
      0.5,
      2,
    );
  }
  expect(level(left, 500, 1.1, 1.4)).toBeLessThan(1e-4);
});

test("normalising brings the peak to full scale", async () => {
  expect(
    peak((await played(0.5, sine(500, 1, 48_000, 0.1), 48_000, { normalize: true, volume: 0.5 })).left),
  ).toBeCloseTo(0.5, 3);
});

test("a place pans and fades a sound by its distance from the listener", async () => {
  const heard = async (place) => {
    const { left, right } = await listen(0.1, ({ audio }) => {
      Object.assign(audio.listener, { x: 0, y: 0, near: 20, far: 220 });
      audio.play(audio.createSound(flat(1)), { place });
    });
    return [left[2000], right[2000]].map((sample) => Number(sample.toFixed(3)));
  };
  expect(await heard({ x: 0, y: 10 })).toEqual([1, 1]);
  expect(await heard({ x: 0, y: -120 })).toEqual([0.5, 0.5]);
  expect(await heard({ x: 120, y: 0 })).toEqual([0, 0.5]);
  expect(await heard({ x: -300, y: 0 })).toEqual([0, 0]);
});

test("a bus stops its own sounds, the audio stops all, and the game's volume is over everything", async () => {
  const { left } = await listen(1, (game) => {
    game.volume = 0.5;
    game.audio.bus("music").volume = 0.5;
    game.audio.play(game.audio.createSound(flat(0.4)), { bus: "music" });
    game.audio.play(game.audio.createSound(flat(0.1)));
    return (tick) => (tick === 20 && game.audio.bus("music").stop()) || (tick === 40 && game.audio.stop());
  });
  expect([0.2, 0.5, 0.8].map((time) => Number(left[time * 48_000].toFixed(3)))).toEqual([0.15, 0.05, 0]);
});

test("the limiter holds a loud mix to full scale without clipping it", async () => {
  const { left } = await played(1, sine(500, 1, 48_000, 4), 48_000);
  expect(peak(left)).toBeLessThanOrEqual(1);
  expect(level(left, 500, 0.2, 0.8)).toBeGreaterThan(0.98);
  expect(level(left, 1500, 0.2, 0.8)).toBeLessThan(0.005);
});

test("no number that a cart gives makes the mixer put out NaN", async () => {
  for (const wild of [Number.NaN, Infinity, -Infinity, 1e300, "loud"]) {
    const { left } = await listen(0.2, (game) => {
      const options = Object.fromEntries(
        ["volume", "pan", "speed", "loopStart", "loopEnd", "position", "fadeIn", "slide", "attack"].map(
          (key) => [key, wild],
        ),
      );
      const player = game.audio.playNote(440, wild, { ...options, loop: true, place: { x: wild, y: wild } });
      game.audio.play(game.audio.createSound([wild, 1]), { ...options, loop: true });
      player.effects.add("lowPass").cutoff = wild;
      game.volume = wild;
    });
    expect(left.every(Number.isFinite)).toBe(true);
  }
});

test("past 128 players the oldest stops, and the music is spared", () => {
  const { audio } = consoleOf(() => {}).game;
  const music = audio.playNote(100, 9, { loop: true });
  const notes = Array.from({ length: 130 }, () => audio.playNote(200, 9));
  expect([music, notes[2], notes[3]].map(({ playing }) => playing)).toEqual([true, false, true]);
});

function mixesOf(ticks) {
  const library = new SoundLibrary(() => {});
  const console = consoleOf(({ audio }) => {
    audio.play(audio.createSound(sine(313, 3)));
    return (tick) => tick % 7 === 0 && audio.playNote(900, 0.05);
  });
  return Array.from({ length: ticks }, () => {
    console.step();
    return library.resolve(console.mix());
  });
}

function rendered(mixes) {
  const mixer = new Mixer();
  return mixes.flatMap((mix) => {
    mixer.apply(mix);
    return [...mixer.render().left];
  });
}

test("a mixer that joins late, as after a reload, is at the right place", () => {
  const mixes = mixesOf(69);
  expect(rendered(mixes.slice(68)).slice(300)).toEqual(rendered(mixes).slice(68 * 800 + 300));
});

/** `arrival` gives the sound card's frame at which a tick's mix gets there. */
function throughPlayout(mixes, arrival) {
  const [playout, packer, out] = [new Playout(), new MixPacker(), new Float32Array(mixes.length * 800)];
  const waiting = [...mixes];
  for (let frame = 0; frame < out.length; frame += 128) {
    while (waiting.length > 0 && arrival(waiting[0].tick) <= frame)
      playout.receive(structuredClone(packer.pack(waiting.shift())));
    playout.fill(out.subarray(frame, frame + 128), new Float32Array(128));
  }
  return out;
}

test("the sound card gets the very samples of a file, though frames come unevenly", () => {
  const mixes = mixesOf(60);
  const live = throughPlayout(mixes, (tick) => tick * 800 + ((tick * 577) % 1300));
  expect([...live.subarray(1600)]).toEqual(rendered(mixes).slice(0, -1600));
});

test("music plays on unbroken through a frame that is a third of a second late", () => {
  const mixes = mixesOf(100).map((mix) => ({ ...mix, voices: mix.voices.slice(0, 1) }));
  const live = throughPlayout(mixes, (tick) => (tick < 30 ? tick : tick + 20) * 800);
  expect(between(live, 2 / 60, 1.5)).toEqual(between(sine(313, 3), 0, 1.5 - 2 / 60));
});
