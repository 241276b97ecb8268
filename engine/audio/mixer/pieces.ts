// A long recording is decoded in pieces, as they are about to be heard.
import type { VoiceState } from "../mix";
import type { Streamed } from "../sound-data";

/** About a third of a second, which is decoded in a small part of a frame. */
export const PIECE_FRAMES = 16_384;

/** More than the widest filter looks to either side. */
const MARGIN_FRAMES = 128;

export function pieceCountOf({ frames }: Pick<Streamed, "frames">): number {
  return Math.ceil(frames / PIECE_FRAMES);
}

/** Copies frames that all lie within the sound. Where a piece is not to be had, `out` is left as it is. */
export function copyFromPieces(
  { pieces, firstKey }: Streamed,
  channel: number,
  first: number,
  out: Float32Array,
): void {
  for (let filled = 0; filled < out.length; ) {
    const [index, offset] = [Math.floor((first + filled) / PIECE_FRAMES), (first + filled) % PIECE_FRAMES];
    const count = Math.min(out.length - filled, PIECE_FRAMES - offset);
    const piece = pieces.get(firstKey + index);
    if (piece) out.set(piece[channel].subarray(offset, offset + count), filled);
    filled += count;
  }
}

/** The keys of the pieces that a voice reads in the next seconds, the soonest first. */
export function piecesAhead(
  { rate, frames, firstKey }: Streamed,
  { position, speed, loop }: Pick<VoiceState, "position" | "speed" | "loop">,
  seconds: number,
): number[] {
  const keys = new Set<number>();
  function add(first: number, end: number): void {
    const last = Math.floor(Math.min(end + MARGIN_FRAMES, frames - 1) / PIECE_FRAMES);
    for (let index = Math.floor(Math.max(first - MARGIN_FRAMES, 0) / PIECE_FRAMES); index <= last; index++)
      keys.add(firstKey + index);
  }

  const [start, end] = loop ? loop.map((time) => Math.round(time * rate)) : [0, Infinity];
  const unwrapped = Math.round(position * rate);
  const place = unwrapped < end ? unwrapped : start + ((unwrapped - end) % (end - start));
  const reach = place + seconds * speed * rate;

  add(place, Math.min(reach, end));
  if (reach + MARGIN_FRAMES >= end) add(start, Math.min(start + reach - end, end));
  // Just after a loop's seam, the filter looks back across it.
  if (loop && place < start + MARGIN_FRAMES) add(end, end);
  return [...keys];
}
