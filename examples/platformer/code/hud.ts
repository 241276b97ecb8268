import { GOLD, INK, WHITE } from "./colors";
import type { World } from "./world";

/** Lives, coins and the score. */
export function drawHud({ game, progress, coinsTaken, coinCount, hasEveryCoin }: World) {
  const { screen, assets } = game;

  screen.draw(assets.sprite("heart").frame(), 4, 4);
  screen.print(`${progress.lives}`, 19, 4, WHITE, { outline: INK });

  screen.draw(assets.sprite("coin").frame(), 36, 4);
  screen.print(`${coinsTaken}/${coinCount}`, 51, 4, hasEveryCoin ? GOLD : WHITE, { outline: INK });

  const score = `${progress.score}`.padStart(5, "0");
  screen.print(score, screen.width - 5, 4, WHITE, { align: "right", outline: INK });
}
