import type { VoiceState } from "../mix";
import type { Playable } from "../sound-data";
import { Block } from "./block";
import { Channel } from "./channel";
import { piecesAhead } from "./pieces";
import { SampleSource } from "./sample-source";
import { ScoreSource } from "./score-source";
import type { Source } from "./source";

/** A sound that is cut off, or entered in the middle, is faded over these frames: 5 ms. */
const DECLICK_FRAMES = 240;
/** How far a locked voice may stray from the game, in seconds. */
const MOST_DRIFT = 0.1;

const spare = new Block();

/** The mixer's side of a player. */
export class Voice {
  readonly channel = new Channel();
  private source?: Source;
  private leaving?: { source: Source; state: VoiceState<Playable> };
  private isEntering = false;
  private isWanted = false;

  constructor(public state: VoiceState<Playable>) {}

  /** Whether it has nothing more to put out, and the game has let go of it. */
  get isOver(): boolean {
    return !this.isWanted && !this.leaving && !this.channel.isSounding;
  }

  /** With `hasJumped` the game's own time has leapt, so the voice goes to where the game says. */
  update(state: VoiceState<Playable>, hasJumped: boolean): void {
    const { sound, since, from, position, locked } = state;
    const isSameTake = sound === this.state.sound && since === this.state.since && from === this.state.from;
    const hasStrayed = locked && Math.abs(position - (this.source?.position ?? position)) > MOST_DRIFT;

    if (!this.isWanted || !isSameTake || hasJumped || hasStrayed) {
      this.release();
      this.source =
        sound.type === "score" ? new ScoreSource(sound, position) : new SampleSource(sound, position);
      this.isEntering = position > 0;
    }
    this.state = state;
    this.isWanted = true;
    this.channel.update(state);
  }

  /** The keys of the pieces that it will read in the next seconds, if its sound comes in pieces. */
  piecesAhead(seconds: number): number[] | undefined {
    const { source, state } = this;
    if (!source || state.sound.type !== "streamed") return undefined;
    return piecesAhead(state.sound, { ...state, position: source.position }, seconds);
  }

  release(): void {
    if (this.source && !this.source.hasEnded) this.leaving ??= { source: this.source, state: this.state };
    this.source = undefined;
    this.isWanted = false;
  }

  /** Fills the block, and says so, if it has any sound. */
  render(block: Block): boolean {
    const { source, leaving, state } = this;
    const isPlaying = source !== undefined && !source.hasEnded;
    if (isPlaying) source.render(block, state.speed, state.loop);
    else if (leaving) block.clear();

    for (let frame = 0; isPlaying && this.isEntering && frame < DECLICK_FRAMES; frame++) {
      block.left[frame] *= frame / DECLICK_FRAMES;
      block.right[frame] *= frame / DECLICK_FRAMES;
    }

    leaving?.source.render(spare, leaving.state.speed, leaving.state.loop);
    for (let frame = 0; leaving && frame < DECLICK_FRAMES; frame++) {
      block.left[frame] += spare.left[frame] * (1 - frame / DECLICK_FRAMES);
      block.right[frame] += spare.right[frame] * (1 - frame / DECLICK_FRAMES);
    }

    this.isEntering = false;
    this.leaving = undefined;
    return isPlaying || leaving !== undefined;
  }
}
