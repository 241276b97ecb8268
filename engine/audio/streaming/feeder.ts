// The sound card's thread must never wait for a decoder, so pieces are decoded here and sent to it ahead of time.
import type { Mix } from "../mix";
import { pieceCountOf, piecesAhead } from "../mixer/pieces";
import type { Playable, Streamed } from "../sound-data";

/** Pieces for a playout to keep, and those that it can let go of, by their keys. */
export interface Delivery {
  pieces: [number, Float32Array[]][];
  dropped: number[];
}

/** For each voice, the keys of the pieces that a playout will read, the soonest first. */
export type Wants = number[][];

/** This much goes with a mix, so that a sound which starts or jumps is heard before the playout has asked for it. */
const FIRST_SECONDS = 0.4;
/** Kept beyond those that are wanted, since the playout is some ticks behind the game. */
const SPARE_PIECES = 32;

export class Feeder {
  /** What the playout holds, the least lately wanted first. */
  private readonly held = new Set<number>();
  private readonly standIns = new WeakMap<Streamed, Streamed>();
  private sounds: Streamed[] = [];
  private urgent: number[] = [];
  private wants: Wants = [];

  constructor(private readonly deliver: (delivery: Delivery) => void) {}

  /** Delivers what the mix needs at once, and gives it in a form that can cross to another thread. */
  prepare(mix: Mix<Playable>): Mix<Playable> {
    this.sounds = [];
    this.urgent = [];
    const voices = mix.voices.map((voice) => {
      const { sound } = voice;
      if (sound.type !== "streamed") return voice;

      this.sounds.push(sound);
      this.urgent.push(...piecesAhead(sound, voice, FIRST_SECONDS));
      return { ...voice, sound: this.standInFor(sound) };
    });
    this.feed();
    return { ...mix, voices };
  }

  /** The playout's place is its own: it plays on when the game falls behind. */
  hear(wants: Wants): void {
    this.wants = wants;
    this.feed();
  }

  /** Beyond the urgent ones it decodes one piece for each voice, so that no frame is held up. */
  private feed(): void {
    const { held } = this;
    const next = this.wants.flatMap((keys) => keys.find((key) => !held.has(key)) ?? []);
    const pieces: Delivery["pieces"] = [];
    for (const key of [...this.urgent, ...next]) {
      const piece = held.has(key) ? undefined : this.soundOf(key)?.pieces.get(key);
      if (!piece) continue;

      pieces.push([key, piece]);
      held.add(key);
    }

    const wanted = new Set([...this.urgent, ...this.wants.flat()]);
    for (const key of wanted) if (held.delete(key)) held.add(key);
    if (pieces.length === 0) return;

    const dropped = [...held].slice(0, Math.max(held.size - wanted.size - SPARE_PIECES, 0));
    for (const key of dropped) held.delete(key);
    this.deliver({ pieces, dropped });
  }

  private soundOf(key: number): Streamed | undefined {
    return this.sounds.find((sound) => key >= sound.firstKey && key < sound.firstKey + pieceCountOf(sound));
  }

  private standInFor(sound: Streamed): Streamed {
    const standIn = this.standIns.get(sound) ?? { ...sound, pieces: new Map() };
    this.standIns.set(sound, standIn);
    return standIn;
  }
}
