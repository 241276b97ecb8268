/**
 * Gives any stretch of a file's frames, bit for bit as decoding all of it would. There are fewer than were asked
 * for where the file ends.
 */
export type Reader = (first: number, end: number) => Float32Array[];

/** A decoder that has been loaded. The files that it opens take turns at it. */
export type OpenReader = (bytes: Uint8Array) => Reader;

export function stretchOf(channels: Float32Array[], first: number, end: number): Float32Array[] {
  return channels.map((samples) => samples.subarray(first, end));
}

/** For a file so irregular that a place in it can be found only by decoding it all. */
export function wholeReader(channels: Float32Array[]): Reader {
  return (first, end) => stretchOf(channels, first, end);
}
