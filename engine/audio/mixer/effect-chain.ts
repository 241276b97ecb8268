import type { EffectName } from "../effect-settings";
import type { EffectState } from "../mix";
import { SAMPLE_RATE, TICK_FRAMES } from "../rate";
import { Block, Gains } from "./block";
import { Delay } from "./effects/delay";
import type { Effect } from "./effects/effect";
import { Filter } from "./effects/filter";
import { PitchShift } from "./effects/pitch-shift";
import { Reverb } from "./effects/reverb";
import { bitcrush, distortion, pan, volume } from "./effects/shapers";

const EFFECTS: Record<EffectName, () => Effect> = {
  volume,
  pan,
  distortion,
  bitcrush,
  delay: () => new Delay(),
  lowPass: () => new Filter("low"),
  highPass: () => new Filter("high"),
  reverb: () => new Reverb(),
  pitchShift: () => new PitchShift(),
};

/** Less than the smallest step of 16 bits. */
const INAUDIBLE = 1e-5;

const RISING = new Gains().aim(0, 0).arrive().aim(1, 0);
const FALLING = new Gains().aim(0, 0);
const dry = new Block();

interface Link {
  state: EffectState;
  effect: Effect;
  from: readonly number[];
  /** One that comes or goes in mid-sound is faded in or out over a block. */
  stage: "coming" | "staying" | "going";
}

/** A strip's effects, in order. It rests once its tails have died, until it is fed again. */
export class EffectChain {
  private links: Link[] = [];
  private quietSeconds = Infinity;

  get isRinging(): boolean {
    return this.quietSeconds < this.links.reduce((sum, { effect }) => sum + effect.memory, 0);
  }

  get isEmpty(): boolean {
    return this.links.length === 0;
  }

  update(states: readonly EffectState[], isSounding: boolean): void {
    const isSame = (link: Link, { id, name }: EffectState): boolean =>
      link.state.id === id && link.state.name === name;

    for (const link of this.links) {
      const state = states.find((other) => isSame(link, other));
      if (state) link.state = state;
      if (!state || link.stage === "going") link.stage = state ? "staying" : "going";
      if (!isSounding) link.from = link.state.values;
    }
    if (!isSounding) this.dropGone();

    for (const state of states) {
      if (this.links.some((link) => isSame(link, state))) continue;
      const stage = isSounding ? "coming" : "staying";
      this.links.push({ state, effect: EFFECTS[state.name](), from: state.values, stage });
      this.links.sort((first, second) => first.state.id - second.state.id);
    }
  }

  process(block: Block, isFed: boolean): void {
    if (this.isEmpty) return;

    for (const link of this.links) {
      const { stage, effect, from, state } = link;
      if (stage !== "staying") dry.copy(block);

      // What goes into a new effect rises, or its echo would start with a click.
      if (stage === "coming") block.scale(RISING);
      effect.process(block, from, state.values);
      if (stage === "going") block.scale(FALLING);
      if (stage !== "staying") block.add(dry, stage === "coming" ? FALLING : RISING);

      link.from = state.values;
      if (stage === "coming") link.stage = "staying";
    }
    this.dropGone();
    this.quietSeconds = isFed || block.peak() > INAUDIBLE ? 0 : this.quietSeconds + TICK_FRAMES / SAMPLE_RATE;
  }

  private dropGone(): void {
    if (this.links.some(({ stage }) => stage === "going")) {
      this.links = this.links.filter(({ stage }) => stage !== "going");
    }
  }
}
