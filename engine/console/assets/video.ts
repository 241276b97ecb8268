import type { GameAudio } from "../../audio/audio";
import { Sound } from "../../audio/sound";
import type { VideoData } from "./video-data";

/** A video of the wad. A `VideoPlayer` from "tortuga/video" plays it. */
export class Video {
  /** @internal */
  data!: VideoData;
  /** @internal */
  readonly sound: Sound = new Sound();
  /** @internal */
  readonly game: { readonly audio: GameAudio };
  private readonly name: string;

  /** @internal */
  constructor(name: string, game: Video["game"]) {
    this.name = name;
    this.game = game;
  }

  /** In pixels. */
  get width(): number {
    return this.data.width;
  }

  /** In pixels. */
  get height(): number {
    return this.data.height;
  }

  /** Frames a second. */
  get frameRate(): number {
    return this.data.frameRate;
  }

  /** In seconds. */
  get duration(): number {
    return this.data.frameCount / this.data.frameRate;
  }

  /** Whether the file has sound. */
  get hasSound(): boolean {
    return this.data.sound.type === "recording";
  }

  /** @internal */
  reload(data: VideoData): void {
    this.data = data;
    this.sound.reload(data.sound, { type: "asset", kind: "video", name: this.name });
  }
}
