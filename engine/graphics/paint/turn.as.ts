// AssemblyScript. Draws a turned and scaled indexed source. It finds each row's run as placement.ts does, to
// the bit, with the two coordinates in the source as the lanes of one vector.

/** A run is walked in fixed point, with the places of `onGrid` in placement.ts. */
const PLACES = 38;
const ONE: f64 = <f64>((<i64>1) << PLACES);

function covers(place: v128, size: v128): bool {
  return i64x2.all_true(v128.and(f64x2.ge(place, f64x2.splat(0)), f64x2.lt(place, size)));
}

function placeOf(column: i32, x: f64, nudge: f64, step: v128, down: v128): v128 {
  return f64x2.add(f64x2.mul(f64x2.splat(<f64>column - x + nudge), step), down);
}

/** For each lane, the steps from a place to an edge, or `never` if it does not move. */
function stepsTo(edge: v128, place: v128, perUnit: v128, isStill: v128, never: v128): v128 {
  return v128.bitselect(never, f64x2.mul(f64x2.sub(edge, place), perUnit), isStill);
}

function drawRun(
  target: usize,
  count: i32,
  source: usize,
  stride: i32,
  key: i32,
  u: i64,
  v: i64,
  stepU: i64,
  stepV: i64,
): void {
  for (const end = target + count; target < end; target++, u += stepU, v += stepV) {
    const index = <i32>load<u8>(source + <i32>(v >> PLACES) * stride + <i32>(u >> PLACES));
    // With no branch, which a ragged sprite would keep from being predicted.
    store<u8>(target, index ^ ((index ^ load<u8>(target)) & (((index ^ key) - 1) >> 31)));
  }
}

/** `key` is the transparent index, or 256 for none. The box is the part of the target that may be drawn on. */
export function drawTurned(
  pixels: usize,
  stride: i32,
  left: i32,
  top: i32,
  right: i32,
  bottom: i32,
  source: usize,
  sourceStride: i32,
  width: i32,
  height: i32,
  key: i32,
  x: f64,
  y: f64,
  nudge: f64,
  nudgeDown: f64,
  stepU: f64,
  stepV: f64,
  downU: f64,
  downV: f64,
): void {
  const step = f64x2(stepU, stepV);
  const size = f64x2(<f64>width, <f64>height);
  const fixedU = <i64>floor(stepU * ONE);
  const fixedV = <i64>floor(stepV * ONE);
  const lastU = ((<i64>width) << PLACES) - 1;
  const lastV = ((<i64>height) << PLACES) - 1;
  const zero = f64x2.splat(0);
  const room = f64x2.splat(<f64>(right - left));
  const perUnit = f64x2.div(f64x2.splat(1), step);
  const isStill = f64x2.eq(step, zero);
  const isForward = f64x2.gt(step, zero);
  const nearEdge = v128.andnot(size, isForward);
  const farEdge = v128.and(size, isForward);

  // Each run is drawn a row late, so that the processor works out the next one meanwhile.
  let lateTarget: usize = 0;
  let lateCount = 0;
  let lateU: i64 = 0;
  let lateV: i64 = 0;

  for (let row = top; row < bottom; row++) {
    const down = f64x2.mul(f64x2.splat(<f64>row - y + nudgeDown), f64x2(downU, downV));
    const corner = inline.always(placeOf(left, x, nudge, step, down));
    const entry = inline.always(stepsTo(nearEdge, corner, perUnit, isStill, zero));
    const exit = inline.always(stepsTo(farEdge, corner, perUnit, isStill, room));
    // The later entry and the earlier exit, as whole steps from the left.
    const latest = f64x2.pmax(entry, f64x2.shuffle(entry, entry, 1, 0));
    const earliest = f64x2.pmin(exit, f64x2.shuffle(exit, exit, 1, 0));
    const steps = i32x4.trunc_sat_f64x2_s_zero(
      f64x2.pmin(f64x2.pmax(f64x2.shuffle(latest, earliest, 0, 2), zero), room),
    );

    let first = left + i32x4.extract_lane(steps, 0);
    first += <i32>!inline.always(covers(inline.always(placeOf(first, x, nudge, step, down)), size));
    const start = inline.always(placeOf(first, x, nudge, step, down));
    if (first >= right || !inline.always(covers(start, size))) continue;

    let end = min(left + i32x4.extract_lane(steps, 1) + 1, right);
    while (end > first && !inline.always(covers(inline.always(placeOf(end - 1, x, nudge, step, down)), size)))
      end--;

    const u = <i64>(f64x2.extract_lane(start, 0) * ONE);
    const v = <i64>(f64x2.extract_lane(start, 1) * ONE);
    const target = pixels + row * stride + first;
    // Rounding may carry the end of a run just out of the source, where it takes the edge's pixels.
    let count = end - first;
    for (; count > 1; count--) {
      const endU = u + fixedU * (count - 1);
      const endV = v + fixedV * (count - 1);
      if (<u64>endU <= <u64>lastU && <u64>endV <= <u64>lastV) break;
      drawRun(
        target + count - 1,
        1,
        source,
        sourceStride,
        key,
        min(max(endU, 0), lastU),
        min(max(endV, 0), lastV),
        0,
        0,
      );
    }

    inline.always(drawRun(lateTarget, lateCount, source, sourceStride, key, lateU, lateV, fixedU, fixedV));
    lateTarget = target;
    lateCount = count;
    lateU = u;
    lateV = v;
  }
  drawRun(lateTarget, lateCount, source, sourceStride, key, lateU, lateV, fixedU, fixedV);
}
