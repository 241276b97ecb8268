import type { Point } from "../math/vec";
import type { GameAudio } from "./audio";
import { Fade } from "./fade";
import { hearFrom } from "./listener";
import { MASTER, type VoiceState } from "./mix";
import { inRange, PAN_RANGE, type Range } from "./range";
import { SAMPLE_RATE, TICK_FRAMES } from "./rate";
import type { Sound } from "./sound";
import { Strip } from "./strip";

/** How to play a sound. All but the first three can be changed on its player afterwards. */
export interface SoundOptions {
  /** Seconds into the sound at which to start. */
  position?: number;
  /** Seconds in which it rises from silence. */
  fadeIn?: number;
  /** Makes the player without starting it. */
  paused?: boolean;
  /** 0 is silent, and 1, the default, is as it was made. */
  volume?: number;
  /** From −1, left, to 1, right. */
  pan?: number;
  /** 2 is twice as fast and an octave higher. From 1/16 to 8. */
  speed?: number;
  /** Whether it goes back to `loopStart` at `loopEnd`, with no gap. With neither, an Ogg's loop tags hold. */
  loop?: boolean;
  /** In seconds. What comes before it is an intro, played once. */
  loopStart?: number;
  /** In seconds. It is the sound's end unless given. */
  loopEnd?: number;
  /** The name of the bus to play it through. */
  bus?: string;
  /** Where the sound is, which pans and fades it by `game.audio.listener`. */
  place?: Point;
  /** Scales it so that its loudest sample is full scale. */
  normalize?: boolean;
}

const SPEED_RANGE: Range = [1, 1 / 16, 8];
const SHORTEST_LOOP = 0.001;

/** One playing of a sound. All that it tells follows from the ticks, so it is the same in every replay. */
export class SoundPlayer extends Strip {
  /** What it plays. */
  readonly sound: Sound;
  /** 2 is twice as fast and an octave higher. From 1/16 to 8. */
  speed: number;
  /** Whether it goes back to `loopStart` at `loopEnd`, with no gap. With neither, an Ogg's loop tags hold. */
  loop: boolean;
  /** In seconds. What comes before it is an intro, played once. If undefined, it is a song's loop point, or 0. */
  loopStart: number | undefined;
  /** In seconds. If undefined, it is the sound's end. */
  loopEnd: number | undefined;
  /** The name of the bus that it plays through. */
  bus: string;
  /** Where the sound is, which pans and fades it by `game.audio.listener`. A moving object is followed. */
  place: Point | undefined;
  /** Whether the sound is scaled so that its loudest sample is full scale. */
  normalize: boolean;

  /** @internal */
  locked = false;

  private readonly audio: GameAudio;
  private readonly id: number;
  /** The position in the mixer's frames, in which ticks at true speed add up exactly. It is infinite at the end. */
  private frame = 0;
  private since = 0;
  private from = 0;
  /** How far it has faded in, apart from its volume. */
  private readonly presence = new Fade(1);
  private isStopping = false;
  private isCrossFading = false;

  /** @internal */
  constructor(audio: GameAudio, id: number, sound: Sound, options: SoundOptions) {
    super();
    this.audio = audio;
    this.id = id;
    this.sound = sound;
    this.volume = options.volume ?? 1;
    this.pan = options.pan ?? 0;
    this.speed = options.speed ?? 1;
    this.loop = options.loop ?? false;
    this.loopStart = options.loopStart;
    this.loopEnd = options.loopEnd;
    this.bus = options.bus ?? MASTER;
    this.place = options.place;
    this.normalize = options.normalize ?? false;

    this.seek(options.position ?? 0);
    if (!options.paused) this.play(options.fadeIn);
  }

  /** False once it has ended, and while it is paused or stopped. */
  get playing(): boolean {
    return this.audio.playing.has(this);
  }

