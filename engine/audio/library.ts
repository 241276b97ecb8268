import type { AssetEntry } from "../base/game-data";
import { decodeRecording } from "./codecs/decode";
import type { Mix } from "./mix";
import { peakOf } from "./peak";
import type { Playable, Recording, SoundData, SoundOrigin, SoundReference } from "./sound-data";
import { soundOfAsset } from "./sound-data";

/** Says that a sound could not be decoded. It stays silent. */
export type Complain = (message: string) => void;

/** A game's sounds, decoded. It turns a console's mixes into the mixer's. */
export class SoundLibrary {
  private sounds = new Map<string, { data: SoundData; playable?: Playable; ready?: Promise<void> }>();
  private readonly peaks = new WeakMap<Playable, number>();

  constructor(private readonly complain: Complain) {}

  /** Replaces the assets. It settles when all are decoded, and those that have not changed are not decoded again. */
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
          (pcm) => void Object.assign(sound, { playable: pcm }),
        );
    }
    await Promise.all(Array.from(this.sounds.values(), ({ ready }) => ready));
  }

  /** A sound that is still being decoded is left out, and joins in at the right place when it is ready. */
  resolve(mix: Mix): Mix<Playable> {
    const voices = mix.voices.flatMap((voice) => {
      const sound = this.playableOf(voice.sound);
      return sound
        ? [{ ...voice, sound, volume: voice.volume / (voice.normalize ? this.peak(sound) : 1) }]
        : [];
    });
    return { ...mix, voices };
  }

  private playableOf(origin: SoundOrigin): Playable | undefined {
    return origin.type === "asset" ? this.sounds.get(keyOf(origin))?.playable : origin;
  }

  private peak(sound: Playable): number {
    const peak = this.peaks.get(sound) ?? (peakOf(sound) || 1);
    this.peaks.set(sound, peak);
    return peak;
  }

  private async decode(name: string, recording: Recording): Promise<Playable | undefined> {
    try {
      return await decodeRecording(recording);
    } catch (error) {
      this.complain(
        `the sound "${name}" is damaged: ${error instanceof Error ? error.message : error}. Save it again`,
      );
      return undefined;
    }
  }
}

function keyOf({ kind, name }: Pick<SoundReference, "kind" | "name"> | AssetEntry): string {
  return `${kind}:${name}`;
}
