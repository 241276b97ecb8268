// Reads an Ogg file's pages for its length. The sound in them is decoded only when it is played.
import type { ForeignContent, ForeignFile } from "../foreign-format";
import { refusal } from "../refusals";
import { unplayable } from "./ffmpeg";
import { CUT_SHORT, recordingOf, refuseOtherSound, textAt, viewOf } from "./recording";

const HEADER_BYTES = 27;
const LAST_PAGE = 4;
const OTHER_CODECS = { OpusHead: "Opus", "\x7fFLAC": "FLAC", Speex: "Speex", "\x80theora": "Theora video" };

interface Page {
  isLast: boolean;
  /** The frames that have been decoded by its end, or −1. */
  granule: number;
  stream: number;
  body: Uint8Array;
  end: number;
}

function* pagesOf(bytes: Uint8Array): Generator<Page> {
  const view = viewOf(bytes);
  for (let at = 0; at + HEADER_BYTES <= bytes.length && textAt(bytes, at, 4) === "OggS"; ) {
    const start = at + HEADER_BYTES + bytes[at + 26];
    const end = bytes.subarray(at + HEADER_BYTES, start).reduce((sum, length) => sum + length, start);
    if (end > bytes.length) return;

    const [granule, stream] = [Number(view.getBigInt64(at + 6, true)), view.getUint32(at + 14, true)];
    yield {
      isLast: (bytes[at + 5] & LAST_PAGE) !== 0,
      granule,
      stream,
      body: bytes.subarray(start, end),
      end,
    };
    at = end;
  }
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
  return { holds: "sound", sound: recordingOf(file, file.bytes.subarray(0, last.end), facts) };
}
