import type { StripState } from "../mix";
import { type Block, Gains } from "./block";
import { EffectChain } from "./effect-chain";

const UNCHANGED = new Gains();

/** The volume, pan and effects of a voice or a bus. */
export class Channel {
  private readonly gains = new Gains();
  private readonly chain = new EffectChain();
  private wasFed = false;

  get isSounding(): boolean {
    return this.wasFed || this.chain.isRinging;
  }

  /** Changes are spread over the next block, unless there is no sound for them to break. */
  update({ volume, pan, effects }: StripState): void {
    this.gains.aim(volume, pan);
    if (!this.wasFed) this.gains.arrive();
    this.chain.update(effects, this.isSounding);
  }

  /** Adds the block, which it may change, to the target. With no sound it leaves the target unasked for. */
  pass(block: Block, isFed: boolean, target: () => Block): void {
    this.wasFed = isFed;
    if (!this.isSounding) return;

    if (this.chain.isEmpty) target().add(block, this.gains);
    else {
      if (isFed) block.scale(this.gains);
      else block.clear();
      this.chain.process(block, isFed);
      target().add(block, UNCHANGED);
    }
    this.gains.arrive();
  }
}
