import type { Benchmark, Comparison, Contender, Result, TimedBenchmark } from "./benchmark";

const WARM_UP_MILLISECONDS = 300;
const SAMPLE_MILLISECONDS = 2;
const SAMPLES = 41;

/** Runs it again and again for at least `duration`, and gives the time of one run. */
function sample(contender: Contender, duration: number): number {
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

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function checkPictures(work: string, ours: Contender, theirs: Contender): void {
  if (!ours.picture || !theirs.picture) return;

  if (Buffer.compare(ours.picture(), theirs.picture()) !== 0) {
    throw new Error(`${work}: ${ours.name} and ${theirs.name} drew different pictures.`);
  }
}

/** The two sides take turns, so that other load on the machine falls on both. */
export function measure({ work, ours, against, goal }: Comparison): Result {
  const contenders = "run" in against ? [ours, against] : [ours];
  for (const contender of contenders) sample(contender, WARM_UP_MILLISECONDS);

  const rounds = Array.from({ length: SAMPLES }, () =>
    contenders.map((contender) => sample(contender, SAMPLE_MILLISECONDS)),
  );
  const medianOf = (side: number) => median(rounds.map((round) => round[side]));

  if ("run" in against) checkPictures(work, ours, against);
  const theirMilliseconds = "run" in against ? medianOf(1) : against.milliseconds;
  return { work, against: against.name, ourMilliseconds: medianOf(0), theirMilliseconds, goal };
}

export async function resultsOf(
  benchmark: { comparisons: Benchmark } | { results: TimedBenchmark },
): Promise<Result[]> {
  return "results" in benchmark ? benchmark.results() : benchmark.comparisons().map(measure);
}

/** The median of what `time` reports, after it has been run a few times unrecorded. */
export async function medianTime(time: () => Promise<number>, samples = 15, warmUps = 3): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < warmUps + samples; run++) times.push(await time());
  return median(times.slice(warmUps));
}
