import type { Game } from "tortuga";
import { GOLD, INK, SAND, WHITE } from "./colors";

/** With an outline, so that it reads against anything. */
export function printCentered({ screen }: Game, text: string, y: number, color: number) {
  screen.print(text, screen.width / 2, y, color, { align: "center", outline: INK });
}

export function printPrompt(game: Game, text: string, y: number) {
  printCentered(game, text, y, game.tick % 50 < 25 ? GOLD : WHITE);
}

/** Large letters with a shadow, which bob like a wave. */
export function printHeadline({ screen, time }: Game, text: string, y: number, color: number) {
  const wave = (index: number) => ({ y: Math.round(Math.sin(time * 4 - index * 0.7)) });
  screen.print(`[wave]${text}`, screen.width / 2, y, color, {
    align: "center",
    scale: 2,
    outline: INK,
    styles: { wave },
  });
}

/** A dark card for words to stand on. */
export function drawPanel({ screen }: Game, y: number, height: number) {
  screen.fillRoundedRect(20, y, screen.width - 40, height, 6, INK);
  screen.roundedRect(22, y + 2, screen.width - 44, height - 4, 4, SAND);
}
