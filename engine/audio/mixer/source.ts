import type { VoiceState } from "../mix";
import type { Block } from "./block";

/** Plays one sound on from some position. */
export interface Source {
  /** In seconds. */
  readonly position: number;
  readonly hasEnded: boolean;
  /** Fills the block. */
  render(block: Block, speed: number, loop: VoiceState["loop"]): void;
}
