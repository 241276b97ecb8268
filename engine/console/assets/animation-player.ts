import { TICKS_PER_SECOND, TIME_SLACK } from "../../base/clock";
import type { AnimationData, AnimationMode, Slice } from "../../base/game-data";
import type { Surface } from "../../graphics/surface";
import { wrapIndex } from "./frame-numbers";
import type { Sprite } from "./sprite";

/** How `AnimationPlayer.play` plays an animation. */
export interface AnimationOptions {
  /** How it goes on after its last frame, in place of the mode and repeat count in the sprite's file. */
  mode?: AnimationMode;
  /** Whether it starts from its last frame and goes backwards, in place of what the file says. */
  reverse?: boolean;
  /** How many passes it makes before it is `finished`, or 0 for ever. Each way of a ping-pong is one. */
  repeat?: number;
}

/**
 * Plays a sprite's animations at the durations in its file. Give each actor its own: they share pixels.
 *
 * @example
 * const hero = new AnimationPlayer(game.assets.sprite("hero"));
 * // In update:
 * hero.play(moving ? "run" : "idle");
 * hero.update();
 * // In render:
 * game.screen.draw(hero.frame, x, y);
 */
export class AnimationPlayer {
  /** The sprite that it plays. */
  readonly sprite: Sprite;
  /** How fast it plays: 1 as drawn, 2 twice as fast, 0 not at all. */
  speed = 1;
  /**
   * Called by `update` when the animation finishes, or when one that plays for ever starts over:
   * once, however often it did so. `player` tells clones apart.
   */
  onEnd: ((animation: string, player: AnimationPlayer) => void) | undefined;

  private name = "";
  private options: AnimationOptions = {};
  /** The place in one round of the animation. A ping-pong's round is there and back. */
  private step = 0;
  private roundsDone = 0;
  private secondsInStep = 0;
  private stopped = false;
  private ended = false;

  /** Starts on the named animation, or else the sprite's first. */
  constructor(sprite: Sprite, animation?: string, options?: AnimationOptions) {
    if (!sprite?.animation) throw new TypeError('AnimationPlayer takes a game.assets.sprite("name").');

    this.sprite = sprite;
    this.switchTo(animation ?? sprite.animations[0], options);
  }

  /** The name of the animation that is playing. */
  get animation(): string {
    return this.name;
  }

  /** The frame to draw now. */
  get frame(): Surface {
    return this.sprite.frame(this.name, this.frameIndex);
  }

  /** Which frame shows, from 0. Set it to jump to the start of a frame. */
  get frameIndex(): number {
    return this.frameAt(this.step, this.data);
  }

  set frameIndex(index: number) {
    if (this.ended) this.roundsDone = 0;
    this.step = this.frameAt(wrapIndex(index, this.data.frames.length), this.data);
    this.secondsInStep = 0;
    this.ended = false;
  }

  /** Whether `pause` is holding it. */
  get paused(): boolean {
    return this.stopped;
  }

  /** Whether an animation that plays once, or so many times, is over. The frame that it ended on stays. */
  get finished(): boolean {
    return this.ended;
  }

  /**
   * Starts another animation, or `ALL_FRAMES`. Naming the one that is playing does nothing, so call it in
   * every tick.
   *
   * @example
   * door.play("open", { reverse: true, mode: "once" });
   */
  play(animation: string, options?: AnimationOptions): void {
    if (animation !== this.name) this.switchTo(animation, options);
  }

  /** Holds the frame until `resume`, `restart`, or `play` of another animation. */
  pause(): void {
    this.stopped = true;
  }

  /** Carries on from where it was paused. */
  resume(): void {
    this.stopped = false;
  }

  /** Plays the animation from its start. */
  restart(): void {
    this.step = 0;
    this.roundsDone = 0;
    this.secondsInStep = 0;
    this.ended = false;
    this.stopped = false;
  }

  /** A player at the same moment, with the same `speed` and `onEnd`, that goes its own way. No pixels are copied. */
  clone(): AnimationPlayer {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  /** One of the sprite's slices as it is in the frame that shows, or undefined if that frame does not have it. */
  slice(name: string): Slice | undefined {
    return this.sprite.slice(name, (this.data.start ?? 0) + this.frameIndex);
  }

  /** Moves on by one tick, or by so many seconds. Call it from the cart's `update`. */
  update(seconds: number = 1 / TICKS_PER_SECOND): void {
    const elapsed = seconds * this.speed;
    if (this.stopped || this.ended || !(elapsed > 0 && Number.isFinite(elapsed))) return;

    this.secondsInStep += elapsed;
    if (this.takeSteps()) this.onEnd?.(this.name, this);
  }

  private switchTo(animation: string, options: AnimationOptions = {}): void {
    this.name = this.sprite.animation(animation).name;
    this.options = options;
    this.restart();
  }

  /** Says whether it reached the end. */
  private takeSteps(): boolean {
    let reachedEnd = false;

    while (this.secondsInStep + TIME_SLACK >= this.durationAt(this.step)) {
      this.secondsInStep -= this.durationAt(this.step);
      this.ended = this.stepsLeft <= 0;
      if (this.ended) return true;

      if (++this.step < this.stepCount) continue;

      reachedEnd = this.stepsLeft === Infinity;
      this.startNextRound();
    }
    return reachedEnd;
  }

  /** Skips whole rounds at once, so a long update takes no longer than a short one. */
  private startNextRound(): void {
    this.step = 0;
    this.roundsDone++;

    const [seconds, round] = [this.secondsInStep + TIME_SLACK, this.roundDuration];
    const skipped = Math.floor(seconds / round);
    const left = Math.floor(this.stepsLeft / this.stepCount);
    if (left < Infinity) this.roundsDone += Math.min(skipped, left);

    // Time beyond the last round stays, to carry the animation to its end.
    if (skipped <= left) this.secondsInStep = (seconds % round) - TIME_SLACK;
  }

  // The sprite may be edited at any time, so nothing about its frames is remembered.
  private get data(): AnimationData {
    return this.sprite.animation(this.name);
  }

  private get mode(): AnimationMode {
    return this.options.mode ?? this.data.mode;
  }

  private get stepsLeft(): number {
    const { options, data, mode } = this;
    const passes = options.repeat ?? (mode === "once" ? 1 : options.mode ? 0 : data.repeat);
    if (!(passes && passes >= 1)) return Infinity;

    // A ping-pong's passes share the frames at which they turn.
    const count = data.frames.length;
    const shared = mode === "pingpong" && count > 1 ? 1 : 0;
    const lastStep = Math.floor(passes) * (count - shared) + shared - 1;
    return lastStep - this.roundsDone * this.stepCount - this.step;
  }

  private get stepCount(): number {
    return this.stepCountOf(this.data);
  }

  private get roundDuration(): number {
    let seconds = 0;
    for (let step = 0; step < this.stepCount; step++) seconds += this.durationAt(step);
    return seconds;
  }

  private durationAt(step: number): number {
    const { data } = this;
    return data.frames[this.frameAt(step, data)].duration;
  }

  private stepCountOf({ frames, mode }: AnimationData): number {
    return (this.options.mode ?? mode) === "pingpong" ? Math.max(2 * frames.length - 2, 1) : frames.length;
  }

  /** It runs for every actor in every tick, so the animation is looked up once, by the caller. */
  private frameAt(step: number, data: AnimationData): number {
    const last = data.frames.length - 1;
    const within = Math.min(step, this.stepCountOf(data) - 1);
    const forward = within > last ? 2 * last - within : within;
    return (this.options.reverse ?? data.reverse) ? last - forward : forward;
  }
}
