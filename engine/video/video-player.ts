import type { SoundPlayer } from "../audio/player";
import { Video } from "../console/assets/video";
import { Surface } from "../graphics/surface";
import { FrameDecoder, keyPictureOf, pictureOfFrame } from "./frame-decoder";

/** How to play a video. */
export interface VideoOptions {
  /** Makes the player without starting it. */
  paused?: boolean;
  /** Whether it starts again at its end. */
  loop?: boolean;
  /** 0 is silent, and 1, the default, is as it was made. */
  volume?: number;
  /** The name of the bus that its sound plays through. */
  bus?: string;
}

/**
 * Plays a video with its sound, starting at once. It keeps time by the ticks, so it needs no updating.
 *
 * @example
 * const intro = new VideoPlayer(game.assets.video("intro"));
 * // In render:
 * intro.draw(game.screen);
 */
export class VideoPlayer {
  /** What it plays, which has the size, the duration and the frame rate. */
  readonly video: Video;

  private readonly clock: SoundPlayer;
  private readonly surface = new Surface(1, 1, "rgba");
  private decoder?: FrameDecoder;

  /** It starts playing at once, unless it is `paused`. */
  constructor(video: Video, { paused, loop, volume, bus }: VideoOptions = {}) {
    if (!(video instanceof Video)) {
      throw new TypeError('A VideoPlayer needs a video, as in new VideoPlayer(game.assets.video("intro")).');
    }
    this.video = video;
    this.clock = video.game.audio.play(video.sound, { paused, loop, volume, bus });
    this.clock.locked = true;
  }

  /** False once it has ended, and while it is paused. */
  get playing(): boolean {
    return this.clock.playing;
  }

  /** Seconds into the video. */
  get position(): number {
    return this.clock.position;
  }

  /** Whether it starts again at its end. */
  get loop(): boolean {
    return this.clock.loop;
  }

  set loop(loop: boolean) {
    this.clock.loop = loop;
  }

  /** 0 is silent, and 1 is as it was made. */
  get volume(): number {
    return this.clock.volume;
  }

  set volume(volume: number) {
    this.clock.volume = volume;
  }

  /** The picture at `position`, in RGBA. It is always the same surface, so copy it to keep a picture. */
  get frame(): Surface {
    const { data } = this.video;
    if (this.decoder?.video !== data) this.decoder = new FrameDecoder(data);

    const picture = this.pictureAt(this.position);
    if (picture !== this.decoder.shown) {
      this.decoder.show(picture);
      this.surface.load(this.decoder.picture);
    }
    return this.surface;
  }

  /** Goes on from where it is, or from the start if it has ended. */
  play(): void {
    this.clock.play();
  }

  /** Holds the picture and falls silent. */
  pause(): void {
    this.clock.pause();
  }

  /** Jumps to the start. */
  rewind(): void {
    this.clock.rewind();
  }

  /** Jumps to exactly this time, which may mean decoding several pictures. */
  seek(seconds: number): void {
    this.clock.seek(seconds);
  }

  /** Jumps to the last key frame at or before this time, which means decoding only one. */
  seekFast(seconds: number): void {
    const { data } = this.video;
    const key = keyPictureOf(data, this.pictureAt(seconds));
    this.seek(data.pictures[key].frame / data.frameRate);
  }

  /** Draws the frame in the middle of a surface, as large as fits with its shape kept. It draws no bars. */
  draw(target: Surface): void {
    const { frame } = this;
    const scale = Math.min(target.width / frame.width, target.height / frame.height);
    const [x, y] = [(target.width - frame.width * scale) / 2, (target.height - frame.height * scale) / 2];
    target.draw(frame, target.camera.x + x, target.camera.y + y, {
      scale,
      smooth: !Number.isInteger(scale),
    });
  }

  private pictureAt(seconds: number): number {
    const { data } = this.video;
    return pictureOfFrame(data, Math.floor(seconds * data.frameRate + 1e-6));
  }
}
