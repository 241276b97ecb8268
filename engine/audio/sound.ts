import { durationOf, type Pcm, type SoundData, type SoundOrigin } from "./sound-data";

/** Something for `game.audio.play`: a recording, a sound effect, a song, or samples that the cart made. */
export class Sound {
  /** @internal */
  origin!: SoundOrigin;
  /** @internal The stretch that repeats unless a player says otherwise. */
  loopStart = 0;
  /** @internal */
  loopEnd = 0;
  /** @internal The stretch that its file names. It repeats only for a player that gives neither point. */
  taggedLoop: [start: number, end: number] | undefined;
  private seconds = 0;

  /** In seconds, until it has died away. */
  get duration(): number {
    return this.seconds;
  }

  /** @internal */
  reload(data: SoundData | Pcm, origin: SoundOrigin): this {
    this.origin = origin;
    this.seconds = durationOf(data);
    this.loopStart = data.type === "score" ? data.loopStart : 0;
    this.loopEnd = data.type === "score" ? data.loopEnd : this.seconds;
    this.taggedLoop =
      data.type === "recording" && data.loop
        ? [data.loop[0] / data.rate, data.loop[1] / data.rate]
        : undefined;
    return this;
  }
}
