import type { Instrument } from "../../audio/instrument";

/** One note of the synthesizer, with all that shapes it. */
export interface EffectDocument {
  readonly kind: "sound";
  readonly form: "effect";
  /** In hertz. */
  readonly pitch: number;
  /** Seconds before the release. */
  readonly length: number;
  readonly volume: number;
  readonly instrument: Instrument;
}

export interface SongInstrument {
  readonly name: string;
  readonly instrument: Instrument;
}

export interface SongChannel {
  readonly name: string;
  /** An index into the song's instruments. */
  readonly instrument: number;
  readonly volume: number;
  readonly pan: number;
}

/** `step` and `length` count steps, and `key` semitones up from C0. */
export interface SongNote {
  readonly step: number;
  readonly key: number;
  readonly length: number;
}

export interface SongPattern {
  readonly name: string;
  readonly steps: number;
  /** For each channel, by step and then by key. */
  readonly notes: readonly (readonly SongNote[])[];
}

/** None of its lists is empty, and no name is twice in one. */
export interface SongDocument {
  readonly kind: "sound";
  readonly form: "song";
  /** Beats a minute. */
  readonly tempo: number;
  readonly stepsPerBeat: number;
  readonly instruments: readonly SongInstrument[];
  readonly channels: readonly SongChannel[];
  readonly patterns: readonly SongPattern[];
  /** Indices into `patterns`, as they are played. */
  readonly order: readonly number[];
  /** The index into `order` that a loop goes back to. */
  readonly loop: number;
}

export type SoundDocument = EffectDocument | SongDocument;

export const SOUND_EXTENSIONS = { effect: ".sfx", song: ".song" } as const;

export const EFFECT_RANGES = { pitch: [440, 16, 16_000], length: [0.1, 0, 10], volume: [1, 0, 4] } as const;
export const CHANNEL_RANGES = { volume: [1, 0, 4], pan: [0, -1, 1] } as const;
export const TEMPO_RANGE = [120, 20, 400] as const;
export const SONG_LIMITS = {
  stepsPerBeat: 12,
  channels: 8,
  instruments: 64,
  patterns: 256,
  steps: 256,
  order: 256,
  /** On one channel of one pattern. */
  notes: 2048,
} as const;

export function inOrder(notes: readonly SongNote[]): SongNote[] {
  return notes.toSorted((first, second) => first.step - second.step || first.key - second.key);
}
