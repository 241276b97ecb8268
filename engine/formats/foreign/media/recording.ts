import type { Recording } from "../../../audio/sound-data";
import { base64Of } from "../../../base/base64";
import type { ForeignFile } from "../foreign-format";
import { refusal } from "../refusals";
import { unplayable } from "./ffmpeg";

/** Over all channels. Decoded, this is a gigabyte: about 45 minutes of stereo. */
const MOST_SAMPLES = 2 ** 28;

export const CUT_SHORT = "the file is cut short, so only its first part plays. Save it again";

export function textAt(bytes: Uint8Array, at: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + length));
}

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Refuses what the mixer cannot play. */
export function recordingOf(
  file: ForeignFile,
  bytes: Uint8Array,
  facts: Omit<Recording, "type" | "base64">,
): Recording {
  const { rate, channels, frames } = facts;
  if (channels > 2)
    throw unplayable(file, "sound", `it has ${channels} channels, and a sound has one or two`);
  if (channels < 1 || !(frames > 0)) throw refusal(file, "it holds no sound. Save it again");
  if (rate < 1000 || rate > 384_000) {
    throw refusal(
      file,
      `it has ${rate} samples a second, and a sound has from 1000 to 384000. Save it again`,
    );
  }
  if (frames * channels > MOST_SAMPLES) {
    throw refusal(
      file,
      `it is ${Math.round(frames / rate / 60)} minutes long, which is too much to decode. Split it`,
    );
  }
  return { type: "recording", ...facts, base64: base64Of(bytes) };
}

export function refuseOtherSound(file: ForeignFile): never {
  throw unplayable(file, "sound", "this is not a WAV, Ogg Vorbis or MP3 file");
}
