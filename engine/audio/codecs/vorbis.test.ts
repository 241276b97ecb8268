import { OggVorbisDecoder } from "@wasm-audio-decoders/ogg-vorbis";
import { expect, test } from "vitest";
import { stretchedOgg } from "../../../tests/support/ogg";
import { fixture } from "../../../tests/support/sound";
import { pagesOf } from "./ogg-pages";
import { decodeVorbis, loadVorbisReader } from "./vorbis";

const tones = fixture("tones.ogg");
const padded = (packet) => Buffer.concat([packet, Buffer.alloc(510 - packet.length)]);
const withPacket = (packet) => ({ change: (packets) => packets.with(40, packet) });

const FILES = Object.entries({
  "from an encoder": tones,
  "of many pages": stretchedOgg(tones, 3, { segmentsPerPage: 20 }),
  "whose packets cross pages": stretchedOgg(tones, 2, {
    segmentsPerPage: 7,
    change: (all) => all.map(padded),
  }),
  "that was cut from a longer one": stretchedOgg(tones, 2, { segmentsPerPage: 20, firstGranule: 5000 }),
  "that is cut short": stretchedOgg(tones, 3, { segmentsPerPage: 20 }).subarray(0, 8000),
  "with an empty packet": stretchedOgg(tones, 2, withPacket(new Uint8Array())),
  "with a damaged packet": stretchedOgg(tones, 2, withPacket(Uint8Array.of(255, 1, 2))),
});

/** Released replays hold the samples of the package's own reading of a file. */
async function released(bytes) {
  const decoder = new OggVorbisDecoder();
  await decoder.ready;
  const whole = bytes.subarray(0, [...pagesOf(bytes)].at(-1).end);
  return (await decoder.decodeFile(new Uint8Array(whole))).channelData;
}

function expectSameBits(channels, expected) {
  const bitsOf = (samples) => Buffer.from(samples.buffer, samples.byteOffset, samples.byteLength);
  expect(channels.map(({ length }) => length)).toEqual(expected.map(({ length }) => length));
  expect(channels.map((samples, side) => bitsOf(samples).equals(bitsOf(expected[side])))).toEqual([
    true,
    true,
  ]);
}

test.each(FILES)("a file %s has the samples that it was released with", async (_, bytes) => {
  const expected = await released(bytes);
  expect(expected[0].length).toBeGreaterThan(20_000);
  expectSameBits(await decodeVorbis(bytes), expected);
});

test.each(FILES)("any stretch of a file %s has those samples too, in any order", async (_, bytes) => {
  const [expected, read] = [await released(bytes), (await loadVorbisReader())(bytes)];
  const { length } = expected[0];
  for (const first of [length - 900, 0, 9000, 1, 128, 576, 15_000, 14_999, length >> 1]) {
    const stretch = expected.map((samples) => samples.subarray(first, first + 3000));
    expectSameBits(read(first, first + 3000), stretch);
  }
});

test("files take turns at one decoder", async () => {
  const [open, files] = [await loadVorbisReader(), [tones, FILES[1][1]]];
  const [readers, wholes] = [files.map(open), await Promise.all(files.map(released))];
  for (let turn = 0; turn < 6; turn++) {
    const first = 3500 * turn;
    const stretch = wholes[turn % 2].map((samples) => samples.subarray(first, first + 3000));
    expectSameBits(readers[turn % 2](first, first + 3000), stretch);
  }
});
