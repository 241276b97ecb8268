// AssemblyScript. Lays RGBA pixels on RGBA pixels four at a time, with the results of `blend` in word.ts.

/** Each lane divided by 255, to the nearest. */
function divided(products: v128, half: v128): v128 {
  const sums = i16x8.add(products, half);
  return i16x8.shr_u(i16x8.add(sums, i16x8.shr_u(sums, 8)), 8);
}

function blendOne(target: usize, over: u32, opacity: u32): void {
  const under = load<u32>(target);
  const overWeight = (((over >> 24) * opacity + 127) / 255) * 255;
  if (overWeight === 0) return;

  const underWeight = (under >> 24) * (255 - overWeight / 255);
  const total = overWeight + underWeight;
  let word = ((total + 127) / 255) << 24;
  for (let shift: u32 = 0; shift < 24; shift += 8) {
    const sum = ((over >> shift) & 255) * overWeight + ((under >> shift) & 255) * underWeight;
    word |= ((2 * sum + total) / (2 * total)) << shift;
  }
  store<u32>(target, word);
}

/** Steps are in bytes, and `sourceStep` is 4 or −4. Lanes past a row's end are read, and written as they were. */
export function blendRect(
  target: usize,
  stride: usize,
  source: usize,
  sourceStep: i32,
  sourceStride: usize,
  width: i32,
  height: i32,
  opacity: i32,
): void {
  const lowBytes = i16x8.splat(255);
  const half = i16x8.splat(128);
  const opaque = i32x4.splat(255 << 24);
  const fade = i16x8.splat(<i16>opacity);
  const lanes = i32x4(0, 1, 2, 3);

  for (; height > 0; height--, target += stride, source += sourceStride) {
    for (let column = 0; column < width; column += 4) {
      const to = target + 4 * column;
      const from = source + sourceStep * column;
      const under = v128.load(to);
      if (!i32x4.all_true(i32x4.ge_u(under, opaque))) {
        for (let lane = 0; lane < min(width - column, 4); lane++)
          blendOne(to + 4 * lane, load<u32>(from + sourceStep * lane), opacity);
        continue;
      }

      let over = v128.load(sourceStep > 0 ? from : from - 12);
      if (sourceStep < 0) over = i32x4.shuffle(over, over, 3, 2, 1, 0);
      let alpha = v128.and(i32x4.shr_u(over, 24), i32x4.lt_s(lanes, i32x4.splat(width - column)));
      alpha = v128.or(alpha, i32x4.shl(alpha, 16));
      if (opacity < 255) alpha = inline.always(divided(i16x8.mul(alpha, fade), half));
      const rest = v128.xor(alpha, lowBytes);

      const redBlue = i16x8.add(
        i16x8.mul(v128.and(over, lowBytes), alpha),
        i16x8.mul(v128.and(under, lowBytes), rest),
      );
      const green = i16x8.add(i16x8.mul(i16x8.shr_u(over, 8), alpha), i16x8.mul(i16x8.shr_u(under, 8), rest));
      const mixed = v128.or(
        inline.always(divided(redBlue, half)),
        i16x8.shl(inline.always(divided(green, half)), 8),
      );
      v128.store(to, v128.or(mixed, opaque));
    }
  }
}
