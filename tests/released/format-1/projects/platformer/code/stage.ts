import type { Game, SoundPlayer } from "tortuga";
import { INK } from "./colors";
import type { Tuning } from "./tuning";

/** One screen of the game: the title, a level or an ending. */
export interface Scene {
  update(): void;
  draw(): void;
}

const IRIS_TICKS = 24;
const MUSIC_VOLUME = 0.4;

/** Shows one scene at a time, with its music. An iris closes and opens between scenes. */
export class Stage {
  music?: SoundPlayer;

  private scene: Scene;
  private makeNext?: () => Scene;
  /** From 0, wide open, to IRIS_TICKS, shut. */
  private iris = 0;

  constructor(
    readonly game: Game,
    readonly tuning: Tuning,
    makeFirst: (stage: Stage) => Scene,
  ) {
    // Room for several effects to sound at once over the music.
    game.audio.bus("master").volume = 0.8;
    this.scene = makeFirst(this);
  }

  /** The next scene is made once the iris is shut, so that its palette and music start unseen. */
  goTo(makeNext: () => Scene) {
    this.makeNext = makeNext;
    this.music?.stop(IRIS_TICKS / 60);
  }

  playMusic(name: string, { loop = true } = {}) {
    const { audio, assets } = this.game;
    this.music?.stop(0.1);
    this.music = audio.play(assets.sound(name), { loop, volume: MUSIC_VOLUME });
  }

  update() {
    if (!this.makeNext) {
      this.iris = Math.max(this.iris - 1, 0);
      this.scene.update();
    } else if (++this.iris >= IRIS_TICKS) {
      this.scene = this.makeNext();
      this.makeNext = undefined;
    }
  }

  draw() {
    this.scene.draw();
    if (this.iris === 0) return;

    // A ring round the whole screen, which thickens inwards.
    const { screen } = this.game;
    const radius = Math.hypot(screen.width, screen.height) / 2 + 2;
    const width = ((radius + 1) * this.iris) / IRIS_TICKS;
    screen.ellipse(screen.width / 2, screen.height / 2, radius, radius, INK, { width });
  }
}
