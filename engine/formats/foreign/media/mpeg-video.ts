// Indexes the pictures of an MPEG-1 video, so that a player can seek. They are decoded only when shown.

import { type SoundData, scoreOf } from "../../../audio/sound-data";
import { base64Of } from "../../../base/base64";
import type { VideoData, VideoPicture } from "../../../console/assets/video-data";
import type { ForeignContent, ForeignFile } from "../foreign-format";
import { checkPictureSize, refusal } from "../refusals";
import { conversionCommand, unplayable } from "./ffmpeg";
import { mpegRecording } from "./mpeg-audio";
import { demultiplex, nextStartCode, type Streams } from "./program-stream";
import { CUT_SHORT, textAt } from "./recording";

const CODES = { picture: 0x00, sequence: 0xb3, extension: 0xb5, group: 0xb8 };
const [INTRA, PREDICTED] = [1, 2];
const FRAME_RATES = [0, 24_000 / 1001, 24, 25, 30_000 / 1001, 30, 50, 60_000 / 1001, 60];

type Index = Pick<VideoData, "width" | "height" | "frameRate" | "frameCount" | "pictures">;

function indexPictures(file: ForeignFile, bytes: Uint8Array): Index {
  const pictures: VideoPicture[] = [];
  let [header, groupStart, frameCount, previous] = [-1, 0, 0, -1];

  for (
    let at = nextStartCode(bytes, 0);
    at >= 0 && at + 5 < bytes.length;
    at = nextStartCode(bytes, at + 1)
  ) {
    const code = bytes[at];
    if (code === CODES.extension && previous === CODES.sequence) {
      throw unplayable(file, "video", "this video is MPEG-2, and only MPEG-1 is played");
    }
    previous = code;
    if (code === CODES.sequence) header = at + 1;
    if (code === CODES.group) groupStart = frameCount;
    if (code !== CODES.picture || header < 0) continue;

    const [inGroup, type] = [(bytes[at + 1] << 2) | (bytes[at + 2] >> 6), (bytes[at + 2] >> 3) & 7];
    const frame = Math.max(groupStart + inGroup, frameCount);
    if (type === INTRA) pictures.push({ frame, at: at + 1, header });
    else if (type === PREDICTED && pictures.length > 0) pictures.push({ frame, at: at + 1 });
    frameCount++;
  }

  if (pictures[0]?.header === undefined) throw unplayable(file, "video", "it holds no MPEG-1 pictures");
  const [first, second, third, fourth] = bytes.subarray(pictures[0].header);
  const [width, height] = [(first << 4) | (second >> 4), ((second & 15) << 8) | third];
  checkPictureSize(file, width, height);

  const frameRate = FRAME_RATES[fourth & 15];
  if (!frameRate) throw refusal(file, "the video is damaged: it has no frame rate. Save it again");
  return { width, height, frameRate, frameCount, pictures };
}

/** It is the video's clock, so it is exactly as long, and starts with the first picture. */
function soundtrack(file: ForeignFile, { video, audio }: Streams, seconds: number): SoundData {
  const recording = audio && mpegRecording(file, audio.bytes);
  if (!recording) return scoreOf([], seconds);

  const lead = (video?.start ?? 0) - (audio.start ?? video?.start ?? 0);
  return {
    ...recording,
    frames: Math.round(seconds * recording.rate),
    skip: Math.round(lead * recording.rate) || 0,
  };
}

function streamsOf(file: ForeignFile): Streams {
  const start = textAt(file.bytes, 0, 4);
  if (start === "\0\0\x01\xb3")
    return { video: { bytes: file.bytes }, hasOtherAudio: false, isCutShort: false };
  if (start === "\0\0\x01\xba") return demultiplex(file.bytes);
  throw unplayable(file, "video", "this is not an MPEG-1 file, and only those are played");
}

export function readMpegVideo(file: ForeignFile): ForeignContent {
  const streams = streamsOf(file);
  const bytes = streams.video?.bytes ?? new Uint8Array();
  const index = indexPictures(file, bytes);
  const { frameCount, frameRate, pictures } = index;

  const mend = `Convert it with: ${conversionCommand(file.path, "video")}`;
  if (streams.isCutShort) file.warn(CUT_SHORT);
  if (streams.hasOtherAudio && !streams.audio)
    file.warn(`its sound is not MP2, so it plays in silence. ${mend}`);
  if (pictures.length < frameCount) {
    file.warn(
      `${frameCount - pictures.length} of its ${frameCount} frames are B-frames, which are skipped, so it plays less smoothly. ${mend}`,
    );
  }

  const sound = soundtrack(file, streams, frameCount / frameRate);
  return { holds: "video", video: { ...index, base64: base64Of(bytes), sound } };
}
