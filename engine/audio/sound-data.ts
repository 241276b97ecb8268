// What sounds are made of. All but `Streamed` is plain data, which crosses to a Worker and a worklet as it is.
import type { AssetEntry, AssetKind } from "../base/game-data";
import { type Instrument, SHORTEST_RAMP } from "./instrument";

/** Times are seconds. */
export interface ScoreNote {
  start: number;
  /** Without its release. */
  length: number;
  frequency: number;
  volume: number;
  pan: number;
  instrument: Instrument;
}

/** Notes for the synthesizer, in order of their starts. */
export interface Score {
  type: "score";
  notes: ScoreNote[];
  /** Until the last note has died away. */
  duration: number;
  /** The stretch that repeats. Notes ring on across its end. */
  loopStart: number;
  loopEnd: number;
}

/** One channel or two, of one length, from −1 to 1. */
export interface Pcm {
  type: "pcm";
  rate: number;
  channels: Float32Array[];
}

/** A recording as it is stored. Its length is known without decoding it, so a cart never waits for that. */
export interface Recording {
  type: "recording";
  codec: "int16" | "float32" | "vorbis" | "mpeg";
  base64: string;
  /** In an export whose page is still loading, `base64` is there only once this has settled. */
  readonly arrival?: Promise<void>;
  rate: number;
  channels: number;
  frames: number;
  /** Decoded frames to leave out at the start, or if negative, silent ones to put there. */
  skip?: number;
  /** The frames that the file says are to repeat. */
  loop?: [start: number, end: number];
}

/** A long recording, of which only some pieces are decoded at a time. It crosses threads by way of a `Feeder`. */
export interface Streamed {
  type: "streamed";
  rate: number;
  channelCount: number;
  frames: number;
  /** Its pieces' keys count up from this, and no other sound has any of them. */
  firstKey: number;
  pieces: { get(key: number): Float32Array[] | undefined };
}

/** What a sound asset holds. */
export type SoundData = Score | Recording;

/** What the mixer can play. */
export type Playable = Score | Pcm | Streamed;

/** The sound of an asset, which whoever plays it looks up for itself. */
export interface SoundReference {
  type: "asset";
  kind: AssetKind;
  name: string;
}

export type SoundOrigin = Score | Pcm | SoundReference;

/** The sound that an asset is, or has as a part of it. */
export function soundOfAsset({ kind, data }: AssetEntry): SoundData | undefined {
  if (kind === "sound") return data;
  return "sound" in data ? data.sound : undefined;
}

export function endOfNote({ start, length, instrument }: ScoreNote): number {
  return start + length + Math.max(instrument.release, SHORTEST_RAMP);
}

/** With no `loopEnd`, the whole score repeats. */
export function scoreOf(notes: readonly ScoreNote[], loopEnd?: number, loopStart = 0): Score {
  const duration = notes.reduce((latest, note) => Math.max(latest, endOfNote(note)), loopEnd ?? 0);
  const inOrder = [...notes].sort((first, second) => first.start - second.start);
  return { type: "score", notes: inOrder, duration, loopStart, loopEnd: loopEnd ?? duration };
}

export function durationOf(sound: SoundData | Playable): number {
  if (sound.type === "score") return sound.duration;
  return (sound.type === "pcm" ? sound.channels[0].length : sound.frames) / sound.rate;
}
