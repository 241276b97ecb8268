// What a console tells the mixer. A tick's commands are folded into all that is to be heard in it, so the
// mixer can start from any tick: after a reload, a rewind or a pause.
import type { EffectName } from "./effect-settings";
import type { SoundOrigin } from "./sound-data";

export interface EffectState {
  id: number;
  name: EffectName;
  /** In the order of its ranges, and within them. */
  values: number[];
}

/** What a sound passes through on its way out. */
export interface StripState {
  volume: number;
  pan: number;
  effects: EffectState[];
}

/** Times are seconds. */
export interface VoiceState<Sound = SoundOrigin> extends StripState {
  id: number;
  sound: Sound;
  bus: string;
  /** The tick at which it last started or jumped, and where to. While they stay, it plays on unbroken. */
  since: number;
  from: number;
  /** Where it is at the start of this tick. */
  position: number;
  speed: number;
  loop?: [start: number, end: number];
  normalize: boolean;
  /** Whether it jumps to `position` when the game falls behind, as a video's sound must. */
  locked: boolean;
}

export interface BusState extends StripState {
  name: string;
}

export interface Mix<Sound = SoundOrigin> {
  tick: number;
  voices: VoiceState<Sound>[];
  /** One that is not listed changes nothing. */
  buses: BusState[];
  volume: number;
}

/** The bus that all others feed. */
export const MASTER = "master";

export function silence(tick: number): Mix<never> {
  return { tick, voices: [], buses: [], volume: 1 };
}
