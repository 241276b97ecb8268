import type { AssetEntry } from "../base/game-data";
import { decodeRecording, loadRecordingReader } from "./codecs/decode";
import type { Mix } from "./mix";
import { peakOf } from "./peak";
import type { Playable, Recording, SoundData, SoundOrigin, SoundReference } from "./sound-data";
import { durationOf, soundOfAsset } from "./sound-data";
import { LongRecording } from "./streaming/long-recording";

/** Says that a sound could not be decoded. It stays silent. */
export type Complain = (message: string) => void;

/** A longer recording is decoded as it plays. */
const LONGEST_WHOLE_SECONDS = 10;

/** A game's sounds, ready to play. It turns a console's mixes into the mixer's. */
export class SoundLibrary {
  private sounds = new Map<string, { data: SoundData; playable?: Playable; ready?: Promise<void> }>();
  private readonly peaks = new WeakMap<Playable, number>();
  private readonly long = new WeakMap<Playable, LongRecording>();

  constructor(private readonly complain: Complain) {}

  /** Replaces the assets. It settles when all can be played, and those that have not changed are not decoded again. */
  async load(assets: readonly AssetEntry[]): Promise<void> {
    const before = this.sounds;
    this.sounds = new Map();

    for (const entry of assets) {
      const [key, data] = [keyOf(entry), soundOfAsset(entry)];
      if (!data) continue;

      const known = before.get(key);
      const sound = known?.data === data ? known : { data };
      this.sounds.set(key, sound);
      if (data.type === "score") sound.playable = data;
      else
        sound.ready ??= this.decode(entry.name, data).then(
          (playable) => void Object.assign(sound, { playable }),
        );
    }
    await Promise.all(Array.from(this.sounds.values(), ({ ready }) => ready));
  }

  /** Complains now of any long recording that cannot be decoded, and not only when it is first heard. */
  verify(): void {
    for (const { playable } of this.sounds.values()) if (playable) this.long.get(playable)?.verify();
  }

  /**
   * A sound that is still being decoded is left out, and joins in at the right place when it is ready. To normalize a
   * long recording, all of it must be searched. With `mostPieces` that is spread over calls, and until then it plays
   * as it was made.
   */
  resolve(mix: Mix, mostPieces = Infinity): Mix<Playable> {
    const voices = mix.voices.flatMap((voice) => {
      const sound = this.playableOf(voice.sound);
      return sound
        ? [{ ...voice, sound, volume: voice.volume / (voice.normalize ? this.peak(sound, mostPieces) : 1) }]
        : [];
    });
    return { ...mix, voices };
  }

  private playableOf(origin: SoundOrigin): Playable | undefined {
    return origin.type === "asset" ? this.sounds.get(keyOf(origin))?.playable : origin;
  }

  private peak(sound: Playable, mostPieces: number): number {
    if (sound.type === "streamed") return this.long.get(sound)?.peak(mostPieces) || 1;

    const peak = this.peaks.get(sound) ?? (peakOf(sound) || 1);
    this.peaks.set(sound, peak);
    return peak;
  }

  private async decode(name: string, recording: Recording): Promise<Playable | undefined> {
    const report = (error: unknown): void =>
      this.complain(
        `the sound "${name}" is damaged: ${error instanceof Error ? error.message : error}. Save it again`,
      );

    try {
      if (recording.arrival) await recording.arrival;
      if (durationOf(recording) <= LONGEST_WHOLE_SECONDS) return await decodeRecording(recording);

      const long = new LongRecording(recording, await loadRecordingReader(recording), report);
      this.long.set(long.sound, long);
      return long.sound;
    } catch (error) {
      report(error);
      return undefined;
    }
  }
}

function keyOf({ kind, name }: Pick<SoundReference, "kind" | "name"> | AssetEntry): string {
  return `${kind}:${name}`;
}
