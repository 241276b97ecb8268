// MP3, and the MP2 of a video. A file that says how much the encoder added is trimmed to its true length.
import type { MPEGDecoder } from "mpg123-decoder";
import { encoderNote, framesOf, type MpegFrame } from "./mpeg-frames";
import { type OpenReader, type Reader, stretchOf, wholeReader } from "./reader";

/** A frame may keep this much of its sound in those before it. */
const RESERVOIR_BYTES = 511;
/** Of a frame's header, checksum and side information. */
const MOST_OVERHEAD_BYTES = 38;
/** The filters remember this many frames. */
const FILTER_FRAMES = 3;
/** The synthesis filter's buffer turns, which changes how its sums round. It comes round in this many frames. */
const TURN_FRAMES = 8;
/** The frames at a file's start that are decoded both ways, to see that they agree. */
const TRIAL_FRAMES = 64;
/** In a frame of MP3 at under 32 kHz. */
const LOW_RATE_SAMPLES = 576;

/** The package's own `reset` cannot be done within a tick. This is why its version is pinned. */
interface Insides {
  _decoder: number;
  _common: {
    wasm: {
      HEAP: ArrayBuffer;
      malloc(bytes: number): number;
      free(address: number): void;
      mpeg_frame_decoder_create(result: number, isGapless: number): number;
      mpeg_frame_decoder_destroy(decoder: number): void;
    };
  };
}

async function loadDecoder(): Promise<MPEGDecoder> {
  const { MPEGDecoder } = await import("mpg123-decoder");
  const decoder = new MPEGDecoder();
  await decoder.ready;
  return decoder;
}

export async function decodeMpeg(bytes: Uint8Array): Promise<Float32Array[]> {
  const decoder = await loadDecoder();
  try {
    return decoder.decode(bytes).channelData;
  } finally {
    decoder.free();
  }
}

function decodeAfresh(decoder: MPEGDecoder, bytes: Uint8Array): Float32Array[] {
  const insides = decoder as unknown as Insides;
  const { wasm } = insides._common;
  wasm.mpeg_frame_decoder_destroy(insides._decoder);
  wasm.free(insides._decoder);

  const result = wasm.malloc(4);
  wasm.mpeg_frame_decoder_create(result, 1);
  insides._decoder = new Uint32Array(wasm.HEAP, result, 1)[0];
  wasm.free(result);
  return decoder.decode(bytes).channelData;
}

/** The frame from which decoding gives this one the samples that it has in the whole file. */
function runUpTo(frames: MpegFrame[], index: number): number {
  let from = index - FILTER_FRAMES;
  for (let held = 0; from > 0 && held < RESERVOIR_BYTES; )
    held += Math.max(frames[--from].bytes - MOST_OVERHEAD_BYTES, 1);
  return Math.max(from - (from % TURN_FRAMES), 0);
}

/**
 * Makes a low-rate frame silent, and leaves what it keeps for later ones. The decoder may otherwise give up on one
 * whose own sound lies before the run-up, and then its buffer does not turn.
 */
function silence(frame: Uint8Array, channels: number): void {
  const hasChecksum = (frame[1] & 1) === 0;
  const sideInformation = hasChecksum ? 6 : 4;
  frame.fill(0, sideInformation + 1, sideInformation + (channels === 1 ? 9 : 17));
}

function isUnbroken(frames: MpegFrame[]): boolean {
  return frames.slice(1).every(({ at, channels, samples }, index) => {
    const before = frames[index];
    return at === before.at + before.bytes && channels === before.channels && samples === before.samples;
  });
}

/** Undefined for a file with gaps, or one that was joined from several. */
function seekingReader(decoder: MPEGDecoder, bytes: Uint8Array): Reader | undefined {
  const all = framesOf(bytes);
  if (all.length <= TRIAL_FRAMES || !isUnbroken(all)) return undefined;

  const note = encoderNote(bytes, all[0]);
  const frames = note ? all.slice(1) : all;
  if ((note?.count ?? Infinity) < frames.length) return undefined;

  const { samples } = frames[0];
  const offsetOf = (index: number): number => frames[index]?.at ?? bytes.length;
  const opening = decodeAfresh(decoder, bytes.subarray(0, offsetOf(TRIAL_FRAMES)));
  const trimmed = TRIAL_FRAMES * samples - opening[0].length;

  const read: Reader = (first, end) => {
    const index = Math.floor((first + trimmed) / samples);
    if (index >= frames.length) return [];

    const from = runUpTo(frames, index);
    const to = Math.ceil((end + trimmed) / samples) + 1;
    const start = from * samples - trimmed;
    const run = new Uint8Array(bytes.subarray(offsetOf(from), offsetOf(to)));
    for (let early = from; samples === LOW_RATE_SAMPLES && early < index - FILTER_FRAMES; early++)
      silence(run.subarray(offsetOf(early) - offsetOf(from)), frames[early].channels);
    return stretchOf(decodeAfresh(decoder, run), first - start, end - start);
  };

  const [expected] = opening;
  function agreesFrom(first: number): boolean {
    const [sought] = read(first, expected.length);
    return expected.subarray(first).every((sample, at) => sample === sought[at]);
  }
  return expected.length > samples && agreesFrom(0) && agreesFrom(expected.length - samples)
    ? read
    : undefined;
}

export async function loadMpegReader(): Promise<OpenReader> {
  const decoder = await loadDecoder();
  return (bytes) => seekingReader(decoder, bytes) ?? wholeReader(decodeAfresh(decoder, bytes));
}
