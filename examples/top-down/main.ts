import { defineCart } from "tortuga";
import { Dialogue } from "tortuga/kit";
import { GOLD, WHITE } from "./code/colors";
import { drawHud } from "./code/hud";
import type { Tuning } from "./code/tuning";
import { World } from "./code/world";

// Change a number, and feel it in the game.
const TUNING: Tuning = {
  // In pixels a tick. 60 ticks are a second.
  walkSpeed: 1.5,
  // How near the hero must be to talk to something, in pixels.
  reach: 10,
  lettersPerSecond: 60,
};

export default defineCart((game) => {
  const skin = {
    panel: game.assets.sprite("panel"),
    padding: 10,
    colors: { text: WHITE, highlight: GOLD },
    sounds: { type: game.assets.sound("talk") },
  };
  const dialogue = new Dialogue(game, () => ({ skin, speed: TUNING.lettersPerSecond }));
  const world = new World(game, dialogue, TUNING);

  return {
    // Runs 60 times a second. The world waits while someone is talking.
    update() {
      dialogue.update();
      if (!dialogue.isOpen) world.update();
    },

    // Runs after each update.
    render() {
      world.draw();
      drawHud(game, world);
      dialogue.draw();
    },
  };
});
