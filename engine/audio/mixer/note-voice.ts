import { exp } from "../../math/exponential";
import { sin } from "../../math/trigonometry";
import { SHORTEST_RAMP } from "../instrument";
import { SAMPLE_RATE } from "../rate";
import { endOfNote, type ScoreNote } from "../sound-data";
import { type Block, Gains } from "./block";
import { TABLE_SIZE, wavetable } from "./wavetables";

/** Pitch and level are worked out once in this many frames, and the level moves evenly between. */
export const SLICE_FRAMES = 32;

/** A note's level at full volume, which leaves room for a chord. */
const NOTE_LEVEL = 0.25;
/** Noise takes this many new values in each cycle of its note. */
const NOISE_VALUES = 16;
const SEMITONE = Math.LN2 / 12;

const wave = new Float64Array(SLICE_FRAMES);

/** From −1 to 1, and the same for the same index. */
function noiseAt(index: number): number {
  let bits = Math.imul(index ^ (index >>> 15), 0x2c1b3c6d) + 0x9e3779b9;
  bits = Math.imul(bits ^ (bits >>> 12), 0x297a2d39);
  return (Math.imul(bits ^ (bits >>> 15), 0x85ebca6b) | 0) / 0x80000000;
}

function read(table: Float32Array, place: number): number {
  const index = place | 0;
  const below = table[index];
  return below + (table[index + 1] - below) * (place - index);
}

/** One note while it sounds. A `+` before a field tells the compiler that a loop may keep it unboxed. */
export class NoteVoice {
  /** In cycles. */
  private phase = 0;
  private level = 0;
  private semitones = 0;
  private frequency = 0;
  private step = -1;
  private table!: Float32Array;
  private readonly gains: Gains;
  private readonly lifetime: number;

  /** `age` is the seconds since its start, and is negative just before. */
  constructor(
    private readonly note: ScoreNote,
    private age: number,
  ) {
    this.level = this.levelAt(age);
    this.frequency = note.frequency;
    this.gains = new Gains().aim(note.volume * NOTE_LEVEL, note.pan).arrive();
    this.lifetime = endOfNote(note) - note.start;
  }

  get hasEnded(): boolean {
    return this.age >= this.lifetime;
  }

  /** Adds one slice to the block, from a frame on. */
  render({ left, right }: Block, first: number, speed: number): void {
    this.oscillate((this.pitch() * speed) / SAMPLE_RATE);
    this.age += (SLICE_FRAMES * speed) / SAMPLE_RATE;

    let level = +this.level;
    this.level = this.levelAt(this.age);
    const rise = (this.level - level) / SLICE_FRAMES;
    const { left: leftGain, right: rightGain } = this.gains;

    for (let frame = 0; frame < SLICE_FRAMES; frame++) {
      const sample = wave[frame] * level;
      left[first + frame] += sample * leftGain;
      right[first + frame] += sample * rightGain;
      level += rise;
    }
  }

  private levelAt(age: number): number {
    const { length, instrument } = this.note;
    const attack = Math.max(instrument.attack, SHORTEST_RAMP);
    const held = Math.max(Math.min(age, length), 0);

    const decayed = (held - attack) / Math.max(instrument.decay, SHORTEST_RAMP);
    const level = held < attack ? held / attack : 1 - (1 - instrument.sustain) * Math.min(decayed, 1);
    if (age <= length) return level;

    // Squared, it dies away as a struck thing does, and meets silence with no corner.
    const left = Math.max(1 - (age - length) / Math.max(instrument.release, SHORTEST_RAMP), 0);
    return level * left * left;
  }

  private pitch(): number {
    const { slide, vibrato, vibratoRate, arpeggio, arpeggioRate, arpeggioRepeats } = this.note.instrument;
    const age = Math.max(this.age, 0);

    let semitones = slide * age;
    if (vibrato > 0) semitones += vibrato * sin(2 * Math.PI * vibratoRate * age);
    if (arpeggio.length > 0) {
      const step = Math.floor(age * arpeggioRate);
      semitones += arpeggio[arpeggioRepeats ? step % arpeggio.length : Math.min(step, arpeggio.length - 1)];
    }

    if (semitones !== this.semitones) this.frequency = this.note.frequency * exp(semitones * SEMITONE);
    this.semitones = semitones;
    return this.frequency;
  }

  private oscillate(cycles: number): void {
    const { wave: shape, duty } = this.note.instrument;
    const step = Math.min(cycles, 0.5);
    if (shape === "noise") {
      this.hiss(Math.min(step * NOISE_VALUES, 1));
      return;
    }

    if (step !== this.step)
      this.table = wavetable(shape === "square" || shape === "pulse" ? "saw" : shape, step);
    this.step = step;
    if (shape === "square" || shape === "pulse") this.subtractSaws(shape === "square" ? 0.5 : duty);
    else this.readTable();
  }

  private readTable(): void {
    const { table, step } = this;
    let phase = +this.phase;
    for (let frame = 0; frame < SLICE_FRAMES; frame++) {
      wave[frame] = read(table, phase * TABLE_SIZE);
      phase += step;
      if (phase >= 1) phase -= 1;
    }
    this.phase = phase;
  }

  /** A saw less itself a little later is a pulse, with no offset. */
  private subtractSaws(duty: number): void {
    const { table, step } = this;
    let phase = +this.phase;
    for (let frame = 0; frame < SLICE_FRAMES; frame++) {
      const behind = phase + (1 - duty);
      wave[frame] =
        read(table, phase * TABLE_SIZE) - read(table, (behind >= 1 ? behind - 1 : behind) * TABLE_SIZE);
      phase += step;
      if (phase >= 1) phase -= 1;
    }
    this.phase = phase;
  }

  private hiss(step: number): void {
    let phase = +this.phase;
    for (let frame = 0; frame < SLICE_FRAMES; frame++) {
      const index = phase | 0;
      const below = noiseAt(index);
      wave[frame] = below + (noiseAt(index + 1) - below) * (phase - index);
      phase += step;
    }
    this.phase = phase % 0x4000_0000;
  }
}
