import type { Scene } from "tortuga/kit";
import { GOLD, LIME, PINK, RED, WHITE } from "./colors";
import { confirmed, HANDS_OFF } from "./controls";
import { playScene } from "./play";
import { POINTS, Progress } from "./progress";
import type { Stage } from "./stage";
import { drawPanel, printCentered, printHeadline, printPrompt } from "./text";
import { titleScene } from "./title";
import type { World } from "./world";

/** Buttons wait this long, so that a last desperate jump does not skip the screen. */
const WAIT_TICKS = 45;

export function gameOverScene(stage: Stage, world: World): Scene {
  const { game, tuning, progress } = world;
  let ticks = 0;

  progress.saveBest(game);
  stage.playMusic("game-over", { loop: false });

  return {
    update() {
      if (++ticks < WAIT_TICKS) return;
      if (confirmed(game)) stage.goTo(() => playScene(stage, new Progress(tuning, progress.level)));
      if (game.input.justPressed("secondary")) stage.goTo(() => titleScene(stage));
    },

    draw() {
      world.draw();
      drawPanel(game, 28, 124);
      printHeadline(game, "Game over", 38, RED);
      game.screen.draw(game.assets.sprite("turtle").frame("hurt"), game.screen.width / 2 - 12, 68);
      printScore(world, 96);
      printPrompt(game, "Z: try this level again    X: title", 130);
    },
  };
}

export function winScene(stage: Stage, world: World): Scene {
  const { game, progress, camera } = world;
  const { random, screen } = game;
  const bonus = progress.lives * POINTS.spareLife;
  let ticks = 0;

  progress.score += bonus;
  progress.saveBest(game);
  stage.playMusic("theme");

  function launchFirework() {
    const place = camera.toWorld({ x: random.range(20, screen.width - 20), y: random.range(15, 80) });
    world.burst("confetti", place, { colors: [random.pick([GOLD, PINK, LIME, WHITE])] });
  }

  return {
    update() {
      world.update(HANDS_OFF);
      if (++ticks % 14 === 0) launchFirework();
      if (ticks >= WAIT_TICKS && confirmed(game)) stage.goTo(() => titleScene(stage));
    },

    draw() {
      world.draw();
      printHeadline(game, "Home at last!", 8, GOLD);
      printCentered(game, `Lives to spare: +${bonus}`, 34, WHITE);
      printScore(world, 47);
      printPrompt(game, "Thanks for playing! Press Z", 152);
    },
  };
}

function printScore({ game, progress }: World, y: number) {
  const best = progress.beatBest ? "A new best!" : `Best ${game.storage.get("best", 0)}`;
  printCentered(game, `Score ${progress.score}`, y, WHITE);
  printCentered(game, best, y + 13, GOLD);
}
