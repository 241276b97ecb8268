// Walks the frames of an MP3 or MP2 stream for its length. They are decoded only when it is played.
import { encoderNote, framesOf } from "../../../audio/codecs/mpeg-frames";
import type { Recording } from "../../../audio/sound-data";
import type { ForeignContent, ForeignFile } from "../foreign-format";
import { CUT_SHORT, recordingOf, refuseOtherSound } from "./recording";

/** Without its tags and cover art. Undefined if the bytes hold no frames. */
export function mpegRecording(file: ForeignFile, bytes: Uint8Array): Recording | undefined {
  const frames = framesOf(bytes);
  const [first, last] = [frames[0], frames.at(-1)];
  if (!last) return undefined;

  const note = encoderNote(bytes, first);
  const count = frames.length - (note ? 1 : 0);
  if (count < (note?.count ?? 0) - 1) file.warn(CUT_SHORT);

  const { rate, channels, samples } = last;
  const facts = { codec: "mpeg", rate, channels, frames: count * samples - (note?.added ?? 0) } as const;
  return recordingOf(file, bytes.subarray(first.at, last.at + last.bytes), facts);
}

export function readMp3(file: ForeignFile): ForeignContent {
  return { holds: "sound", sound: mpegRecording(file, file.bytes) ?? refuseOtherSound(file) };
}
