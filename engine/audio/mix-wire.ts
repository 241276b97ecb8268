// Mixes as they cross between threads. A sound may be large, so it crosses once and is a number from then on.
import type { Mix } from "./mix";
import type { Playable, SoundOrigin } from "./sound-data";

export interface PackedMix<Sound> {
  mix: Mix<number>;
  added: [number, Sound][];
  dropped: number[];
}

/** Past this, the sounds that were least lately heard are dropped, and sent again if they are wanted. */
const MOST_KEPT_BYTES = 256 * 1024 * 1024;
const MOST_KEPT_SOUNDS = 1024;

function bytesOf(sound: SoundOrigin | Playable): number {
  return sound.type === "pcm" ? sound.channels.length * sound.channels[0].byteLength : 0;
}

export class MixPacker<Sound extends SoundOrigin | Playable> {
  /** The least lately heard first. */
  private readonly sent = new Map<Sound, number>();
  private count = 0;
  private bytes = 0;

  pack(mix: Mix<Sound>): PackedMix<Sound> {
    const added: [number, Sound][] = [];
    const voices = mix.voices.map((voice) => ({ ...voice, sound: this.numberOf(voice.sound, added) }));

    const dropped: number[] = [];
    for (const [sound, number] of this.sent) {
      const hasRoom = this.bytes <= MOST_KEPT_BYTES && this.sent.size <= MOST_KEPT_SOUNDS;
      if (hasRoom || voices.some((voice) => voice.sound === number)) break;

      this.sent.delete(sound);
      this.bytes -= bytesOf(sound);
      dropped.push(number);
    }
    return { mix: { ...mix, voices }, added, dropped };
  }

  private numberOf(sound: Sound, added: [number, Sound][]): number {
    const number = this.sent.get(sound) ?? this.count++;
    if (!this.sent.delete(sound)) {
      added.push([number, sound]);
      this.bytes += bytesOf(sound);
    }
    this.sent.set(sound, number);
    return number;
  }
}

/** It must be given every mix of one packer, in order. */
export class MixUnpacker<Sound> {
  private readonly sounds = new Map<number, Sound>();

  unpack({ mix, added, dropped }: PackedMix<Sound>): Mix<Sound> {
    for (const [number, sound] of added) this.sounds.set(number, sound);
    for (const number of dropped) this.sounds.delete(number);
    return {
      ...mix,
      voices: mix.voices.map((voice) => ({ ...voice, sound: this.sounds.get(voice.sound) as Sound })),
    };
  }
}
