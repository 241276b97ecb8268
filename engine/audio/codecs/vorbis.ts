import { Libvorbis } from "./libvorbis";
import { type OpenReader, type Reader, stretchOf, wholeReader } from "./reader";
import { type VorbisStream, vorbisStreamOf } from "./vorbis-stream";

/** The bits of a packet's first byte that may name its mode, which sets the size of its block. */
const MODE_BITS = 0x7e;

/** The frame at which each packet's samples start, and then the end of the last. It disturbs the decoder. */
function startsOf(decoder: Libvorbis, stream: VorbisStream): number[] {
  const { packets, ending } = stream;
  const halves: number[] = [];
  // Two blocks of one size overlap by half of it.
  function halfBlockOf(packet: Uint8Array): number {
    const mode = packet[0] & MODE_BITS;
    if (halves[mode] === undefined) {
      const silent = [Uint8Array.of(mode, 0, 0, 0)];
      decoder.decode(stream, silent);
      halves[mode] = decoder.decode(stream, silent).samplesDecoded;
    }
    return halves[mode];
  }

  // The first packet only primes the decoder.
  const starts = [0, 0];
  for (let index = 1; index < packets.length; index++)
    starts.push(starts[index] + (halfBlockOf(packets[index - 1]) + halfBlockOf(packets[index])) / 2);

  const end = starts[ending.packet] + ending.frames;
  return starts.map((start) => Math.min(start, end));
}

function decodeWhole(decoder: Libvorbis, stream: VorbisStream): Float32Array[] {
  const { channelData } = decoder.decode(stream, stream.packets);
  const end = startsOf(decoder, stream).at(-1);
  return channelData.map((samples) => samples.subarray(0, end));
}

export async function decodeVorbis(bytes: Uint8Array): Promise<Float32Array[]> {
  return decodeWhole(await Libvorbis.load(), vorbisStreamOf(bytes));
}

/** What libvorbis makes of any other packet depends on those before it. */
function isAudio(packet: Uint8Array): boolean {
  return packet.length > 0 && (packet[0] & 1) === 0;
}

/** A packet's samples depend only on it and the one before, so decoding can start anywhere. */
function readerOf(decoder: Libvorbis, stream: VorbisStream): Reader {
  const { packets } = stream;
  if (!packets.every(isAudio)) return wholeReader(decodeWhole(decoder, stream));

  const starts = startsOf(decoder, stream);
  const length = starts[packets.length];
  if (length === 0) throw new Error("it holds no sound that can be decoded");

  return (first, wantedEnd) => {
    const end = Math.min(wantedEnd, length);
    if (first >= end) return [];

    const from = starts.findIndex((start) => start > first) - 1;
    const to = starts.findIndex((start) => start >= end);
    decoder.decode(stream, [packets[from - 1]]);
    const { channelData } = decoder.decode(stream, packets.slice(from, to));
    return stretchOf(channelData, first - starts[from], end - starts[from]);
  };
}

export async function loadVorbisReader(): Promise<OpenReader> {
  const decoder = await Libvorbis.load();
  return (bytes) => readerOf(decoder, vorbisStreamOf(bytes));
}
