// AssemblyScript. Clips and draws a queue of indexed sprites sixteen pixels at a time; simd-target.ts fills the queue.
// It reads up to 15 bytes on either side of a source row, and writes up to 15 after a target row unchanged.

/** A command is x and y (signed), width and height (16 bits each), the source's corner (32), flags and its stride (16 each). */
const COMMAND_BYTES: usize = 16;
const FLIP_X = 1;
const FLIP_Y = 2;
/** The flags' higher bits hold the transparent index plus one, or zero for none. */
const TRANSPARENT_SHIFT = 2;
const ZERO_IS_TRANSPARENT = 1 << TRANSPARENT_SHIFT;

/** How rows are drawn. Each is a constant where it is inlined, so its tests cost nothing. */
const FLIPPED = 1;
const NARROW = 2;
const OPAQUE = 4;
/** The row fills its lanes and index 0 is transparent, as for most sprites. */
const USUAL = 8;

function lanes(): v128 {
  return i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}

/** Not a constant, which V8 would build again for every row. */
function reversedLanes(): v128 {
  return i8x16.sub(i8x16.splat(15), inline.always(lanes()));
}

/** Or else zero, with no branch to mispredict. */
function positive(value: i32): i32 {
  return value & ~(value >> 31);
}

/** Draws up to sixteen pixels, but for the lanes that are `outside` the sprite. A flipped row reads leftwards. */
function drawRow(to: usize, from: usize, key: v128, outside: v128, reversed: v128, mode: i32): void {
  const pixels = mode & FLIPPED ? i8x16.swizzle(v128.load(from - 15), reversed) : v128.load(from);
  const under = mode & NARROW ? v128.load64_zero(to) : v128.load(to);
  const mixed =
    mode & USUAL
      ? v128.or(pixels, v128.and(under, i8x16.eq(pixels, key)))
      : v128.bitselect(under, pixels, mode & OPAQUE ? outside : v128.or(i8x16.eq(pixels, key), outside));

  // A wide store would overlap the next tile of a map, whose load would then have to wait for it.
  if (mode & NARROW) v128.store64_lane(to, mixed, 0);
  else v128.store(to, mixed);
}

/** The target's rows lie `stride` bytes apart, and the source's `step`. */
function drawFourRows(
  to: usize,
  stride: usize,
  from: usize,
  step: usize,
  key: v128,
  outside: v128,
  reversed: v128,
  mode: i32,
): void {
  inline.always(drawRow(to, from, key, outside, reversed, mode));
  inline.always(drawRow(to + stride, from + step, key, outside, reversed, mode));
  inline.always(drawRow(to + 2 * stride, from + 2 * step, key, outside, reversed, mode));
  inline.always(drawRow(to + 3 * stride, from + 3 * step, key, outside, reversed, mode));
}

/** Draws all of a usual sprite, 8 or 16 pixels a side, with no loop. */
function drawSquare(to: usize, stride: usize, from: usize, side: usize, mode: i32): void {
  const zero = i8x16.splat(0);
  const reversed = inline.always(reversedLanes());

  inline.always(drawFourRows(to, stride, from, side, zero, zero, reversed, mode));
  inline.always(drawFourRows(to + 4 * stride, stride, from + 4 * side, side, zero, zero, reversed, mode));
  if (side === 8) return;
  inline.always(drawFourRows(to + 8 * stride, stride, from + 8 * side, side, zero, zero, reversed, mode));
  inline.always(drawFourRows(to + 12 * stride, stride, from + 12 * side, side, zero, zero, reversed, mode));
}

/** Draws as many of the columns as fit in a vector, from top to bottom. */
function drawStrip(
  to: usize,
  stride: usize,
  from: usize,
  step: usize,
  columns: i32,
  rows: i32,
  index: i32,
  mode: i32,
): void {
  const key = i8x16.splat(<i8>index);
  const outside = i8x16.ge_s(inline.always(lanes()), i8x16.splat(<i8>min(columns, 16)));
  const reversed = inline.always(reversedLanes());

  for (; rows >= 4; rows -= 4, to += 4 * stride, from += 4 * step) {
    inline.always(drawFourRows(to, stride, from, step, key, outside, reversed, mode));
  }
  for (; rows > 0; rows--, to += stride, from += step) {
    inline.always(drawRow(to, from, key, outside, reversed, mode));
  }
}

