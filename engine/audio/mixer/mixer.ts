import { MASTER, type Mix, type StripState } from "../mix";
import type { Playable } from "../sound-data";
import { Block, Gains } from "./block";
import { Channel } from "./channel";
import { Limiter } from "./limiter";
import { Voice } from "./voice";

const PLAIN: StripState = { volume: 1, pan: 0, effects: [] };
/** A mix that comes more ticks than this after the last is a leap in the game's time. */
const LONGEST_STEP = 30;

class BusChannel {
  private readonly channel = new Channel();
  private readonly block = new Block();
  private isFed = false;

  /** The block for this tick's sounds to be added to. */
  readonly input = (): Block => {
    if (!this.isFed) this.block.clear();
    this.isFed = true;
    return this.block;
  };

  get isSounding(): boolean {
    return this.channel.isSounding;
  }

  update(state: StripState): void {
    this.channel.update(state);
  }

  passTo(target: () => Block): void {
    this.channel.pass(this.block, this.isFed, target);
    this.isFed = false;
  }
}

/** Turns mixes into samples, a tick at a time. The same mixes give the same samples on every machine. */
export class Mixer {
  private readonly voices = new Map<number, Voice>();
  private readonly master = new BusChannel();
  private readonly buses = new Map([[MASTER, this.master]]);
  private readonly volume = new Gains();
  private readonly limiter = new Limiter();
  private readonly scratch = new Block();
  private readonly output = new Block();
  private tick = -1;

  /** Whether the last block had any sound in it, tails included. */
  get isSounding(): boolean {
    return this.master.isSounding;
  }

  /** Holds until the next. Between two, whatever is playing plays on. */
  apply({ tick, voices, buses, volume }: Mix<Playable>): void {
    const hasJumped = tick <= this.tick || tick > this.tick + LONGEST_STEP;
    const wanted = new Set(voices.map(({ id }) => id));
    this.tick = tick;

    for (const [id, voice] of this.voices) if (!wanted.has(id)) voice.release();
    for (const state of voices) {
      const voice = this.voices.get(state.id) ?? new Voice(state);
      this.voices.set(state.id, voice);
      voice.update(state, hasJumped);
    }

    for (const { name } of buses) this.bus(name);
    for (const [name, bus] of this.buses) bus.update(buses.find((state) => state.name === name) ?? PLAIN);

    this.volume.aim(volume, 0);
    if (!this.isSounding) this.volume.arrive();
  }

  /** The next tick's sound, valid until the next call. */
  render(): Block {
    const { scratch, output, master } = this;
    for (const [id, voice] of this.voices) {
      voice.channel.pass(scratch, voice.render(scratch), this.bus(voice.state.bus).input);
      if (voice.isOver) this.voices.delete(id);
    }
    for (const bus of this.buses.values()) if (bus !== master) bus.passTo(master.input);

    output.clear();
    master.passTo(() => output);
    this.limiter.process(output);
    output.scale(this.volume);
    this.volume.arrive();
    return output;
  }

  /** For each voice whose sound comes in pieces, the keys of those that it will read in the next seconds. */
  piecesAhead(seconds: number): number[][] {
    const ahead: number[][] = [];
    for (const voice of this.voices.values()) {
      const keys = voice.piecesAhead(seconds);
      if (keys) ahead.push(keys);
    }
    return ahead;
  }

  private bus(name: string): BusChannel {
    const bus = this.buses.get(name) ?? new BusChannel();
    this.buses.set(name, bus);
    return bus;
  }
}
