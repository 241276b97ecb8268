// Timing, in Node and in a page alike.
import type { Benchmark, Comparison, Contender, Result, TimedBenchmark } from "./benchmark";

const WARM_UP_MILLISECONDS = 300;
const SAMPLE_MILLISECONDS = 4;
const MOST_SAMPLES = 41;
/** A slow peer gets fewer samples, down to the least, once a row has taken this long. */
const PATIENCE_MILLISECONDS = 2000;
const LEAST_SAMPLES = 9;

/** Runs it again and again for at least `duration`, and gives the time of one run. */
export function sample(contender: Contender, duration = SAMPLE_MILLISECONDS): number {
  const start = performance.now();
  let runs = 0;
  let elapsed = 0;

  while (elapsed < duration) {
    contender.run();
    runs++;
    elapsed = performance.now() - start;
  }
  return elapsed / runs;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function sameBytes(ours: Uint8Array, theirs: Uint8Array): boolean {
  return ours.length === theirs.length && ours.every((byte, at) => byte === theirs[at]);
}

function checkPictures({ work, ours, against, alike = sameBytes }: Comparison): void {
  if (!ours.picture || !("run" in against) || !against.picture) return;

  if (!alike(ours.picture(), against.picture())) {
    throw new Error(`${work}: ${ours.name} and ${against.name} drew different pictures.`);
  }
}

/** The two sides take turns, so that other load on the machine falls on both. */
export function measure(comparison: Comparison): Result {
  const { work, ours, against, goal } = comparison;
  const contenders = "run" in against ? [ours, against] : [ours];
  for (const contender of contenders) sample(contender, WARM_UP_MILLISECONDS);

  const rounds: number[][] = [];
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  while (rounds.length < (performance.now() < deadline ? MOST_SAMPLES : LEAST_SAMPLES)) {
    rounds.push(contenders.map((contender) => sample(contender)));
  }
  const medianOf = (side: number): number => median(rounds.map((round) => round[side]));

  checkPictures(comparison);
  const theirs = "run" in against ? medianOf(1) : against.milliseconds;
  return { work, against: against.name, ours: medianOf(0), theirs, goal };
}

export async function resultsOf(
  benchmark: { comparisons: Benchmark } | { results: TimedBenchmark },
): Promise<Result[]> {
  return "results" in benchmark ? benchmark.results() : (await benchmark.comparisons()).map(measure);
}

/** The median of what `time` reports, after it has been run a few times unrecorded. */
export async function medianTime(time: () => Promise<number>, samples = 15, warmUps = 3): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < warmUps + samples; run++) times.push(await time());
  return median(times.slice(warmUps));
}
