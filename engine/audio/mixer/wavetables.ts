// One cycle of each wave, with only the harmonics that fit below half the sample rate, so nothing aliases.
import { sin } from "../../math/trigonometry";

export const TABLE_SIZE = 2048;

/** Each table has about a quarter of an octave fewer harmonics than the one before. */
const HARMONIC_COUNTS = [
  512, 431, 362, 304, 256, 215, 181, 152, 128, 108, 91, 76, 64, 54, 45, 38, 32, 27, 23, 19, 16, 13, 11, 9, 8,
  7, 6, 5, 4, 3, 2, 1, 0,
];

const AMPLITUDES = {
  sine: (harmonic: number): number => (harmonic === 1 ? 1 : 0),
  saw: (harmonic: number): number => 2 / (Math.PI * harmonic),
  triangle: (harmonic: number): number =>
    harmonic % 2 === 0 ? 0 : (harmonic % 4 === 1 ? 8 : -8) / (Math.PI * Math.PI * harmonic * harmonic),
};

export type TableShape = keyof typeof AMPLITUDES;

const tables: Record<TableShape, Float32Array[]> = { sine: [], saw: [], triangle: [] };
let sine: Float64Array | undefined;

function build(shape: TableShape, harmonics: number): Float32Array {
  sine ??= Float64Array.from({ length: TABLE_SIZE }, (_, index) => sin((2 * Math.PI * index) / TABLE_SIZE));

  // One more sample repeats the first, so that interpolating never wraps.
  const sums = new Float64Array(TABLE_SIZE + 1);
  for (let harmonic = 1; harmonic <= harmonics; harmonic++) {
    const amplitude = AMPLITUDES[shape](harmonic);
    if (amplitude === 0) continue;
    for (let index = 0; index <= TABLE_SIZE; index++)
      sums[index] += amplitude * sine[(index * harmonic) % TABLE_SIZE];
  }
  return Float32Array.from(sums);
}

/** `step` is the part of a cycle that one frame covers. */
export function wavetable(shape: TableShape, step: number): Float32Array {
  let level = shape === "sine" ? HARMONIC_COUNTS.length - 2 : 0;
  while (HARMONIC_COUNTS[level] * step > 0.49) level++;

  tables[shape][level] ??= build(shape, HARMONIC_COUNTS[level]);
  return tables[shape][level];
}
