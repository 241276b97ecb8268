import type { ForeignContent, ForeignFile } from "../foreign-format";
import { refusal } from "../refusals";
import { unplayable } from "./ffmpeg";
import { CUT_SHORT, recordingOf, refuseOtherSound, textAt, viewOf } from "./recording";

const WHOLE = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;
/** What a program writes for a length that it does not know yet, as when it writes to a pipe. */
const UNKNOWN_LENGTH = 0x7fff_0000;

type SampleReader = (view: DataView, at: number) => number;

/** By the kind of number and its bytes. Up to two bytes they give 16-bit values, and beyond that −1 to 1. */
const READERS: Record<string, SampleReader | undefined> = {
  [`${WHOLE} 1`]: (view, at) => (view.getUint8(at) - 128) * 256,
  [`${WHOLE} 2`]: (view, at) => view.getInt16(at, true),
  [`${WHOLE} 3`]: (view, at) => (view.getInt8(at + 2) * 65_536 + view.getUint16(at, true)) / 0x80_0000,
  [`${WHOLE} 4`]: (view, at) => view.getInt32(at, true) / 0x8000_0000,
  [`${FLOAT} 4`]: (view, at) => playable(view.getFloat32(at, true)),
  [`${FLOAT} 8`]: (view, at) => playable(view.getFloat64(at, true)),
};

function playable(sample: number): number {
  return Math.max(-16, Math.min(16, sample)) || 0;
}

function chunksOf(file: ForeignFile): Map<string, Uint8Array> {
  const { bytes } = file;
  const chunks = new Map<string, Uint8Array>();

  for (let at = 12; at + 8 <= bytes.length; ) {
    const [name, length] = [textAt(bytes, at, 4), viewOf(bytes).getUint32(at + 4, true)];
    if (name === "data" && at + 8 + length > bytes.length && length < UNKNOWN_LENGTH) file.warn(CUT_SHORT);
    if (!chunks.has(name)) chunks.set(name, bytes.subarray(at + 8, at + 8 + length));
    at += 8 + length + (length % 2);
  }
  return chunks;
}

export function readWav(file: ForeignFile): ForeignContent {
  if (file.bytes.length >= 12 && textAt(file.bytes, 0, 4) + textAt(file.bytes, 8, 4) !== "RIFFWAVE")
    refuseOtherSound(file);

  const chunks = chunksOf(file);
  const [format, data] = [chunks.get("fmt "), chunks.get("data")];
  if (!format || format.length < 16 || !data)
    throw refusal(file, "the WAV file is damaged or cut short. Save it again");

  const header = viewOf(format);
  const tag = header.getUint16(
    header.getUint16(0, true) === EXTENSIBLE && format.length >= 26 ? 24 : 0,
    true,
  );
  const [channels, rate, size] = [
    header.getUint16(2, true),
    header.getUint32(4, true),
    Math.ceil(header.getUint16(14, true) / 8),
  ];
  const read = READERS[`${tag} ${size}`];
  if (!read)
    throw unplayable(
      file,
      "sound",
      `its samples are compressed (WAV format ${tag}), and only plain ones are read`,
    );

  const frames = Math.floor(data.length / (size * Math.max(channels, 1)));
  const samples = new (size <= 2 ? Int16Array : Float32Array)(frames * channels);
  const view = viewOf(data);
  for (let index = 0; index < samples.length; index++) samples[index] = read(view, index * size);

  const codec = size <= 2 ? "int16" : "float32";
  return {
    holds: "sound",
    sound: recordingOf(file, new Uint8Array(samples.buffer), { codec, rate, channels, frames }),
  };
}
