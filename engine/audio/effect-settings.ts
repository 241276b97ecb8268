import type { Range } from "./range";

/** Each effect's settings. Any of them can be changed while it plays, and the change is smooth. */
export interface EffectSettings {
  /** Makes it louder or quieter. */
  volume: {
    /** 1 changes nothing. */
    volume: number;
  };
  /** Moves it to one side. */
  pan: {
    /** From −1, left, to 1, right. */
    pan: number;
  };
  /** Echoes. */
  delay: {
    /** Seconds between echoes, up to 4. It starts as 0.25. */
    time: number;
    /** How loud each echo is beside the one before, up to 0.95. It starts as 0.4. */
    feedback: number;
    /** How loud the first echo is beside the sound, from 0 to 1. It starts as 0.5. */
    wet: number;
  };
  /** Overdrives it. */
  distortion: {
    /** From 0, clean, to 1. It starts as 0.5. */
    drive: number;
  };
  /** Takes away what is above the cutoff, at 12 dB an octave. */
  lowPass: {
    /** In hertz. It starts as 1000. */
    cutoff: number;
    /** How much it rings at the cutoff, from 0 to 1. It starts as 0. */
    resonance: number;
  };
  /** Takes away what is below the cutoff, at 12 dB an octave. */
  highPass: EffectSettings["lowPass"];
  /** The grit of early hardware. */
  bitcrush: {
    /** Bits a sample, from 1 to 16. It starts as 6. */
    bits: number;
    /** Samples a second. It starts as 8000. */
    rate: number;
  };
  /** The sound of a room. */
  reverb: {
    /** Seconds in which it falls by 60 dB, up to 30. It starts as 1.5. */
    decay: number;
    /** How much sooner the highs die, from 0 to 1. It starts as 0.3. */
    damping: number;
    /** How loud the room is beside the sound, from 0 to 1. It starts as 0.3. */
    wet: number;
  };
  /** Changes the pitch and not the speed. */
  pitchShift: {
    /** From −24 to 24. */
    semitones: number;
  };
}

/** The kinds of effect that `effects.add` takes. */
export type EffectName = keyof EffectSettings;

/** @internal The mixer gets the values in this order. */
export const EFFECT_RANGES: { [Name in EffectName]: Record<keyof EffectSettings[Name], Range> } = {
  volume: { volume: [1, 0, 16] },
  pan: { pan: [0, -1, 1] },
  delay: { time: [0.25, 0.001, 4], feedback: [0.4, 0, 0.95], wet: [0.5, 0, 1] },
  distortion: { drive: [0.5, 0, 1] },
  lowPass: { cutoff: [1000, 10, 22_000], resonance: [0, 0, 1] },
  highPass: { cutoff: [1000, 10, 22_000], resonance: [0, 0, 1] },
  bitcrush: { bits: [6, 1, 16], rate: [8000, 100, 48_000] },
  reverb: { decay: [1.5, 0.05, 30], damping: [0.3, 0, 1], wet: [0.3, 0, 1] },
  pitchShift: { semitones: [0, -24, 24] },
};
