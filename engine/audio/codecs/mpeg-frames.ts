// Finds the frames of an MP3 or MP2 stream without decoding them.
const RATES = [44_100, 48_000, 32_000];
/** Thousands of bits a second, for the header's values from 1. */
const BIT_RATES = {
  layer2: [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  layer3: [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  lowRate: [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
};

export interface MpegFrame {
  at: number;
  bytes: number;
  rate: number;
  channels: number;
  samples: number;
}

function textAt(bytes: Uint8Array, at: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + length));
}

function frameAt(bytes: Uint8Array, at: number): MpegFrame | undefined {
  if (at + 4 > bytes.length || bytes[at] !== 0xff || bytes[at + 1] >> 5 !== 7) return undefined;

  const [version, layer] = [(bytes[at + 1] >> 3) & 3, 4 - ((bytes[at + 1] >> 1) & 3)];
  const table = version < 3 ? BIT_RATES.lowRate : layer === 2 ? BIT_RATES.layer2 : BIT_RATES.layer3;
  const bitRate = table[(bytes[at + 2] >> 4) - 1] * 1000;
  const rate = RATES[(bytes[at + 2] >> 2) & 3] / [4, Number.NaN, 2, 1][version];
  if ((layer !== 2 && layer !== 3) || !(bitRate * rate > 0)) return undefined;

  const samples = layer === 3 && version < 3 ? 576 : 1152;
  const length = Math.floor((samples * bitRate) / (8 * rate)) + ((bytes[at + 2] >> 1) & 1);
  return { at, bytes: length, rate, channels: bytes[at + 3] >> 6 === 3 ? 1 : 2, samples };
}

function afterTags(bytes: Uint8Array): number {
  let at = 0;
  while (textAt(bytes, at, 3) === "ID3")
    at += 10 + bytes.subarray(at + 6, at + 10).reduce((size, byte) => size * 128 + byte, 0);
  return at;
}

/** Any two bytes may look like a header, so one found by searching counts only if another follows it. */
export function framesOf(bytes: Uint8Array): MpegFrame[] {
  const frames: MpegFrame[] = [];
  let expected = -1;

  for (let at = afterTags(bytes); at < bytes.length; at = Math.max(at + 1, expected)) {
    const frame = frameAt(bytes, at);
    if (!frame || at + frame.bytes > bytes.length || frame.rate !== (frames[0] ?? frame).rate) continue;
    if (at !== expected && frameAt(bytes, at + frame.bytes)?.rate !== frame.rate) continue;

    frames.push(frame);
    expected = at + frame.bytes;
  }
  return frames;
}

/** What an encoder notes in a first frame with no sound: how many follow, and how many samples it added. */
export function encoderNote(
  bytes: Uint8Array,
  first: MpegFrame,
): { count?: number; added: number } | undefined {
  const frame = bytes.subarray(first.at, first.at + first.bytes);
  const at = textAt(frame, 0, 44).search(/Xing|Info/);
  if (at < 0 || at + 12 > frame.length) return undefined;

  const flags = frame[at + 7];
  const tag = [4, 4, 100, 4].reduce((end, size, bit) => end + ((flags >> bit) & 1) * size, at + 8);
  const [high = 0, middle = 0, low = 0] = frame[tag] ? frame.subarray(tag + 21, tag + 24) : [];
  return {
    count: flags & 1 ? new DataView(frame.buffer, frame.byteOffset).getUint32(at + 8) : undefined,
    added: ((high << 4) | (middle >> 4)) + (((middle & 15) << 8) | low),
  };
}
