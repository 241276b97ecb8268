import { expect, test } from "vitest";
import { fixture } from "../../../tests/support/sound";
import { decodeMpeg, loadMpegReader } from "./mpeg";
import { framesOf } from "./mpeg-frames";

const lowRate = fixture("low-rate.mp3");
const tones = fixture("tones.mp3");
const withoutNote = tones.subarray(framesOf(tones)[1].at);

test.each([
  ["at a low rate", lowRate.subarray(framesOf(lowRate)[0].at)],
  ["with no note from its encoder", Buffer.concat(Array(6).fill(withoutNote))],
  ["that was joined from several", Buffer.concat(Array(6).fill(tones))],
])("any stretch of an MP3 %s has the samples of the whole", async (_, bytes) => {
  const [[whole], read] = [await decodeMpeg(bytes), (await loadMpegReader())(bytes)];
  const wrong = [];
  for (let first = whole.length - 500; first >= 0; first -= 2345) {
    const [stretch] = read(first, first + 1000);
    if (!whole.subarray(first, first + 1000).every((sample, at) => sample === stretch[at])) wrong.push(first);
  }
  expect([whole.length > 20_000, wrong]).toEqual([true, []]);
});

test("a stretch of an MP3 is decoded when it is read, and not with the whole file", async () => {
  const read = (await loadMpegReader())(lowRate.subarray(framesOf(lowRate)[0].at));
  expect(read(50_000, 51_000)[0].buffer.byteLength).toBeLessThan(4 * 40_000);
});
