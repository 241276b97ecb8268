import type { Game, SoundPlayer } from "tortuga";
import { iris, type Scene, Scenes } from "tortuga/kit";
import { INK } from "./colors";
import type { Tuning } from "./tuning";

const IRIS_SECONDS = 0.83;
const MUSIC_VOLUME = 0.4;

/** What every scene shares: the tuning, the music, and the way to the next scene. */
export class Stage {
  readonly scenes: Scenes;
  music?: SoundPlayer;

  constructor(
    readonly game: Game,
    readonly tuning: Tuning,
    makeFirst: (stage: Stage) => Scene,
  ) {
    // Room for several effects to sound at once over the music.
    game.audio.bus("master").volume = 0.8;
    this.scenes = new Scenes(game, () => makeFirst(this));
  }

  /** The next scene is made once the iris is shut, so that its palette and music start unseen. */
  goTo(makeNext: () => Scene) {
    this.scenes.go(makeNext, iris({ seconds: IRIS_SECONDS, color: INK }));
    this.music?.stop(IRIS_SECONDS / 2);
  }

  playMusic(name: string, { loop = true } = {}) {
    const { audio, assets } = this.game;
    this.music?.stop(0.1);
    this.music = audio.play(assets.sound(name), { loop, volume: MUSIC_VOLUME });
  }
}
