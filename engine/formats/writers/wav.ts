import { SAMPLE_RATE } from "../../audio/rate";

const HEADER_BYTES = 44;
const FRAME_BYTES = 4;

/** The most ticks of sound that the 32-bit sizes of a WAV file can hold: about six hours. */
export const LONGEST_WAV_TICKS = 1_300_000;

/** A 48 kHz, 16-bit stereo file of some stretches of samples, each left and right by turns. */
export function encodeWav(stretches: readonly Int16Array[]): Uint8Array {
  const length = stretches.reduce((sum, { byteLength }) => sum + byteLength, 0);
  const file = new Uint8Array(HEADER_BYTES + length);
  const view = new DataView(file.buffer);

  file.set(new TextEncoder().encode("RIFF....WAVEfmt ....................data"));
  view.setUint32(4, file.length - 8, true);
  view.setUint32(16, 16, true);
  view.setUint16(20, 1, true);
  view.setUint16(22, 2, true);
  view.setUint32(24, SAMPLE_RATE, true);
  view.setUint32(28, SAMPLE_RATE * FRAME_BYTES, true);
  view.setUint16(32, FRAME_BYTES, true);
  view.setUint16(34, 16, true);
  view.setUint32(40, length, true);

  const samples = new Int16Array(file.buffer, HEADER_BYTES);
  let filled = 0;
  for (const stretch of stretches) {
    samples.set(stretch, filled);
    filled += stretch.length;
  }
  return file;
}
