// AssemblyScript. It must add in the same order as `plainResample`, so that the two agree to the bit.

/** Pointers are byte addresses of 32-bit floats. `taps` is a multiple of four, from 16 up. There are 1024 phases. */
export function resample(
  samples: usize,
  weights: usize,
  out: usize,
  frames: i32,
  start: f64,
  step: f64,
  taps: i32,
): void {
  const rowBytes = <usize>taps * 4;
  const stride = <u64>step;
  let place = <u64>start;

  for (const end = out + <usize>frames * 4; out < end; out += 4) {
    const first = samples + <usize>(place >> 32) * 4;
    const row = weights + (<usize>place >> 22) * rowBytes;
    place += stride;

    let sums = f32x4.mul(v128.load(first), v128.load(row));
    sums = f32x4.add(sums, f32x4.mul(v128.load(first, 16), v128.load(row, 16)));
    sums = f32x4.add(sums, f32x4.mul(v128.load(first, 32), v128.load(row, 32)));
    sums = f32x4.add(sums, f32x4.mul(v128.load(first, 48), v128.load(row, 48)));
    for (let at: usize = 64; at < rowBytes; at += 16) {
      sums = f32x4.add(sums, f32x4.mul(v128.load(first + at), v128.load(row + at)));
    }

    const halves = f32x4.add(sums, f32x4.shuffle(sums, sums, 2, 3, 0, 1));
    store<f32>(out, f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1));
  }
}
