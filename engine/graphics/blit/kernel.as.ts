// AssemblyScript. Draws a queue of indexed sprites sixteen pixels at a time; simd-target.ts fills the queue.
// It reads up to 15 bytes on either side of a source row, and writes up to 15 after a target row unchanged.

/** A command is x, y, width and height (16 bits each), the source's corner (32), flags and its stride (16 each). */
const COMMAND_BYTES: usize = 16;
const FLIP_X = 1;
const FLIP_Y = 2;
/** The flags' higher bits hold the transparent index plus one, or zero for none. */
const TRANSPARENT_SHIFT = 2;

/** How a strip's rows are drawn. Each is a constant where it is inlined, so its tests cost nothing. */
const FLIPPED = 1;
const NARROW = 2;
const OPAQUE = 4;
/** The strip fills its lanes and index 0 is transparent, as for most sprites. */
const USUAL = 8;

/** Draws up to sixteen pixels, but for the lanes that are `outside` the sprite. A flipped row reads leftwards. */
function drawRow(target: usize, source: usize, key: v128, outside: v128, reversed: v128, mode: i32): void {
  const pixels = mode & FLIPPED ? i8x16.swizzle(v128.load(source - 15), reversed) : v128.load(source);
  const under = mode & NARROW ? v128.load64_zero(target) : v128.load(target);
  const mixed =
    mode & USUAL
      ? v128.or(pixels, v128.and(under, i8x16.eq(pixels, key)))
      : v128.bitselect(under, pixels, mode & OPAQUE ? outside : v128.or(i8x16.eq(pixels, key), outside));

  // A wide store would overlap the next tile of a map, whose load would then have to wait for it.
  if (mode & NARROW) v128.store64_lane(target, mixed, 0);
  else v128.store(target, mixed);
}

/** Draws the sprite's columns from `left` on, as many as fit in a vector, from top to bottom. */
function drawStrip(command: usize, left: i32, origin: usize, stride: usize, mode: i32): void {
  const remaining = <i32>load<u16>(command, 4) - left;
  const flags = <i32>load<u16>(command, 12);
  let rows = <usize>load<u16>(command, 6);

  let target = origin + <usize>load<u16>(command, 2) * stride + <usize>load<u16>(command, 0) + left;
  let source = load<usize>(command, 8) + (mode & FLIPPED ? remaining - 1 : left);
  let step = <usize>load<u16>(command, 14);
  if (flags & FLIP_Y) {
    source += (rows - 1) * step;
    step = 0 - step;
  }

  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const key = i8x16.splat(<i8>((flags >> TRANSPARENT_SHIFT) - 1));
  const outside = i8x16.ge_s(lanes, i8x16.splat(<i8>min(remaining, 16)));
  // Not a constant, which V8 would build again for every row.
  const reversed = i8x16.sub(i8x16.splat(15), lanes);

  for (; rows >= 4; rows -= 4) {
    inline.always(drawRow(target, source, key, outside, reversed, mode));
    inline.always(drawRow(target + stride, source + step, key, outside, reversed, mode));
    inline.always(drawRow(target + 2 * stride, source + 2 * step, key, outside, reversed, mode));
    inline.always(drawRow(target + 3 * stride, source + 3 * step, key, outside, reversed, mode));
    target += 4 * stride;
    source += 4 * step;
  }
  for (; rows > 0; rows--) {
    inline.always(drawRow(target, source, key, outside, reversed, mode));
    target += stride;
    source += step;
  }
}

/** Draws the commands from address 0 up to `end` on the pixels at `origin`, in rows `stride` bytes apart. */
export function drawQueue(end: usize, origin: usize, stride: usize): void {
  for (let command: usize = 0; command < end; command += COMMAND_BYTES) {
    const width = <i32>load<u16>(command, 4);
    const flags = <i32>load<u16>(command, 12);
    const keyed = flags >> TRANSPARENT_SHIFT !== 0;
    const isUsual = flags >> TRANSPARENT_SHIFT === 1;

    for (let left = 0; left < width; left += 16) {
      if (isUsual && width - left >= 16) {
        if (flags & FLIP_X) inline.always(drawStrip(command, left, origin, stride, USUAL | FLIPPED));
        else inline.always(drawStrip(command, left, origin, stride, USUAL));
      } else if (isUsual && width - left === 8 && !(flags & FLIP_X)) {
        inline.always(drawStrip(command, left, origin, stride, USUAL | NARROW));
      } else if (flags & FLIP_X) {
        if (keyed) inline.always(drawStrip(command, left, origin, stride, FLIPPED));
        else inline.always(drawStrip(command, left, origin, stride, FLIPPED | OPAQUE));
      } else if (!keyed) {
        inline.always(drawStrip(command, left, origin, stride, OPAQUE));
      } else if (width - left <= 8) {
        inline.always(drawStrip(command, left, origin, stride, NARROW));
      } else {
        inline.always(drawStrip(command, left, origin, stride, 0));
      }
    }
  }
}
