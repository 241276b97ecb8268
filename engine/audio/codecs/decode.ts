// The decoders are WebAssembly, and not the browser's own, so that every machine gets the same samples.
import { bytesOfBase64 } from "../../base/base64";
import type { Pcm, Recording } from "../sound-data";
import { decodeMpeg } from "./mpeg";
import { decodeVorbis } from "./vorbis";

function apart(samples: Int16Array | Float32Array, channels: number, fullScale: number): Float32Array[] {
  return Array.from({ length: channels }, (_, channel) => {
    const out = new Float32Array(samples.length / channels);
    for (let frame = 0; frame < out.length; frame++)
      out[frame] = samples[frame * channels + channel] / fullScale;
    return out;
  });
}

const DECODERS: Record<
  Recording["codec"],
  (bytes: Uint8Array, channels: number) => Float32Array[] | Promise<Float32Array[]>
> = {
  int16: ({ buffer }, channels) => apart(new Int16Array(buffer), channels, 32768),
  float32: ({ buffer }, channels) => apart(new Float32Array(buffer), channels, 1),
  mpeg: decodeMpeg,
  vorbis: decodeVorbis,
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
  const decoded = await DECODERS[codec](bytesOfBase64(base64), channels);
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