/** `source` is the first pixel as drawn. Nothing is drawn unless both counts are positive. */
function drawRect(
  target: usize,
  stride: usize,
  source: usize,
  step: usize,
  width: i32,
  rows: i32,
  flags: i32,
): void {
  const key = (flags >> TRANSPARENT_SHIFT) - 1;

  for (let done = 0; done < width; done += 16) {
    const to = target + done;
    const from = flags & FLIP_X ? source - done : source + done;
    const rest = width - done;

    if (flags & FLIP_X) {
      if (key < 0) inline.always(drawStrip(to, stride, from, step, rest, rows, key, FLIPPED | OPAQUE));
      else inline.always(drawStrip(to, stride, from, step, rest, rows, key, FLIPPED));
    } else if (key < 0) inline.always(drawStrip(to, stride, from, step, rest, rows, key, OPAQUE));
    else if (rest <= 8) inline.always(drawStrip(to, stride, from, step, rest, rows, key, NARROW));
    else if (rest < 16 || key > 0) inline.always(drawStrip(to, stride, from, step, rest, rows, key, 0));
    else inline.always(drawStrip(to, stride, from, step, rest, rows, key, USUAL));
  }
}

/** Draws what the clip shows of any command. */
function drawClipped(
  command: usize,
  origin: usize,
  stride: usize,
  left: i32,
  top: i32,
  right: i32,
  bottom: i32,
): void {
  const x = <i32>load<i16>(command, 0);
  const y = <i32>load<i16>(command, 2);
  const width = <i32>load<u16>(command, 4);
  const height = <i32>load<u16>(command, 6);
  const flags = <i32>load<u16>(command, 12);
  const step = <i32>load<u16>(command, 14);

  const cutLeft = positive(left - x);
  const cutTop = positive(top - y);
  const columns = width - cutLeft - positive(x + width - right);
  const rows = height - cutTop - positive(y + height - bottom);
  const column = flags & FLIP_X ? width - 1 - cutLeft : cutLeft;
  const row = flags & FLIP_Y ? height - 1 - cutTop : cutTop;

  const to = origin + (y + cutTop) * stride + x + cutLeft;
  const from = load<usize>(command, 8) + row * step + column;
  inline.always(drawRect(to, stride, from, flags & FLIP_Y ? -step : step, columns, rows, flags));
}

/** Whether the command is for a square with index 0 transparent, whose source has no other columns. */
function isSquare(command: usize, side: i32, flips: i32): bool {
  const size = load<i32>(command, 4) ^ ((side << 16) | side);
  const manner = load<i32>(command, 12) ^ ((side << 16) | ZERO_IS_TRANSPARENT | flips);
  return (size | manner) === 0;
}

/** Draws the commands from address 0 up to `end` on the pixels at `origin`, in rows `stride` bytes apart. */
export function drawQueue(
  end: usize,
  origin: usize,
  stride: usize,
  left: i32,
  top: i32,
  right: i32,
  bottom: i32,
): void {
  for (let command: usize = 0; command < end; command += COMMAND_BYTES) {
    const x = <i32>load<i16>(command, 0);
    const y = <i32>load<i16>(command, 2);
    const side = <i32>load<u16>(command, 4);
    const isInside = ((x - left) | (y - top) | (right - side - x) | (bottom - side - y)) >= 0;
    const to = origin + y * stride + x;
    const from = load<usize>(command, 8);

    if (isInside) {
      if (inline.always(isSquare(command, 16, 0))) {
        inline.always(drawSquare(to, stride, from, 16, USUAL));
        continue;
      }
      if (inline.always(isSquare(command, 8, 0))) {
        inline.always(drawSquare(to, stride, from, 8, USUAL | NARROW));
        continue;
      }
      if (inline.always(isSquare(command, 16, FLIP_X))) {
        inline.always(drawSquare(to, stride, from + 15, 16, USUAL | FLIPPED));
        continue;
      }
    }
    inline.always(drawClipped(command, origin, stride, left, top, right, bottom));
  }
}
