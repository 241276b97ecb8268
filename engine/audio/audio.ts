import { Bus } from "./bus";
import { type Instrument, instrumentOf } from "./instrument";
import type { Listener } from "./listener";
import { MASTER, type Mix } from "./mix";
import { frequencyOf, type Note, noteTable } from "./notes";
import { type SoundOptions, SoundPlayer } from "./player";
import { inRange, type Range } from "./range";
import { SAMPLE_RATE } from "./rate";
import { Sound } from "./sound";
import { type Pcm, type Score, type ScoreNote, scoreOf } from "./sound-data";

/** How to play notes: the synthesizer's settings and a player's, in one. */
export interface NoteOptions extends Partial<Instrument>, SoundOptions {}

/** One step of a sequence: a note, a chord, `null` for a rest, or one of those with its own length in seconds. */
export type Step = Note | readonly Note[] | null | { note: Note | readonly Note[] | null; seconds: number };

const MOST_PLAYERS = 128;
const SAMPLE_RANGE: Range = [0, -16, 16];
const LENGTH_RANGE: Range = [0, 0, 86_400];
/** The part of its step for which a note of a sequence is held, so that a repeated note is heard twice. */
const HELD_PART = 0.9;

/** The console's sound. */
export class GameAudio {
  /** The ear for sounds that have a `place`. It starts in the middle of the screen. */
  readonly listener: Listener;

  /** @internal Oldest first. */
  readonly playing = new Set<SoundPlayer>();
  /** @internal The tick that is being made. */
  tick: number;

  private readonly buses = new Map<string, Bus>();
  private players = 0;
  private table?: Readonly<Record<string, number>>;

  /** @internal */
  constructor({ width, height }: { width: number; height: number }, tick: number) {
    this.listener = { x: width / 2, y: height / 2, near: width / 8, far: width };
    this.tick = tick;
  }

  /** The frequency of every note from "c0" to "b8", lowest first, by its name with sharps. */
  get notes(): Readonly<Record<string, number>> {
    this.table ??= Object.freeze(noteTable());
    return this.table;
  }

  /** The frequency of a note in hertz: 440 for "a4". Sharps are "#" and flats "b", in either case. */
  frequency(name: string): number {
    return frequencyOf(name);
  }

  /**
   * Plays a sound, and gives its player. Of more than 128 at once, the oldest that does not loop is stopped.
   *
   * @example
   * game.audio.play(game.assets.sound("theme"), { loop: true, bus: "music" });
   */
  play(sound: Sound, options: SoundOptions = {}): SoundPlayer {
    if (!(sound instanceof Sound)) {
      throw new TypeError('play needs a sound, as in game.audio.play(game.assets.sound("jump")).');
    }
    return new SoundPlayer(this, this.players++, sound, options);
  }

  /**
   * Plays one note for some seconds.
   *
   * @example
   * game.audio.playNote("a4", 0.2, { wave: "square", slide: 24 });
   */
  playNote(note: Note, seconds = 0.25, options: NoteOptions = {}): SoundPlayer {
    return this.playNotes([note], seconds, options);
  }

  /**
   * Plays notes together, as a chord.
   *
   * @example
   * game.audio.playNotes(["c4", "e4", "g4"], 1);
   */
  playNotes(notes: readonly Note[], seconds = 0.25, options: NoteOptions = {}): SoundPlayer {
    const length = inRange(seconds, LENGTH_RANGE);
    return this.play(soundOf(scoreOf(chord(notes, 0, length, instrumentOf(options)), length)), options);
  }

  /**
   * Plays notes one after another, each for `seconds` unless it has its own length.
   *
   * @example
   * game.audio.playSequence(["e4", "e4", null, "c4", { note: ["e4", "g4"], seconds: 0.6 }], 0.15);
   */
  playSequence(steps: readonly Step[], seconds = 0.25, options: NoteOptions = {}): SoundPlayer {
    const instrument = instrumentOf(options);
    let time = 0;

    const notes = steps.flatMap((step) => {
      const timed = typeof step === "object" && step && "note" in step ? step : { note: step, seconds };
      const [start, length] = [time, inRange(timed.seconds, LENGTH_RANGE)];
      time += length;
      return chord([timed.note ?? []].flat(), start, length * HELD_PART, instrument);
    });
    return this.play(soundOf(scoreOf(notes, time)), options);
  }

  /**
   * Makes a sound of samples from −1 to 1: one array, or a left and a right. They are copied.
   *
   * @example
   * const hiss = game.audio.createSound(Float32Array.from({ length: 24000 }, () => Math.random() - 0.5));
   */
  createSound(
    samples: ArrayLike<number> | readonly [left: ArrayLike<number>, right: ArrayLike<number>],
    samplesPerSecond: number = SAMPLE_RATE,
  ): Sound {
    const given = (typeof samples[0] === "object" ? samples : [samples]) as ArrayLike<number>[];
    if (given.length > 2 || given.some(({ length }) => length !== given[0].length)) {
      throw new RangeError("A sound has one array of samples, or two of the same length.");
    }
    if (!(samplesPerSecond >= 1000 && samplesPerSecond <= 384_000)) {
      throw new RangeError(`A sound has from 1000 to 384000 samples a second, not ${samplesPerSecond}.`);
    }

    return soundOf({ type: "pcm", rate: samplesPerSecond, channels: given.map(playableCopy) });
  }

  /**
   * The bus with this name, which is made when it is first asked for. Everything ends in "master".
   *
   * @example
   * game.audio.bus("cave").effects.add("reverb", { decay: 3 });
   * game.audio.play(drip, { bus: "cave" });
   */
  bus(name: string): Bus {
    const bus = this.buses.get(name) ?? new Bus(name, this.playing);
    this.buses.set(name, bus);
    return bus;
  }

  /** Stops every sound, at once or fading over some seconds. */
  stop(fadeSeconds = 0): void {
    this.bus(MASTER).stop(fadeSeconds);
  }

  /** @internal */
  admit(player: SoundPlayer): void {
    if (this.playing.size >= MOST_PLAYERS) {
      const others = [...this.playing];
      (others.find(({ loop }) => !loop) ?? others[0]).stop();
    }
    this.playing.add(player);
  }

  /** @internal Brings every player and fade to the start of a tick. */
  advanceTo(tick: number): void {
    while (this.tick < tick) {
      this.tick++;
      for (const player of this.playing) player.advance();
      for (const bus of this.buses.values()) bus.advance();
    }
  }

  /** @internal What is to be heard in this tick. It changes nothing, so it can be left unasked. */
  describe(volume: number): Mix {
    return {
      tick: this.tick,
      voices: Array.from(this.playing, (player) => player.describe()),
      buses: Array.from(this.buses.values(), (bus) => bus.describe()),
      volume: inRange(volume, [1, 0, 1]),
    };
  }
}

function soundOf(data: Score | Pcm): Sound {
  return new Sound().reload(data, data);
}

function playableCopy(samples: ArrayLike<number>): Float32Array {
  const copy = new Float32Array(samples);
  for (let index = 0; index < copy.length; index++) copy[index] = inRange(copy[index], SAMPLE_RANGE);
  return copy;
}

/** 0 Hz is a rest. */
function chord(notes: readonly Note[], start: number, length: number, instrument: Instrument): ScoreNote[] {
  return notes
    .map((note) => ({ start, length, frequency: frequencyOf(note), volume: 1, pan: 0, instrument }))
    .filter(({ frequency }) => frequency > 0);
}
