import { expect, test } from "vitest";
import { consoleOf, decibels, level, listen, peak, pitch, steepest } from "../../tests/support/sound";

const { audio } = consoleOf(() => {}).game;
const note = async (name, seconds, options = {}) =>
  (await listen(seconds + 0.3, (game) => game.audio.playNote(name, seconds, options))).left;

test.each([
  ["a4", 440],
  ["C0", 16.352],
  ["B8", 7902.133],
  ["c#4", 277.183],
  ["Db4", 277.183],
  ["BB3", 233.082],
  ["e#2", 87.307],
])("%s is %f Hz", (name, hertz) => expect(audio.frequency(name)).toBeCloseTo(hertz, 2));

test("the table has every note once, and what is no note is refused with an example", () => {
  expect(Object.keys(audio.notes)).toHaveLength(108);
  expect(audio.notes["f#3"]).toBeCloseTo(184.997, 2);
  for (const wrong of ["h4", "c9", "", Number.NaN, -1, undefined])
    expect(() => audio.playNote(wrong, 1)).toThrow('"f#4"');
  expect(() => audio.playNote("c4", 1, { wave: "sqare" })).toThrow('Did you mean "square"?');
});

test.each(["sine", "triangle", "square", "pulse", "saw"])(
  "a %s wave has its pitch and its length",
  async (wave) => {
    const samples = await note("a4", 0.5, { wave });
    expect(level(samples, 440, 0.05, 0.45)).toBeGreaterThan(100 * level(samples, 466, 0.05, 0.45));
    expect(peak(samples, 0.48, 0.5)).toBeGreaterThan(0.2);
    expect(peak(samples, 0.53)).toBe(0);
  },
);

test("each wave has the harmonics of its Fourier series", async () => {
  const harmonics = async (wave) => {
    const samples = await note(300, 0.5, { wave });
    return [2, 3, 4].map((n) =>
      Number((level(samples, 300 * n, 0.1, 0.4) / level(samples, 300, 0.1, 0.4)).toFixed(2)),
    );
  };
  expect(await harmonics("sine")).toEqual([0, 0, 0]);
  expect(await harmonics("triangle")).toEqual([0, 0.11, 0]);
  expect(await harmonics("square")).toEqual([0, 0.33, 0]);
  expect(await harmonics("saw")).toEqual([0.5, 0.33, 0.25]);
  expect(await harmonics("pulse")).toEqual([0.71, 0.33, 0]);
});

test.each(["square", "pulse", "saw"])("a high %s wave does not alias", async (wave) => {
  const samples = await note(5100, 0.5, { wave });
  for (const harmonic of [5, 6, 7, 9]) {
    expect(
      decibels(level(samples, 48_000 - 5100 * harmonic, 0.1, 0.4) / level(samples, 5100, 0.1, 0.4)),
    ).toBeLessThan(-80);
  }
});

test("noise has no pitch, and is duller when it is lower", async () => {
  const [high, low] = [await note(3000, 0.5, { wave: "noise" }), await note(60, 0.5, { wave: "noise" })];
  expect(peak(high)).toBeGreaterThan(0.2);
  expect(level(high, 3000, 0, 0.5)).toBeLessThan(0.01);
  expect(steepest(low)).toBeLessThan(steepest(high) / 20);
});

test("a note has no click at either end, however it is cut", async () => {
  const own = (0.25 * 2 * Math.PI * 100) / 48_000;
  expect(steepest(await note(100, 0.1025, { attack: 0, release: 0 }))).toBeLessThan(2 * own);

  const { left } = await listen(0.5, ({ audio }) => {
    const player = audio.playNote(100, 5);
    return (tick) =>
      ({
        4: () => player.pause(),
        7: () => player.play(),
        11: () => player.seek(1.0025),
        20: () => player.stop(),
      })[tick]?.();
  });
  expect(steepest(left)).toBeLessThan(2 * own);
});

test("the envelope rises, falls, holds and dies away", async () => {
  const samples = await note(1000, 0.6, { attack: 0.1, decay: 0.1, sustain: 0.5, release: 0.2 });
  const at = (time) => peak(samples, time - 0.001, time + 0.001) / 0.25;
  for (const [time, expected] of [
    [0.05, 0.5],
    [0.1, 1],
    [0.15, 0.75],
    [0.4, 0.5],
    [0.7, 0.125],
    [0.82, 0],
  ]) {
    expect(at(time)).toBeCloseTo(expected, 1);
  }
});

test("slide, vibrato and arpeggio move the pitch", async () => {
  expect(pitch(await note(1000, 0.6, { slide: 24 }), 0.495, 0.505) / 2000).toBeCloseTo(1, 2);

  const wavering = await note(1000, 1, { vibrato: 12, vibratoRate: 1 });
  expect([pitch(wavering, 0.245, 0.255) / 2000, pitch(wavering, 0.745, 0.755) / 500]).toEqual([
    expect.closeTo(1, 2),
    expect.closeTo(1, 2),
  ]);

  const steps = async (arpeggioRepeats) => {
    const samples = await note(400, 0.4, { arpeggio: [0, 12], arpeggioRate: 10, arpeggioRepeats });
    return [0, 0.1, 0.2].map((time) => Math.round(pitch(samples, time + 0.02, time + 0.08)));
  };
  expect([await steps(true), await steps(false)]).toEqual([
    [400, 800, 400],
    [400, 800, 800],
  ]);
});

test("a chord sounds together, and a sequence in turn, with rests and lengths of its own", async () => {
  const { left } = await listen(1, ({ audio }) =>
    audio.playSequence(["a4", null, [300, 500], { note: 700, seconds: 0.3 }], 0.2),
  );
  const heard = (from) =>
    [440, 300, 500, 700].filter((hertz) => level(left, hertz, from + 0.02, from + 0.16) > 0.1);
  expect([0, 0.2, 0.4, 0.6, 0.7].map(heard)).toEqual([[440], [], [300, 500], [700], [700]]);

  const chord = (await listen(0.5, ({ audio }) => audio.playNotes(["a4", 660], 0.5))).left;
  expect([level(chord, 440, 0.1, 0.4), level(chord, 660, 0.1, 0.4)]).toEqual([
    expect.closeTo(0.25, 2),
    expect.closeTo(0.25, 2),
  ]);
});

test("a looped sequence keeps its time over many rounds", async () => {
  const { left } = await listen(11, ({ audio }) =>
    audio.playSequence([1000, null], 0.0513, { loop: true, attack: 0 }),
  );
  const start = 100 * 2 * 0.0513;
  expect(peak(left, start - 0.02, start - 0.001)).toBe(0);
  expect(peak(left, start, start + 0.004)).toBeGreaterThan(0.2);
});
