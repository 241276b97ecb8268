import { GOLD, WHITE } from "./colors";
import { readControls } from "./controls";
import { gameOverScene, winScene } from "./endings";
import { drawHud } from "./hud";
import { LEVELS } from "./levels";
import { POINTS, type Progress } from "./progress";
import type { Scene, Stage } from "./stage";
import { drawPanel, printCentered, printHeadline } from "./text";
import { titleScene } from "./title";
import { World } from "./world";

const INTRO_TICKS = 170;
const HURT_TICKS = 70;
const CHEER_TICKS = 190;

/** Plays one level, from its name to its flag or the last life. */
export function playScene(stage: Stage, progress: Progress): Scene {
  const { game, tuning } = stage;
  const world = new World(game, tuning, progress);
  const { level, turtle } = world;
  let paused = false;

  stage.playMusic(level.song);

  function togglePause() {
    paused = !paused;
    world.play("select");
    if (paused) stage.music?.pause();
    else stage.music?.play();
  }

  function loseLife() {
    progress.lives--;
    if (progress.lives > 0) turtle.startAt(world.checkpoint);
    else stage.goTo(() => gameOverScene(stage, world));
  }

  function celebrate() {
    if (turtle.stateTicks === 0) stage.playMusic("clear", { loop: false });
    if (turtle.stateTicks < CHEER_TICKS) return;

    progress.saveBest(game);
    progress.level++;
    stage.goTo(() => (progress.level < LEVELS.length ? playScene(stage, progress) : winScene(stage, world)));
  }

  function drawMessage() {
    if (paused) {
      drawPanel(game, 46, 80);
      printHeadline(game, "Paused", 56, WHITE);
      printCentered(game, "← → run    Z jump    ↓ drop through", 88, WHITE);
      printCentered(game, "Enter: go on    X: give up", 104, GOLD);
    } else if (turtle.state === "cheering") {
      printHeadline(game, "Level clear!", 28, GOLD);
      const tally = `${world.coinsTaken} of ${world.coinCount} coins`;
      printCentered(game, world.hasEveryCoin ? `Every coin! +${POINTS.everyCoin}` : tally, 54, WHITE);
    } else if (world.ticks < INTRO_TICKS) {
      printHeadline(game, level.title, 22, GOLD);
      printCentered(game, level.hint, 46, WHITE);
    }
  }

  return {
    update() {
      if (game.input.justPressed("start") && turtle.state === "playing") togglePause();
      if (paused && game.input.justPressed("secondary")) {
        progress.saveBest(game);
        stage.goTo(() => titleScene(stage));
      }
      if (paused) return;

      world.update(readControls(game));
      if (turtle.state === "hurt" && turtle.stateTicks === HURT_TICKS) loseLife();
      if (turtle.state === "cheering") celebrate();
    },

    draw() {
      world.draw();
      drawMessage();
      drawHud(world);
    },
  };
}
