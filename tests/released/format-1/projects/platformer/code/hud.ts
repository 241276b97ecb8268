import { Surface } from "tortuga";
import { GOLD, INK, WHITE } from "./colors";
import type { World } from "./world";

/** Lives, coins and the score. They lie on a surface of their own, written again only when they change. */
export class Hud {
  private readonly strip: Surface;
  private shown = "";

  constructor(private readonly world: World) {
    this.strip = new Surface(world.game.screen.width, 16);
  }

  draw() {
    const { game, progress, coinsTaken } = this.world;
    const state = `${progress.lives} ${coinsTaken} ${progress.score}`;
    if (state !== this.shown) this.write();
    this.shown = state;

    game.screen.draw(this.strip, 0, 0);
  }

  private write() {
    const { strip } = this;
    const { game, progress, coinsTaken, coinCount, hasEveryCoin } = this.world;
    strip.clear();

    strip.draw(game.assets.sprite("heart").frame(), 4, 4);
    strip.print(`${progress.lives}`, 19, 4, WHITE, { outline: INK });

    strip.draw(game.assets.sprite("coin").frame(), 36, 4);
    strip.print(`${coinsTaken}/${coinCount}`, 51, 4, hasEveryCoin ? GOLD : WHITE, { outline: INK });

    const score = `${progress.score}`.padStart(5, "0");
    strip.print(score, strip.width - 5, 4, WHITE, { align: "right", outline: INK });
  }
}
