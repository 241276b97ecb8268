import { type Game, Texture } from "tortuga";
import { GOLD, INK, WHITE } from "./colors";
import type { World } from "./world";

/** The score and messages. They lie on a texture, which is drawn again only when they change. */
export class Hud {
  private readonly texture: Texture;
  private shown = "";
  private hasMoved = false;

  constructor(private readonly game: Game) {
    this.texture = new Texture(game.screen.width, game.screen.height);
    game.pipeline.add(this.texture);
  }

  show(world: World) {
    this.hasMoved ||= world.turtle.velocity.x !== 0;

    const state = `${world.score} ${world.won} ${this.hasMoved}`;
    if (state !== this.shown) this.redraw(world);
    this.shown = state;
  }

  private redraw({ score, coins, won }: World) {
    const { texture, game } = this;
    texture.clear();
    texture.draw(game.assets.sprite("coin").frame(), 5, 5);
    this.print(`${score}/${coins.length}`, 20, 6, WHITE);

    if (won) {
      this.printCentered(score === coins.length ? "Every coin! Turtally awesome." : "You made it!", 26, GOLD);
      this.printCentered(`Best: ${game.storage.get("best", 0)} coins`, 40, WHITE);
      this.printCentered("Press Enter to play again", 54, WHITE);
    } else if (!this.hasMoved) {
      const hint = "Arrows to run, Z to jump";
      this.print(hint, texture.width - texture.measureText(hint).width - 6, 6, WHITE);
    }
  }

  private printCentered(text: string, y: number, color: number) {
    this.print(text, (this.texture.width - this.texture.measureText(text).width) / 2, y, color);
  }

  /** With an outline, so that it reads against anything. */
  private print(text: string, x: number, y: number, color: number) {
    for (const down of [-1, 0, 1]) {
      for (const across of [-1, 0, 1]) this.texture.print(text, x + across, y + down, INK);
    }
    this.texture.print(text, x, y, color);
  }
}
