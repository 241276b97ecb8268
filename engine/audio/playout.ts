import type { Mix } from "./mix";
import { MixUnpacker, type PackedMix } from "./mix-wire";
import { Block } from "./mixer/block";
import { Mixer } from "./mixer/mixer";
import { TICK_FRAMES } from "./rate";
import type { Playable } from "./sound-data";
import type { Delivery, Wants } from "./streaming/feeder";

/** A mix waits this many ticks before it is heard, so that uneven frames still give evenly spaced sounds. */
const LEAD_TICKS = 2;
const MOST_LEAD_TICKS = 7;
/** Long recordings are asked for this far ahead, so that they play on through a page that is this long busy. */
const AHEAD_SECONDS = 4;

export type PlayoutMessage = PackedMix<Playable> | Delivery;

/** Feeds a sound card from the mixer, on the card's clock. It never waits for the game. */
export class Playout {
  private readonly mixer = new Mixer();
  private readonly unpacker = new MixUnpacker<Playable>();
  private readonly waiting: { due: number; mix: Mix<Playable> }[] = [];
  private block = new Block();
  private used = TICK_FRAMES;
  /** Blocks made so far, and how many more that is than the tick which they stand for. */
  private made = 0;
  private offset = -Infinity;
  private readonly pieces = new Map<number, Float32Array[]>();
  /** What it last asked for, as text. Undefined once that has had an answer. */
  private asked?: string = "";

  constructor(private readonly ask?: (wants: Wants) => void) {}

  receive(message: PlayoutMessage): void {
    if ("mix" in message) this.schedule(message);
    else this.keep(message);
  }

  private keep({ pieces, dropped }: Delivery): void {
    for (const [key, piece] of pieces) this.pieces.set(key, piece);
    for (const key of dropped) this.pieces.delete(key);
    this.asked = undefined;
  }

  private schedule(packed: PackedMix<Playable>): void {
    for (const [, sound] of packed.added) if (sound.type === "streamed") sound.pieces = this.pieces;

    const mix = this.unpacker.unpack(packed);
    const lead = mix.tick + this.offset - this.made;

    // Only the schedule moves when the game runs late, early or leaps. What is playing plays on.
    if (lead < 0 || lead > MOST_LEAD_TICKS) {
      this.offset = this.made + LEAD_TICKS - mix.tick;
      for (const earlier of this.waiting) earlier.due = Math.min(earlier.due, this.made + LEAD_TICKS - 1);
    }
    this.waiting.push({ due: mix.tick + this.offset, mix });
  }

  fill(left: Float32Array, right: Float32Array): void {
    for (let frame = 0; frame < left.length; frame++) {
      if (this.used === TICK_FRAMES) this.nextBlock();
      left[frame] = this.block.left[this.used];
      right[frame] = this.block.right[this.used++];
    }
  }

  private nextBlock(): void {
    const { waiting } = this;
    while (waiting.length > 0 && waiting[0].due <= this.made) this.mixer.apply(waiting.splice(0, 1)[0].mix);

    this.block = this.mixer.render();
    this.used = 0;
    this.made++;
    this.askForPieces();
  }

  private askForPieces(): void {
    const wants = this.mixer.piecesAhead(AHEAD_SECONDS);
    const text = wants.join(" ");
    if (text === this.asked) return;

    this.asked = text;
    this.ask?.(wants);
  }
}
