// Reads an Ogg file's pages for its length and its loop. The sound in them is decoded only when it is played.
import { type OggPage, packetsByPage, pagesOf } from "../../../audio/codecs/ogg-pages";
import type { ForeignContent, ForeignFile } from "../foreign-format";
import { refusal } from "../refusals";
import { unplayable } from "./ffmpeg";
import { taggedLoop } from "./loop-tags";
import { CUT_SHORT, recordingOf, refuseOtherSound, textAt, viewOf } from "./recording";

const OTHER_CODECS = { OpusHead: "Opus", "\x7fFLAC": "FLAC", Speex: "Speex", "\x80theora": "Theora video" };

/** They are the second packet, and the first has a page to itself. */
function commentsOf(pages: OggPage[]): Uint8Array {
  for (const [packet] of packetsByPage(pages.slice(1))) if (packet) return packet;
  return new Uint8Array();
}

export function readOgg(file: ForeignFile): ForeignContent {
  if (file.bytes.length >= 4 && textAt(file.bytes, 0, 4) !== "OggS") refuseOtherSound(file);

  const pages = [...pagesOf(file.bytes)];
  const [first] = pages;
  const last = pages.findLast(({ granule }) => granule >= 0);
  if (!last || first.body.length < 16)
    throw refusal(file, "the Ogg file is damaged or cut short. Save it again");

  const start = textAt(first.body, 0, 8);
  if (!start.startsWith("\x01vorbis")) {
    const codec =
      Object.entries(OTHER_CODECS).find(([mark]) => start.startsWith(mark))?.[1] ?? "another codec";
    throw unplayable(file, "sound", `this Ogg file holds ${codec}, and only Vorbis is read`);
  }
  if (pages.some(({ stream }) => stream !== first.stream)) {
    throw unplayable(file, "sound", "this Ogg file holds several streams");
  }
  if (!last.isLast && last.granule > 0) file.warn(CUT_SHORT);

  const [channels, rate] = [first.body[11], viewOf(first.body).getUint32(12, true)];
  const facts = { codec: "vorbis", rate, channels, frames: last.granule } as const;
  const sound = recordingOf(file, file.bytes.subarray(0, last.end), facts);
  const loop = taggedLoop(file, commentsOf(pages), sound.frames);
  return { holds: "sound", sound: loop ? { ...sound, loop } : sound };
}
