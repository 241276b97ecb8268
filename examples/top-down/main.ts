import { defineCart } from "tortuga";
import { drawHud } from "./code/hud";
import { TextBox } from "./code/text-box";
import type { Tuning } from "./code/tuning";
import { World } from "./code/world";

// Change a number, and feel it in the game.
const TUNING: Tuning = {
  // In pixels a tick. 60 ticks are a second.
  walkSpeed: 1.5,
  // How near the hero must be to talk to something, in pixels.
  reach: 10,
  lettersPerTick: 1,
};

export default defineCart((game) => {
  const textBox = new TextBox(game, TUNING);
  const world = new World(game, textBox, TUNING);

  return {
    // Runs 60 times a second. The world waits while someone is talking.
    update() {
      if (textBox.isOpen) textBox.update();
      else world.update();
    },

    // Runs after each update.
    render() {
      world.draw();
      drawHud(game, world);
      if (textBox.isOpen) textBox.draw();
    },
  };
});