  /** Seconds into the sound, at the start of this tick. */
  get position(): number {
    return Math.min(this.frame / SAMPLE_RATE, this.sound.duration);
  }

  /** Goes on from where it is, or from the start if it has ended. It may fade in over some seconds. */
  play(fadeSeconds = 0): void {
    if (!this.playing) {
      this.seek(this.position < this.sound.duration ? this.position : 0);
      this.presence.to(0);
      this.audio.admit(this);
    }
    this.isStopping = false;
    this.isCrossFading = false;
    this.presence.to(1, fadeSeconds);
  }

  /** Falls silent, and keeps its place. */
  pause(): void {
    this.audio.playing.delete(this);
  }

  /** Falls silent, at once or over some seconds, and goes back to the start. */
  stop(fadeSeconds = 0): void {
    this.isStopping = true;
    this.isCrossFading = false;
    this.presence.to(0, this.playing ? fadeSeconds : 0);
    if (this.presence.isMoving) return;

    this.pause();
    this.rewind();
  }

  /** Jumps to some seconds into the sound. */
  seek(seconds: number): void {
    this.from = inRange(seconds, [0, 0, this.sound.duration]);
    this.frame = this.from * SAMPLE_RATE;
    this.since = this.audio.tick;
  }

  /** Jumps to the start. */
  rewind(): void {
    this.seek(0);
  }

  /**
   * Fades out while another sound fades in, at an even loudness, and gives the new player. That has this
   * one's bus, volume and `loop` unless the options say otherwise.
   *
   * @example
   * music = music.crossFadeTo(game.assets.sound("boss"), 2);
   */
  crossFadeTo(sound: Sound, seconds: number, options: SoundOptions = {}): SoundPlayer {
    const { bus, volume, loop } = this;
    const next = this.audio.play(sound, { bus, volume, loop, ...options, fadeIn: seconds });
    this.stop(seconds);
    this.isCrossFading = true;
    next.isCrossFading = true;
    return next;
  }

  /** @internal Moves on by one tick. */
  advance(): void {
    this.level.advance();
    this.presence.advance();
    this.frame += TICK_FRAMES * inRange(this.speed, SPEED_RANGE);

    const loop = this.loopStretch();
    if (this.isStopping && !this.presence.isMoving) this.stop();
    else if (loop && this.position >= loop[1]) {
      const [start, end] = [loop[0] * SAMPLE_RATE, loop[1] * SAMPLE_RATE];
      this.frame = start + (Math.max(this.frame - end, 0) % (end - start));
    } else if (this.position >= this.sound.duration) {
      this.frame = Infinity;
      this.pause();
    }
  }

  /** @internal */
  describe(): VoiceState {
    const { id, since, from, position, locked } = this;
    const strip = this.describeStrip();
    const heard = this.place && hearFrom(this.audio.listener, this.place);
    const presence = this.isCrossFading ? Math.sqrt(this.presence.value) : this.presence.value;

    return {
      id,
      since,
      from,
      position,
      locked,
      sound: this.sound.origin,
      bus: String(this.bus),
      volume: strip.volume * presence * (heard?.volume ?? 1),
      pan: inRange(strip.pan + (heard?.pan ?? 0), PAN_RANGE),
      effects: strip.effects,
      speed: inRange(this.speed, SPEED_RANGE),
      loop: this.loopStretch(),
      normalize: Boolean(this.normalize),
    };
  }

  private loopStretch(): VoiceState["loop"] {
    if (!this.loop) return undefined;

    const { sound } = this;
    const tagged = this.loopStart === undefined && this.loopEnd === undefined ? sound.taggedLoop : undefined;
    const end = inRange(this.loopEnd, [tagged?.[1] ?? sound.loopEnd, 0, sound.duration]);
    const start = inRange(this.loopStart, [tagged?.[0] ?? sound.loopStart, 0, end]);
    return end - start >= SHORTEST_LOOP ? [start, end] : undefined;
  }
}
