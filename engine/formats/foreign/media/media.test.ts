import fc from "fast-check";
import { expect, test } from "vitest";
import { foreignFile } from "../../../../tests/support/foreign";
import { fixture, listen, peak, sine, wavFile } from "../../../../tests/support/sound";
import { ProblemError } from "../../../problems/problem";
import { loadAsset } from "../../project/load-asset";

const load = (name, bytes, kind = "sound") => loadAsset(kind, "it", foreignFile({ [name]: bytes }));
const heard = (seconds, entry, options = {}) =>
  listen(seconds, (game) => game.audio.play(game.assets.sound("it"), options), [entry]);
const errorFrom = (samples, expected) =>
  peak(
    expected.map((sample, n) => sample - samples[n]),
    0.02,
    0.48,
  );

test.each([
  [{ bits: 8 }, 0.005],
  [{ bits: 16 }, 2e-5],
  [{ bits: 24 }, 2e-7],
  [{ bits: 24, extensible: true }, 2e-7],
  [{ bits: 32 }, 1e-7],
  [{ bits: 32, tag: 3 }, 1e-9],
  [{ bits: 64, tag: 3, extensible: true }, 1e-9],
])("a stereo WAV of %j plays its samples, whatever its name", async (format, tolerance) => {
  const [left, right] = [sine(500, 0.5), sine(1000, 0.5)];
  const file = wavFile(
    [...left].flatMap((sample, n) => [sample, right[n]]),
    { ...format, channels: 2 },
  );
  const played = await heard(0.5, load("beep.dat", file).entry);
  expect(Math.max(errorFrom(played.left, left), errorFrom(played.right, right))).toBeLessThan(tolerance);
});

test.each(["tones.ogg", "tones.mp3"])(
  "%s has its exact length, and plays in step with what was encoded",
  async (name) => {
    const { entry, warnings } = load(name, fixture(name));
    expect([entry.data.frames, entry.data.rate, entry.data.channels, warnings]).toEqual([
      22_050,
      44_100,
      2,
      [],
    ]);
    expect(entry.data.base64.length).toBeLessThan(1.4 * fixture(name).length);

    const { left, right } = await heard(0.5, entry);
    expect(Math.max(errorFrom(left, sine(500, 0.5)), errorFrom(right, sine(1000, 0.5)))).toBeLessThan(0.05);
  },
);

test.each([
  ["a.wav", wavFile(sine(500, 0.5))],
  ["a.mp3", fixture("tones.mp3")],
])("%s that is cut short plays what is there, with a warning", (name, bytes) => {
  expect(load(name, bytes.subarray(0, bytes.length / 2)).warnings[0].message).toContain("cut short");
});

test.each([
  [
    "opus.ogg",
    fixture("opus.ogg"),
    "sound",
    "holds Opus, and only Vorbis is read. Convert it with: ffmpeg -i opus.ogg -vn -ac 2 -c:a libvorbis opus-converted.ogg",
  ],
  ["a.wav", wavFile([0, 0], { tag: 2 }), "sound", "compressed (WAV format 2)"],
  ["a.wav", wavFile([0, 0, 0], { channels: 3 }), "sound", "3 channels"],
  ["it's $(mine).flac", Buffer.from("fLaC\0\0\0\0"), "sound", "-i 'it'\\''s $(mine).flac'"],
  ["-y.mp4", Buffer.from("\0\0\0\x20ftypisom"), "video", "ffmpeg -i ./-y.mp4 "],
  [
    "a.mpg",
    fixture("mpeg2.mpg"),
    "video",
    "MPEG-2, and only MPEG-1 is played. Convert it with: ffmpeg -i a.mpg",
  ],
  ["a.mpg", fixture("clip.mpg"), "sound", 'List it under "videos"'],
])("%s is refused with the cause", (name, bytes, kind, message) => {
  expect(() => load(name, bytes, kind)).toThrow(message);
});

test.each([
  ["a.wav", wavFile(sine(500, 0.001)), "sound"],
  ["a.ogg", fixture("tones.ogg"), "sound"],
  ["a.mp3", fixture("tones.mp3"), "sound"],
  ["a.mpg", fixture("clip.mpg"), "video"],
])("a damaged %s is read or refused, and nothing else", (name, whole, kind) => {
  const damage = fc.array(fc.tuple(fc.nat(200), fc.nat(255)), { maxLength: 6 });
  const property = fc.property(fc.nat(whole.length), damage, (length, changes) => {
    const bytes = Uint8Array.from(whole.subarray(0, length));
    for (const [at, byte] of changes) bytes[at] = byte;
    try {
      expect(load(name, bytes, kind).entry.kind).toBe(kind);
    } catch (error) {
      expect(error).toBeInstanceOf(ProblemError);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});
