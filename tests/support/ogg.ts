// Makes Ogg files of any length and with any tags, from the packets of a short one.
import { packetsByPage, pagesOf } from "../../engine/audio/codecs/ogg-pages";

const LAST_PAGE = 4;
const CONTINUED = 1;

export interface OggOptions {
  tags?: string[];
  /** Few make many packets cross from page to page. */
  segmentsPerPage?: number;
  /** Changes the sound's packets. */
  change?(packets: Uint8Array[]): Uint8Array[];
  /** What the count of frames starts from. */
  firstGranule?: number;
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(value);
  return bytes;
}

function commentPacket(tags: string[]): Buffer {
  const texts = tags.flatMap((tag) => [uint32(Buffer.byteLength(tag)), Buffer.from(tag)]);
  return Buffer.concat([Buffer.from("\x03vorbis"), uint32(0), uint32(tags.length), ...texts, Buffer.of(1)]);
}

function segmentsOf(packet: Uint8Array): Uint8Array[] {
  const length = Math.floor(packet.length / 255) + 1;
  return Array.from({ length }, (_, index) => packet.subarray(255 * index, 255 * (index + 1)));
}

/** It has no checksum, since nothing here reads one. */
function page(segments: Uint8Array[], flags: number, granule: number, number: number): Buffer {
  const header = Buffer.alloc(27);
  header.write("OggS");
  header[5] = flags;
  header.writeBigInt64LE(BigInt(granule), 6);
  header.writeUInt32LE(number, 18);
  header[26] = segments.length;
  return Buffer.concat([header, Buffer.from(segments.map(({ length }) => length)), ...segments]);
}

/** The file's sound over and over. Like those of libvorbis, the file must have a short mode and a long one. */
export function stretchedOgg(file: Uint8Array, seconds: number, options: OggOptions = {}): Buffer {
  const { tags = [], segmentsPerPage = 200, change = (packets) => packets, firstGranule = 0 } = options;
  const [identification, , setup, ...sound] = [...packetsByPage(pagesOf(file))].flat();
  const frames = Math.round(seconds * Buffer.from(identification).readUInt32LE(12));
  const blockOf = (packet: Uint8Array): number =>
    2 ** (packet[0] & 2 ? identification[28] >> 4 : identification[28] & 15);

  const [packets, granules] = [[sound[0]], [0]];
  for (let index = 1; granules[index - 1] < frames; index++) {
    packets.push(sound[index % sound.length]);
    granules.push(granules[index - 1] + (blockOf(packets[index - 1]) + blockOf(packets[index])) / 4);
  }

  const pages = [
    page([identification], 2, 0, 0),
    page([commentPacket(tags), setup].flatMap(segmentsOf), 0, 0, 1),
  ];
  const segments = change(packets).flatMap((packet, index) =>
    segmentsOf(packet).map((bytes) => ({ bytes, granule: Math.min(granules[index], frames) })),
  );
  for (let at = 0; at < segments.length; at += segmentsPerPage) {
    const own = segments.slice(at, at + segmentsPerPage);
    const ended = own.findLast(({ bytes }) => bytes.length < 255);
    const flags =
      (segments[at - 1]?.bytes.length === 255 ? CONTINUED : 0) |
      (at + segmentsPerPage >= segments.length ? LAST_PAGE : 0);
    const granule = ended ? firstGranule + ended.granule : -1;
    pages.push(
      page(
        own.map(({ bytes }) => bytes),
        flags,
        granule,
        pages.length,
      ),
    );
  }
  return Buffer.concat(pages);
}
