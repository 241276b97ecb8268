// The decoders are WebAssembly, and not the browser's own, so that every machine gets the same samples.
import { bytesOfBase64 } from "../../base/base64";
import type { Pcm, Recording } from "../sound-data";
import { decodeMpeg, loadMpegReader } from "./mpeg";
import type { OpenReader, Reader } from "./reader";
import { decodeVorbis, loadVorbisReader } from "./vorbis";

interface Codec {
  decode(bytes: Uint8Array, channels: number): Float32Array[] | Promise<Float32Array[]>;
  loadReader(channels: number): OpenReader | Promise<OpenReader>;
}

/** A decoder's memory is fixed, and holds the tables of several times this many files. */
const MOST_SHARING = 10;

/** Files that are loaded together share a decoder. A later one gets a new one, which no damaged file has harmed. */
function shared(load: () => Promise<OpenReader>): () => Promise<OpenReader> {
  let loading: Promise<OpenReader>;
  let room = 0;
  return () => {
    if (room === 0) {
      room = MOST_SHARING;
      loading = load().finally(() => {
        room = 0;
      });
    }
    room--;
    return loading;
  };
}

function apart(samples: Int16Array | Float32Array, channels: number, fullScale: number): Float32Array[] {
  return Array.from({ length: channels }, (_, channel) => {
    const out = new Float32Array(samples.length / channels);
    for (let frame = 0; frame < out.length; frame++)
      out[frame] = samples[frame * channels + channel] / fullScale;
    return out;
  });
}

function uncompressed(samplesOf: (bytes: Uint8Array) => Int16Array | Float32Array, fullScale: number): Codec {
  return {
    decode: (bytes, channels) => apart(samplesOf(bytes), channels, fullScale),
    loadReader: (channels) => (bytes) => (first, end) =>
      apart(samplesOf(bytes).subarray(first * channels, end * channels), channels, fullScale),
  };
}

const CODECS: Record<Recording["codec"], Codec> = {
  int16: uncompressed(({ buffer }) => new Int16Array(buffer), 32768),
  float32: uncompressed(({ buffer }) => new Float32Array(buffer), 1),
  mpeg: { decode: decodeMpeg, loadReader: shared(loadMpegReader) },
  vorbis: { decode: decodeVorbis, loadReader: shared(loadVorbisReader) },
};

/** It has exactly the length that the cart was told of. */
export async function decodeRecording({
  codec,
  base64,
  rate,
  channels,
  frames,
  skip = 0,
}: Recording): Promise<Pcm> {
  const decoded = await CODECS[codec].decode(bytesOfBase64(base64), channels);
  if (frames > 0 && !decoded[0]?.length) throw new Error("it holds no sound that can be decoded");

  const fitted = decoded.slice(0, channels).map((samples) => {
    if (skip === 0 && samples.length === frames) return samples;

    const out = new Float32Array(frames);
    out.set(
      samples.subarray(Math.max(skip, 0), Math.max(skip + frames, 0)),
      Math.min(Math.max(-skip, 0), frames),
    );
    return out;
  });
  return { type: "pcm", rate, channels: fitted };
}

/**
 * Loads the decoder, and gives what opens the file, which until then costs nothing. That gives stretches of what
 * `decodeRecording` would, each of exactly the length that was asked for.
 */
export async function loadRecordingReader(recording: Recording): Promise<() => Reader> {
  const { codec, channels, skip = 0 } = recording;
  const open = await CODECS[codec].loadReader(channels);

  return () => {
    const read = open(bytesOfBase64(recording.base64));
    if (!read(0, 1)[0]?.length) throw new Error("it holds no sound that can be decoded");

    return (first, end) => {
      const from = Math.max(first + skip, 0);
      const decoded = end + skip > from ? read(from, end + skip) : [];
      return Array.from({ length: channels }, (_, channel) => {
        const out = new Float32Array(end - first);
        if (decoded[channel]) out.set(decoded[channel], from - (first + skip));
        return out;
      });
    };
  };
}
