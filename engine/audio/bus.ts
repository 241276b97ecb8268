import { type BusState, MASTER } from "./mix";
import type { SoundPlayer } from "./player";
import { Strip } from "./strip";

/** A named group of sounds that share a volume, a pan and effects. Every bus feeds the one named "master". */
export class Bus extends Strip {
  /** What `game.audio.bus` knows it by. */
  readonly name: string;
  private readonly playing: ReadonlySet<SoundPlayer>;

  /** @internal */
  constructor(name: string, playing: ReadonlySet<SoundPlayer>) {
    super();
    this.name = name;
    this.playing = playing;
  }

  /** Stops all that plays through it, at once or fading over some seconds. */
  stop(fadeSeconds = 0): void {
    for (const player of [...this.playing]) {
      if (this.name === MASTER || player.bus === this.name) player.stop(fadeSeconds);
    }
  }

  /** @internal */
  advance(): void {
    this.level.advance();
  }

  /** @internal */
  describe(): BusState {
    return { name: this.name, ...this.describeStrip() };
  }
}
