import type { Point } from "tortuga";
import type { Scene } from "tortuga/kit";
import { GOLD, WHITE } from "./colors";
import { readControls } from "./controls";
import { gameOverScene, winScene } from "./endings";
import { drawHud } from "./hud";
import { LEVELS } from "./levels";
import { pauseScene } from "./pause";
import { POINTS, Progress } from "./progress";
import type { Stage } from "./stage";
import { printCentered, printHeadline } from "./text";
import { World } from "./world";

const INTRO_TICKS = 170;
const HURT_TICKS = 70;
const CHEER_TICKS = 190;

/** The level that Play from here chose in the map editor, if it chose one. */
export function chosenLevelScene(stage: Stage): Scene | undefined {
  const start = stage.game.startPlace;
  const level = LEVELS.findIndex(({ map }) => map === start?.map);
  return level < 0 ? undefined : playScene(stage, new Progress(stage.tuning, level), start);
}

/** Plays one level, from its name to its flag or the last life. */
export function playScene(stage: Stage, progress: Progress, start?: Point): Scene {
  const { game, tuning } = stage;
  const world = new World(game, tuning, progress, start);
  const { level, turtle } = world;

  stage.playMusic(level.song);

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
    if (turtle.state === "cheering") {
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
      if (game.input.justPressed("start") && turtle.state === "playing") {
        stage.scenes.push(() => pauseScene(stage, world));
        return;
      }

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
