import { expect, test } from "vitest";
import { foreignFile } from "../../../tests/support/foreign";
import { stretchedOgg } from "../../../tests/support/ogg";
import { consoleOf, fixture, listen, peak, sine, wavFile } from "../../../tests/support/sound";
import { loadAsset } from "../../formats/project/load-asset";
import { decodeRecording } from "../codecs/decode";
import { framesOf } from "../codecs/mpeg-frames";
import { SoundLibrary } from "../library";
import { MixPacker } from "../mix-wire";
import { Mixer } from "../mixer/mixer";
import { Playout } from "../playout";
import { Feeder } from "./feeder";

const load = (name, bytes) => loadAsset("sound", "it", foreignFile({ [name]: bytes }));
const ogg = (seconds, tags) => load("a.ogg", stretchedOgg(fixture("tones.ogg"), seconds, { tags }));
const playing = (options) => (game) => game.audio.play(game.assets.sound("it"), options);
const firstDifference = (samples, expected) => expected.findIndex((sample, at) => sample !== samples[at]);

/** The file's frames over and over, behind the encoder's note, which is told of them. */
function longMp3() {
  const file = Buffer.from(fixture("tones.mp3"));
  const [note, first, ...rest] = framesOf(file);
  file.writeUInt32BE(25 * (rest.length + 1), file.indexOf("Info") + 8);
  return Buffer.concat([file.subarray(note.at, first.at), ...Array(25).fill(file.subarray(first.at))]);
}

const OGG = ogg(30).entry;
const MP3 = load("a.mp3", longMp3()).entry;
const WAV = load("a.wav", wavFile(sine(333, 12, 8000), { rate: 8000 })).entry;

function restless(game) {
  const player = playing({ position: 5, loop: true, loopStart: 1.111, loopEnd: 5.5 })(game);
  const acts = {
    50: () => player.seek(9),
    60: () => Object.assign(player, { speed: 8, normalize: true }),
    100: () => Object.assign(player, { speed: 48 / 44.1, loopStart: 0, loopEnd: undefined }),
    110: () => player.seek(player.sound.duration - 0.3),
    150: () => Object.assign(player, { loop: false }).seek(player.sound.duration - 0.2),
  };
  return (tick) => acts[tick]?.();
}

function mixesOf(ticks, setup, entry) {
  const console = consoleOf(setup, [entry]);
  return Array.from({ length: ticks }, () => {
    console.step();
    return console.mix();
  });
}

/** With the recording decoded whole. */
async function heardWhole(mixes, entry) {
  const [sound, library] = [await decodeRecording(entry.data), new SoundLibrary(expect.unreachable)];
  const [mixer, out] = [new Mixer(), new Float32Array(800 * mixes.length)];
  for (const [tick, mix] of mixes.entries()) {
    mixer.apply(library.resolve({ ...mix, voices: mix.voices.map((voice) => ({ ...voice, sound })) }));
    out.set(mixer.render().right, 800 * tick);
  }
  return out;
}

test.each([
  ["an Ogg", OGG],
  ["an MP3", MP3],
  ["a WAV", WAV],
  ["a video's sound that starts late", { ...MP3, data: { ...MP3.data, skip: -50_000 } }],
])("%s in pieces sounds as it does whole, through seeks, loops and speeds", async (_, entry) => {
  const expected = await heardWhole(mixesOf(180, restless, entry), entry);
  expect(peak(expected)).toBeGreaterThan(0.4);
  expect(firstDifference((await listen(3, restless, [entry])).right, expected)).toBe(-1);
});

/** The page does nothing in the ticks in which it is busy, and hears the playout a tick late. */
async function heardLive(mixes, ticks, isBusy = () => false) {
  const library = new SoundLibrary(expect.unreachable);
  await library.load([OGG]);

  const [asked, held, packer] = [[], new Set(), new MixPacker()];
  const playout = new Playout((wants) => asked.push(wants));
  const feeder = new Feeder((delivery) => {
    for (const [key] of delivery.pieces) held.add(key);
    for (const key of delivery.dropped) held.delete(key);
    playout.receive(structuredClone(delivery));
  });

  const out = new Float32Array(800 * (ticks + 2));
  for (let tick = 0; tick < ticks + 2; tick++) {
    if (!isBusy(tick)) for (const wants of asked.splice(0)) feeder.hear(wants);
    if (mixes[tick])
      playout.receive(structuredClone(packer.pack(feeder.prepare(library.resolve(mixes[tick])))));
    playout.fill(new Float32Array(800), out.subarray(800 * tick, 800 * (tick + 1)));
  }
  return { samples: out.subarray(1600), held };
}

test("a sound card gets every piece in time, through seeks, loops and speeds", async () => {
  const mixes = mixesOf(180, restless, OGG);
  expect(firstDifference((await heardLive(mixes, 180)).samples, await heardWhole(mixes, OGG))).toBe(-1);
});

test("music plays on while the game is stuck and the page is busy for seconds, and old pieces are let go", async () => {
  const mixes = mixesOf(1500, playing({ loop: true, loopStart: 1, loopEnd: 22 }), OGG);
  const { samples, held } = await heardLive(mixes.slice(0, 5), 1500, (tick) => tick % 240 > 60);
  expect(firstDifference(samples, await heardWhole(mixes, OGG))).toBe(-1);
  expect(held.size).toBeLessThan(50);
});

test("a long recording is not opened until it is heard, and a damaged one is complained of once", async () => {
  const complaints = [];
  const library = new SoundLibrary((message) => complaints.push(message));
  await library.load([{ ...OGG, data: { ...OGG.data, base64: OGG.data.base64.slice(0, 400) } }]);
  expect(complaints).toEqual([]);

  library.verify();
  library.verify();
  expect(complaints).toEqual([
    'the sound "it" is damaged: it holds no sound that can be decoded. Save it again',
  ]);
});

test.each([
  [["LOOPSTART=22050", "LOOPLENGTH=44100"], {}, [0.5, 1.5]],
  [[`COVER=${"x".repeat(900)}`, "loopstart=22050", "LoopEnd=44100"], {}, [0.5, 1]],
  [["LOOPSTART=22050"], {}, [0.5, 2]],
  [["LOOPSTART=22050", "LOOPLENGTH=999999"], {}, [0.5, 2]],
  [["LOOPSTART=22050", "LOOPLENGTH=44100"], { loopStart: 0 }, [0, 2]],
  [["LOOPSTART=22050", "LOOPLENGTH=44100"], { loopEnd: 1 }, [0, 1]],
  [["LOOPSTART=22050", "LOOPLENGTH=44100"], { loop: false }, undefined],
])("loop tags, case %#", (tags, options, expected) => {
  const { entry, warnings } = ogg(2, tags);
  const [mix] = mixesOf(1, playing({ loop: true, ...options }), entry);
  expect([mix.voices[0].loop, warnings]).toEqual([expected, []]);
});

test.each(["LOOPSTART=0:01", "LOOPSTART=88200", "LOOPLENGTH=-5"])(
  "%s gets a warning, and all loops",
  (tag) => {
    const { entry, warnings } = ogg(2, [tag]);
    expect(warnings[0].message).toContain(`its loop tags (${tag}) are not a stretch of its 88200 samples`);
    expect(mixesOf(1, playing({ loop: true }), entry)[0].voices[0].loop).toEqual([0, 2]);
  },
);
