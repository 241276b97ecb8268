import type { Game, Surface } from "tortuga";
import type { Battle } from "./battle";
import { BRIGHT, INK, PALE, RAINBOW, RED, SILVER, SLATE, WHITE } from "./colors";
import type { Director } from "./director";
import type { Enemy } from "./enemy";
import { prism } from "./prism";

/** Animations in assets/icon.spr. */
const GEMS = ["red", "orange", "yellow", "green", "blue", "violet"];

export const CONTROLS = "Arrows: fly    Z: fire    X: nova    Enter: pause";

/** Centred, and with an outline so that it reads against anything. */
export function printCentered(screen: Surface, text: string, y: number, color: number, scale = 1) {
  screen.print(text, screen.width / 2, y, color, { align: "center", outline: INK, scale });
}

/** A gem for each colour, lit if it has been won back. */
export function drawGems({ screen, assets }: Game, won: number, y: number) {
  GEMS.forEach((gem, index) => {
    const picture = assets.sprite("icon").frame(index < won ? gem : "missing");
    screen.draw(picture, screen.width / 2 - 30 + index * 10, y);
  });
}

export function drawHud(game: Game, { ship, score, director, enemies, outcome }: Battle) {
  const { screen } = game;
  const icons = game.assets.sprite("icon");

  screen.print(String(score.points).padStart(6, "0"), 5, 3, WHITE, { outline: INK });
  if (score.multiplier > 1) {
    screen.print(`×${score.multiplier}`, 46, 3, RAINBOW[score.multiplier - 1] + BRIGHT, { outline: INK });
  }

  drawGems(game, director.index, 4);
  for (let life = 0; life < ship.lives; life++)
    screen.draw(icons.frame("life"), screen.width - 14 - life * 10, 4);
  for (let nova = 0; nova < ship.novas; nova++)
    screen.draw(icons.frame("nova"), screen.width - 14 - nova * 10, 15);

  const boss = enemies.find(({ kind }) => kind === prism);
  if (boss) drawHealth(screen, boss);
  if (director.ticks < 0 && !outcome) drawBanner(screen, director);
  if (director.index === 0 && director.ticks < 180)
    printCentered(screen, CONTROLS, screen.height - 14, SILVER);
}

function drawHealth(screen: Surface, boss: Enemy) {
  const width = 144;
  const left = (screen.width - width) / 2;
  screen.fillRect(left - 1, 15, width + 2, 6, INK);
  screen.fillRect(left, 16, width, 4, SLATE);

  for (let x = 0; x < (width * boss.health) / boss.fullHealth; x++) {
    const hue = RAINBOW[Math.floor((x / width) * RAINBOW.length)];
    screen.fillRect(left + x, 16, 1, 4, hue + BRIGHT);
  }
}

function drawBanner(screen: Surface, { wave, index, ticks, isLastWave }: Director) {
  const hue = isLastWave ? RED : wave.hue;
  const halfLine = Math.min(-ticks * 4, 80);

  printCentered(screen, isLastWave ? "WARNING" : `WAVE ${index + 1}`, 70, hue + PALE);
  printCentered(screen, wave.name, 82, hue + BRIGHT, 2);
  screen.fillRect(screen.width / 2 - halfLine, 107, halfLine * 2, 1, hue + BRIGHT);
}
