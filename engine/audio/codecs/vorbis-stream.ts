import { packetsByPage, pagesOf } from "./ogg-pages";

/** A header packet's first byte. */
const [IDENTIFICATION, COMMENTS, SETUP] = [1, 3, 5];

/** An Ogg Vorbis file, taken apart. */
export interface VorbisStream {
  /** The two that a decoder needs. */
  headers: Uint8Array[];
  packets: Uint8Array[];
  /** The encoder pads its last block, so only this many frames count from this packet on. */
  ending: { packet: number; frames: number };
}

export function vorbisStreamOf(bytes: Uint8Array): VorbisStream {
  const pages = [...pagesOf(bytes)];
  const byPage = [...packetsByPage(pages)];
  const isSound = (packet: Uint8Array): boolean =>
    packet[0] !== IDENTIFICATION && packet[0] !== COMMENTS && packet[0] !== SETUP;

  const all = byPage.flat();
  const identification = all.find((packet) => packet[0] === IDENTIFICATION);
  const setup = all.findIndex((packet) => packet[0] === SETUP);
  const packets = all.slice(setup).filter(isSound);
  if (!identification || setup < 0 || packets.length === 0)
    throw new Error("it holds no sound that can be decoded");

  // The difference holds for a stream that was cut from a longer one, whose count does not start at 0.
  const [before, last] = pages.slice(-2);
  const ending = {
    packet: Math.max(packets.length - byPage[byPage.length - 1].filter(isSound).length, 0),
    frames: last?.isLast ? Math.max(last.granule - before.granule, 0) : Infinity,
  };
  return { headers: [identification, all[setup]], packets, ending };
}
