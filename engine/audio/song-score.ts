import type { Instrument } from "./instrument";
import { frequencyOfKey } from "./notes";
import { type Score, scoreOf } from "./sound-data";

/** As much of a song's document as can be heard. */
export interface Song {
  readonly tempo: number;
  readonly stepsPerBeat: number;
  readonly instruments: readonly { instrument: Instrument }[];
  readonly channels: readonly { instrument: number; volume: number; pan: number }[];
  readonly patterns: readonly {
    steps: number;
    notes: readonly (readonly { step: number; key: number; length: number }[])[];
  }[];
  readonly order: readonly number[];
  readonly loop: number;
}

/** The part of its last step for which a note is held, so that a repeated note is heard twice. */
const HELD_PART = 0.85;

export function secondsOfSteps({ tempo, stepsPerBeat }: Song, steps: number): number {
  return (steps * 60) / (tempo * stepsPerBeat);
}

/** The step at which each place in the order starts, and then the song's length. */
export function startingSteps({ order, patterns }: Song): number[] {
  const starts = [0];
  for (const [place, pattern] of order.entries()) starts.push(starts[place] + patterns[pattern].steps);
  return starts;
}

export function songScore(song: Song): Score {
  const { instruments, channels, patterns, order, loop } = song;
  const starts = startingSteps(song);

  const notes = order.flatMap((pattern, place) =>
    channels.flatMap(({ instrument, volume, pan }, channel) =>
      patterns[pattern].notes[channel].map(({ step, key, length }) => ({
        start: secondsOfSteps(song, starts[place] + step),
        length: secondsOfSteps(song, length - 1 + HELD_PART),
        frequency: frequencyOfKey(key),
        volume,
        pan,
        instrument: instruments[instrument].instrument,
      })),
    ),
  );
  return scoreOf(notes, secondsOfSteps(song, starts[order.length]), secondsOfSteps(song, starts[loop]));
}
