import type { Game, Surface } from "tortuga";
import { type Battle, POINTS_FOR_A_LIFE } from "./battle";
import { BLUE, BRIGHT, GREEN, INK, RAINBOW, RED, SILVER, SLATE, WHITE, YELLOW } from "./colors";
import { CONTROLS, drawGems, printCentered } from "./hud";
import { GIFTS } from "./pickup";
import { bestScore } from "./score";

export function drawPause({ screen, assets }: Game) {
  drawPanel(screen, 276, 104);
  printCentered(screen, "Paused", 76, BLUE + BRIGHT, 2);

  Object.entries(GIFTS).forEach(([name, { label, hue }], index) => {
    const x = 42 + index * 63;
    screen.draw(assets.sprite("pickup").frame(name), x, 106);
    screen.print(label, x + 18, 108, hue + BRIGHT);
  });

  printCentered(screen, "A nova wipes out every bullet.", 132, WHITE);
  printCentered(screen, CONTROLS, 150, SILVER);
}

export function drawEnding(game: Game, { outcome, score, director, ship }: Battle) {
  const { screen } = game;
  drawPanel(screen, 216, 132);

  if (outcome === "won") {
    printCentered(screen, "You win!", 62, GREEN + BRIGHT, 2);
    printCentered(screen, "The sky has its colours back.", 87, WHITE);
    printCentered(screen, `Bonus for lives: ${ship.lives} × ${POINTS_FOR_A_LIFE}`, 118, SILVER);
  } else {
    printCentered(screen, "Game over", 62, RED + BRIGHT, 2);
    printCentered(screen, "The Prism keeps its prize, for now.", 87, WHITE);
    printCentered(screen, `You reached ${director.wave.name}`, 118, SILVER);
  }

  drawGems(game, director.index, 103);
  printCentered(screen, `Score ${score.points}`, 134, WHITE);
  printCentered(
    screen,
    score.isNewBest ? "A new best!" : `Best ${bestScore(game.storage)}`,
    146,
    YELLOW + BRIGHT,
  );
  printCentered(screen, "Press Enter", 167, game.tick % 60 < 40 ? WHITE : SLATE);
}

/** A box in the middle of the screen, with a rainbow along its top and bottom. */
function drawPanel(screen: Surface, width: number, height: number) {
  const left = (screen.width - width) / 2;
  const top = (screen.height - height) / 2;
  screen.fillRect(left, top, width, height, INK);
  screen.rect(left, top, width, height, SLATE);

  const stripe = width / RAINBOW.length;
  RAINBOW.forEach((hue, index) => {
    screen.fillRect(left + index * stripe, top, stripe, 2, hue + BRIGHT);
    screen.fillRect(left + index * stripe, top + height - 2, stripe, 2, hue + BRIGHT);
  });
}
