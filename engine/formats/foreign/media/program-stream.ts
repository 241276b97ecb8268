// An MPEG program stream is packets of picture and of sound, mixed together. This takes them apart.
import { viewOf } from "./recording";

const PACK = 0xba;
const PRIVATE = 0xbd;
const CLOCK_RATE = 90_000;

export interface ElementaryStream {
  bytes: Uint8Array;
  /** When its first packet is presented, in seconds. */
  start?: number;
}

export interface Streams {
  video?: ElementaryStream;
  audio?: ElementaryStream;
  /** Whether it has sound in another codec than MPEG's own. */
  hasOtherAudio: boolean;
  isCutShort: boolean;
}

/** The index of the code that follows the next 00 00 01, or −1. */
export function nextStartCode(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(1, from + 2); at >= 0 && at + 1 < bytes.length; at = bytes.indexOf(1, at + 1)) {
    if (bytes[at - 1] === 0 && bytes[at - 2] === 0) return at + 1;
  }
  return -1;
}

function timeAt(packet: Uint8Array, at: number): number {
  const [top, second, third, fourth, fifth] = packet.subarray(at, at + 5);
  return (
    (((top >> 1) & 7) * 2 ** 30 + ((second << 22) | ((third >> 1) << 15) | (fourth << 7) | (fifth >> 1))) /
    CLOCK_RATE
  );
}

function payloadOf(packet: Uint8Array): ElementaryStream {
  const hasLaterHeader = packet[0] >> 6 === 2;
  if (hasLaterHeader)
    return { bytes: packet.subarray(3 + packet[2]), start: packet[1] & 0x80 ? timeAt(packet, 3) : undefined };

  let at = 0;
  while (packet[at] === 0xff) at++;
  if (packet[at] >> 6 === 1) at += 2;

  const stamps = (packet[at] >> 4) - 1;
  if (stamps !== 1 && stamps !== 2) return { bytes: packet.subarray(at + 1) };
  return { bytes: packet.subarray(at + 5 * stamps), start: timeAt(packet, at) };
}

function joined(packets: readonly ElementaryStream[]): ElementaryStream {
  const bytes = new Uint8Array(packets.reduce((sum, packet) => sum + packet.bytes.length, 0));
  let filled = 0;
  for (const packet of packets) {
    bytes.set(packet.bytes, filled);
    filled += packet.bytes.length;
  }
  return { bytes, start: packets[0].start };
}

/** Of several streams of one kind, it gives the first. */
export function demultiplex(bytes: Uint8Array): Streams {
  const streams = new Map<number, ElementaryStream[]>();
  let end = 0;

  for (let at = nextStartCode(bytes, 0); at >= 0 && at + 3 <= bytes.length; at = nextStartCode(bytes, end)) {
    const id = bytes[at];
    end = id <= PACK ? at + 1 : at + 3 + viewOf(bytes).getUint16(at + 1);
    if (id <= PACK) continue;

    if (!streams.has(id)) streams.set(id, []);
    streams.get(id)?.push(payloadOf(bytes.subarray(at + 3, end)));
  }

  function first(lowest: number, highest: number): ElementaryStream | undefined {
    const found = [...streams].find(([id]) => id >= lowest && id <= highest);
    return found && joined(found[1]);
  }
  return {
    video: first(0xe0, 0xef),
    audio: first(0xc0, 0xdf),
    hasOtherAudio: streams.has(PRIVATE),
    isCutShort: end > bytes.length,
  };
}
