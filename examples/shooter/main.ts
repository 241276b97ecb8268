import { defineCart } from "tortuga";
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

  let scene: Title | Battle = new Title(game, stage);
  let paused = false;

  function togglePause() {
    paused = !paused;
    stage.pauseMusic(paused);
    stage.play("blip");
  }

  function followMenus() {
    const start = input.justPressed("start");

    if (scene instanceof Title) {
      if (start || input.justPressed("primary")) scene = new Battle(game, stage, TUNING);
    } else if (!scene.outcome) {
      if (start) togglePause();
    } else if (start && scene.showsEnding) {
      scene = new Title(game, stage);
    }
  }

  return {
    update() {
      followMenus();
      if (paused) return;

      scene.update();
      stage.update();
    },

    render() {
      stage.draw();
      scene.draw();
      if (scene instanceof Title) return;

      drawHud(game, scene);
      if (paused) drawPause(game);
      if (scene.showsEnding) drawEnding(game, scene);
    },
  };
});
