// Windowed-sinc filters, which find a recording's value between its samples.
import { cos, sin } from "../../math/trigonometry";

/** The places between two samples that have weights of their own. The kernel has this number too. */
export const PHASES = 1024;

const TAPS = 16;
/** Of half the sample rate. The rest is for the filter to fall in. */
const PASSED = 0.88;
const MOST_STRETCH = 8;

export interface SincFilter {
  /** A multiple of four. */
  taps: number;
  /** For each phase, the weights of the samples from `taps / 2 − 1` before the place. */
  weights: Float32Array;
}

const filters: SincFilter[] = [];

function weightAt(distance: number, taps: number): number {
  const angle = (Math.PI * PASSED * distance * TAPS) / taps;
  const turn = cos((2 * Math.PI * distance) / taps);
  const blackman = 0.34 + 0.5 * turn + 0.16 * turn * turn;
  return blackman * (angle === 0 ? 1 : sin(angle) / angle);
}

function build(taps: number): SincFilter {
  const weights = new Float32Array(PHASES * taps);
  for (let phase = 0; phase < PHASES; phase++) {
    const row = Array.from({ length: taps }, (_, tap) =>
      weightAt(tap - (taps / 2 - 1) - phase / PHASES, taps),
    );
    const sum = row.reduce((total, weight) => total + weight);
    weights.set(
      row.map((weight) => weight / sum),
      phase * taps,
    );
  }
  return { taps, weights };
}

/** For reading `step` samples a frame. Above one it widens, to take out what would alias. */
export function sincFilter(step: number): SincFilter {
  const quarters = Math.round(4 * Math.min(Math.max(step, 1), MOST_STRETCH));
  filters[quarters] ??= build((TAPS * quarters) / 4);
  return filters[quarters];
}
