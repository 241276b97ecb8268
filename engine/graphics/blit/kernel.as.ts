// AssemblyScript. Draws a queue of indexed sprites sixteen pixels at a time; simd-target.ts fills the queue.
// It reads up to 15 bytes on either side of a source row, and writes up to 15 after a target row unchanged.

const COMMAND_BYTES: usize = 24;

/** Sixteen source pixels in the order they are drawn. A flipped row is read leftwards from `address`. */
function read(address: usize, flipped: bool): v128 {
  if (!flipped) return v128.load(address);

  const pixels = v128.load(address - 15);
  return i8x16.shuffle(pixels, pixels, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
}

/** Writes the pixels except in the lanes that `keep` marks. */
function write(address: usize, pixels: v128, keep: v128): void {
  v128.store(address, v128.bitselect(v128.load(address), pixels, keep));
}

function drawSprite(command: usize, stride: usize, flipped: bool): void {
  let target = load<usize>(command, 0);
  let source = load<usize>(command, 4);
  const sourceStride = load<usize>(command, 8);
  const width = abs(load<i32>(command, 12));
  const end = target + load<usize>(command, 16) * stride;
  const transparent = load<i32>(command, 20);

  const key = i8x16.splat(<i8>transparent);
  const last = (width - 1) & ~15;
  const lanes = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const outside = i8x16.gt_s(lanes, i8x16.splat(<i8>(width - 1 - last)));

  // Most sprites and tiles are one vector wide, and need no inner loop.
  if (last === 0 && transparent >= 0) {
    do {
      const pixels = inline.always(read(source, flipped));
      inline.always(write(target, pixels, v128.or(i8x16.eq(pixels, key), outside)));
      source += sourceStride;
      target += stride;
    } while (target !== end);
    return;
  }

  const keyed = i8x16.splat(transparent >= 0 ? -1 : 0);
  do {
    for (let x = 0; x < last; x += 16) {
      const pixels = inline.always(read(flipped ? source - x : source + x, flipped));
      inline.always(write(target + x, pixels, v128.and(i8x16.eq(pixels, key), keyed)));
    }

    const pixels = inline.always(read(flipped ? source - last : source + last, flipped));
    inline.always(write(target + last, pixels, v128.or(v128.and(i8x16.eq(pixels, key), keyed), outside)));
    source += sourceStride;
    target += stride;
  } while (target !== end);
}

/** Draws the first `count` commands in memory on a target whose rows lie `stride` bytes apart. */
export function drawQueue(count: usize, stride: usize): void {
  for (let command: usize = 0; command < count * COMMAND_BYTES; command += COMMAND_BYTES) {
    if (load<i32>(command, 12) < 0) inline.always(drawSprite(command, stride, true));
    else inline.always(drawSprite(command, stride, false));
  }
}
