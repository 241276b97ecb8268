import type { Game } from "tortuga";
import { Particles, type Scene, Scenes, type Skin, wipe } from "tortuga/kit";
import { DEEP, FOAM, GOLD, LAGOON, WHITE } from "./colors";
import type { Level } from "./rules";

/** What is kept from one visit to the next. */
interface Saved {
  volume: number;
  music: boolean;
  hints: boolean;
  /** The best score of each level that has been won, by its name. */
  best: Record<string, number | undefined>;
}

/** What every scene shares. */
export class App {
  readonly saved: Saved;
  readonly skin: Skin;
  readonly particles: Particles;
  readonly scenes: Scenes;

  constructor(
    readonly game: Game,
    firstScene: (app: App) => Scene,
  ) {
    const { assets } = game;
    const panel = assets.sprite("panel");

    this.skin = {
      panel: panel.frame("panel"),
      button: panel.frame("button"),
      highlight: panel.frame("highlight"),
      padding: 8,
      colors: { text: WHITE, dim: LAGOON, highlight: GOLD },
      styles: { gold: { color: GOLD }, foam: { color: FOAM } },
      sounds: {
        move: assets.sound("tick"),
        select: assets.sound("select"),
        back: assets.sound("back"),
        refuse: assets.sound("refuse"),
        type: assets.sound("tick"),
      },
    };

    this.saved = { volume: 0.8, music: true, hints: true, best: {}, ...game.storage.get("saved", {}) };
    this.setVolumes();

    this.particles = new Particles(game);
    this.scenes = new Scenes(game, () => firstScene(this));
  }

  get levels(): readonly Level[] {
    return this.game.assets.data("levels");
  }

  save(changes: Partial<Saved>) {
    this.game.storage.set("saved", Object.assign(this.saved, changes));
    this.setVolumes();
  }

  /** Leaves every scene for another, behind a wave. */
  goTo(makeScene: (app: App) => Scene) {
    this.scenes.go(() => makeScene(this), wipe({ direction: "down", color: DEEP }));
  }

  private setVolumes() {
    this.game.volume = this.saved.volume;
    this.game.audio.bus("music").volume = this.saved.music ? 1 : 0;
  }
}
