import type { Scene } from "tortuga/kit";
import { GOLD, WHITE } from "./colors";
import type { Stage } from "./stage";
import { drawPanel, printCentered, printHeadline } from "./text";
import { titleScene } from "./title";
import type { World } from "./world";

/** It lies over the level, which stands still beneath it. */
export function pauseScene(stage: Stage, world: World): Scene {
  const { game, progress } = world;

  world.play("select");
  stage.music?.pause();

  return {
    isOverlay: true,

    update() {
      if (game.input.justPressed("start")) {
        world.play("select");
        stage.music?.play();
        stage.scenes.pop();
      } else if (game.input.justPressed("secondary")) {
        progress.saveBest(game);
        stage.goTo(() => titleScene(stage));
      }
    },

    draw() {
      drawPanel(game, 46, 80);
      printHeadline(game, "Paused", 56, WHITE);
      printCentered(game, "← → run    Z jump    ↓ drop through", 88, WHITE);
      printCentered(game, "Enter: go on    X: give up", 104, GOLD);
    },
  };
}
