import { Gunzip, Unzlib } from "fflate";
import { Decompress as Unzstd } from "fzstd";

export type Compression = "zlib" | "gzip" | "zstd";

/** Deflate makes at most about a thousand bytes of one, so a piece this small cannot overshoot by much. */
const PIECE = 2048;
/** What zstd's encoders use at most unless told otherwise, and its decoder takes at once. */
const LARGEST_ZSTD_WINDOW = 1 << 27;

function refuseVastWindow(bytes: Uint8Array, size: number): void {
  const [descriptor, window] = [bytes[4], bytes[5]];
  const isOneSegment = (descriptor & 0x20) !== 0;
  const sizeStart = 5 + [0, 1, 2, 4][descriptor & 3];
  const declared = bytes
    .subarray(sizeStart, sizeStart + (1 << (descriptor >> 6)))
    .reduceRight((sum, byte) => sum * 256 + byte, 0);

  const tooLarge = isOneSegment ? declared > size : 10 + (window >> 3) > Math.log2(LARGEST_ZSTD_WINDOW);
  if (tooLarge) throw new Error(`it unpacks to more than the ${size} bytes that it should`);
}

/** Unpacks data whose size is known, and stops as soon as it proves larger. Throws an Error with the cause. */
export function inflateExactly(bytes: Uint8Array, size: number, how: Compression): Uint8Array {
  const result = new Uint8Array(size);
  let length = 0;

  function take(piece: Uint8Array): void {
    if (length + piece.length > size)
      throw new Error(`it unpacks to more than the ${size} bytes that it should`);
    result.set(piece, length);
    length += piece.length;
  }

  if (how === "zstd") refuseVastWindow(bytes, size);
  const stream = how === "zstd" ? new Unzstd(take) : how === "gzip" ? new Gunzip(take) : new Unzlib(take);
  for (let start = 0; start < bytes.length; start += PIECE) {
    stream.push(bytes.subarray(start, start + PIECE), start + PIECE >= bytes.length);
  }

  if (length < size) throw new Error(`it unpacks to ${length} bytes, not ${size}`);
  return result;
}
