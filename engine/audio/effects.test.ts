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

const through = (seconds, samples, ...effects) =>
  listen(seconds, ({ audio }) => {
    const player = audio.play(audio.createSound(samples));
    for (const [name, settings] of effects) player.effects.add(name, settings);
  });
const gain = async (hertz, ...effect) =>
  decibels(level((await through(0.4, sine(hertz, 1), effect)).left, hertz, 0.1, 0.4) / 0.5);

test("the filters are 3 dB down at the cutoff, and fall 12 dB an octave", async () => {
  const low = await Promise.all(
    [50, 500, 2000, 4000].map((hertz) => gain(hertz, "lowPass", { cutoff: 500 })),
  );
  const high = await Promise.all(
    [16_000, 2000, 500, 250].map((hertz) => gain(hertz, "highPass", { cutoff: 2000 })),
  );
  for (const [passed, cutoff, twoOctaves, three] of [low, high]) {
    expect([passed, cutoff]).toEqual([expect.closeTo(0, 1), expect.closeTo(-3.01, 1)]);
    expect(Math.abs(twoOctaves - three - 12)).toBeLessThan(0.5);
  }
  expect(await gain(500, "lowPass", { cutoff: 500, resonance: 0.5 })).toBeCloseTo(
    decibels(1 / (Math.SQRT2 * 0.525)),
    1,
  );
});

test("echoes come on time and die by the feedback, long after their source has ended", async () => {
  const { left } = await through(2, [0.8], ["delay", { time: 0.5, feedback: 0.5, wet: 0.5 }]);
  const heard = [...left.entries()]
    .filter(([, sample]) => sample !== 0)
    .map(([n, sample]) => [n, Number(sample.toFixed(3))]);
  expect(heard).toEqual([
    [0, 0.8],
    [24_000, 0.4],
    [48_000, 0.2],
    [72_000, 0.1],
  ]);
});

test("a reverb falls 60 dB in its decay time, and differs between the sides", async () => {
  const { left, right } = await through(1.5, [1], ["reverb", { decay: 1, damping: 0, wet: 1 }]);
  const loudness = (time) => Math.hypot(...between(left, time, time + 0.2));
  expect(Math.abs(decibels(loudness(0.8) / loudness(0.3)) + 30)).toBeLessThan(2);
  expect(between(left, 0.2, 0.3)).not.toEqual(between(right, 0.2, 0.3));
});

test.each([12, 7, -5, -12, 24])(
  "a shift of %i semitones changes the pitch and not the length",
  async (semitones) => {
    const { left } = await through(1.4, sine(440, 1), ["pitchShift", { semitones }]);
    expect(pitch(left, 0.2, 0.9) / (440 * 2 ** (semitones / 12))).toBeCloseTo(1, 2);
    expect([peak(left, 0.95, 1) > 0.4, peak(left, 1.15)]).toEqual([true, 0]);
  },
);

test("distortion adds odd harmonics, and bitcrush holds few values for long", async () => {
  const bent = (await through(0.5, sine(300, 1), ["distortion", { drive: 0.8 }])).left;
  expect([level(bent, 900, 0.1, 0.4) > 0.05, level(bent, 600, 0.1, 0.4) < 1e-4]).toEqual([true, true]);

  const crushed = (await through(0.5, sine(310, 1, 48_000, 1), ["bitcrush", { bits: 2, rate: 4800 }])).left;
  expect(new Set(crushed.map((sample) => sample + 0))).toEqual(new Set([-1, -0.5, 0, 0.5, 1]));
  expect(crushed.every((sample, n) => sample === crushed[n - (n % 10)])).toBe(true);
});

test("effects work in order", async () => {
  const [quiet, crush] = [
    ["volume", { volume: 0.1 }],
    ["bitcrush", { bits: 2 }],
  ];
  expect(peak((await through(0.2, sine(300, 1), quiet, crush)).left)).toBe(0);
  expect(peak((await through(0.2, sine(300, 1), crush, quiet, ["pan", { pan: -1 }])).left)).toBeCloseTo(0.05);
  expect(peak((await through(0.2, sine(300, 1), ["pan", { pan: -1 }])).right)).toBe(0);
});

test.each([
  ["volume", { volume: 0 }],
  ["pan", { pan: 1 }],
  ["delay", { time: 0.013, wet: 1, feedback: 0 }],
  ["lowPass", { cutoff: 30 }],
  ["highPass", { cutoff: 20 }],
  ["reverb", { wet: 0, decay: 0.1 }],
  ["pitchShift", { semitones: -12 }],
])("a %s on a bus is added, changed and removed with no click", async (name, change) => {
  const { left } = await listen(1, ({ audio }) => {
    const { effects } = audio.bus("room");
    audio.play(audio.createSound(sine(97, 2)), { bus: "room" });
    let effect = null;
    return (tick) => {
      if (tick === 10) effect = effects.add(name);
      if (tick === 31) Object.assign(effect, change);
      if (tick === 50) effects.remove(effect);
    };
  });
  expect(steepest(left)).toBeLessThan((2.5 * 0.5 * 2 * Math.PI * 97) / 48_000);
});

test("a wrong effect or setting is named, with the nearest right one", () => {
  const { effects } = consoleOf(() => {}).game.audio.bus("master");
  expect(() => effects.add("lowpass")).toThrow('Did you mean "lowPass"?');
  expect(() => effects.add("delay", { feedbak: 1 })).toThrow('Did you mean "feedback"?');
});
