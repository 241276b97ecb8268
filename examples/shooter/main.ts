import { defineCart } from "tortuga";
import { fade, type Scene, Scenes } from "tortuga/kit";
import { Battle } from "./code/battle";
import { drawHud } from "./code/hud";
import { drawEnding, drawPause } from "./code/panels";
import { Stage } from "./code/stage";
import { Title } from "./code/title";
import type { Tuning } from "./code/tuning";

// Change a number, and feel it in the game.
// Speeds are in pixels a tick, and 60 ticks are a second.
const TUNING: Tuning = {
  shipSpeed: 2,
  // Only the middle of the ship can be hit.
  shipRadius: 2,
  lives: 3,
  novas: 2,
  // How long nothing can hurt a ship that has just been hit.
  safeTicks: 150,
  ticksBetweenShots: 9,
  shotSpeed: 6,
  novaDamage: 12,
  // These multiply the speed of every enemy bullet, and the health of every enemy.
  bulletSpeed: 1,
  enemyHealth: 1,
  // So many kills without being hit raise the score's multiplier by one.
  killsForMultiplier: 15,
  // 0 turns the shaking off.
  shake: 1,
  // From 1 to 7, to try a later wave. The last is the boss.
  firstWave: 1,
};

export default defineCart((game) => {
  const { input } = game;
  const stage = new Stage(game, TUNING);

  function titleScene(): Scene {
    const title = new Title(game, stage);
    return {
      update() {
        if (input.justPressed("start") || input.justPressed("primary")) scenes.go(battleScene);
        else title.update();
        stage.update();
      },
      draw: () => stage.draw(() => title.draw()),
    };
  }

  function battleScene(): Scene {
    const battle = new Battle(game, stage, TUNING);
    return {
      update() {
        battle.update();
        stage.update();
        if (!input.justPressed("start")) return;

        if (!battle.outcome) scenes.push(pauseScene);
        else if (battle.showsEnding) scenes.go(titleScene, fade());
      },
      draw() {
        stage.draw(() => battle.draw());
        drawHud(game, battle);
        if (battle.showsEnding) drawEnding(game, battle);
      },
    };
  }

  function pauseScene(): Scene {
    stage.pauseMusic(true);
    return {
      isOverlay: true,
      update() {
        if (input.justPressed("start")) scenes.pop();
      },
      draw: () => drawPause(game),
      leave: () => stage.pauseMusic(false),
    };
  }

  const scenes = new Scenes(game, titleScene);
  return { update: () => scenes.update(), render: () => scenes.draw() };
});
