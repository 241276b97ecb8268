import { Block } from "./mixer/block";
import { ScoreSource } from "./mixer/score-source";
import type { Pcm, Score } from "./sound-data";

/** A score is synthesized to find out, and only for this long. */
const LONGEST_SEARCH_SECONDS = 300;

/** The size of a sound's largest sample. */
export function peakOf(sound: Score | Pcm): number {
  let peak = 0;
  if (sound.type === "pcm") {
    for (const channel of sound.channels)
      for (const sample of channel) peak = Math.max(peak, Math.abs(sample));
    return peak;
  }

  const [source, block] = [new ScoreSource(sound, 0), new Block()];
  while (!source.hasEnded && source.position < LONGEST_SEARCH_SECONDS) {
    source.render(block, 1, undefined);
    peak = Math.max(peak, block.peak());
  }
  return peak;
}
