// The Ogg container (RFC 3533): pages, which carry a codec's packets.
const HEADER_BYTES = 27;
const LAST_PAGE = 4;
/** "OggS" */
const PAGE_MARK = 0x4f676753;
/** A segment of any other length ends its packet. */
const FULL_SEGMENT = 255;

export interface OggPage {
  isLast: boolean;
  /** The frames that have been decoded by its end, or −1. */
  granule: number;
  stream: number;
  /** The lengths of the segments that make up its body. */
  segments: Uint8Array;
  body: Uint8Array;
  end: number;
}

/** It stops at the first thing that is not a whole page. */
export function* pagesOf(bytes: Uint8Array): Generator<OggPage> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  for (let at = 0; at + HEADER_BYTES <= bytes.length && view.getUint32(at) === PAGE_MARK; ) {
    const start = at + HEADER_BYTES + bytes[at + 26];
    const segments = bytes.subarray(at + HEADER_BYTES, start);
    const end = segments.reduce((sum, length) => sum + length, start);
    if (end > bytes.length) return;

    yield {
      isLast: (bytes[at + 5] & LAST_PAGE) !== 0,
      granule: Number(view.getBigInt64(at + 6, true)),
      stream: view.getUint32(at + 14, true),
      segments,
      body: bytes.subarray(start, end),
      end,
    };
    at = end;
  }
}

function joined(parts: Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];

  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** For each page in turn, the packets that end on it. */
export function* packetsByPage(pages: Iterable<OggPage>): Generator<Uint8Array[]> {
  let parts: Uint8Array[] = [];
  for (const { segments, body } of pages) {
    const packets: Uint8Array[] = [];
    let [start, end] = [0, 0];

    for (const length of segments) {
      end += length;
      if (length === FULL_SEGMENT) continue;

      packets.push(joined([...parts, body.subarray(start, end)]));
      parts = [];
      start = end;
    }
    if (end > start) parts.push(body.subarray(start));
    yield packets;
  }
}
