import { defineCart } from "tortuga";
import { drawBackdrop } from "./backdrop";
import { Hud } from "./hud";
import { World } from "./world";

// Change a number, and feel it in the game.
// Speeds are in pixels a tick.
const TUNING = {
  runSpeed: 1.8,
  acceleration: 0.2,
  jumpSpeed: 5.4,
  gravity: 0.25,
  fallSpeed: 5,
  // Ticks left to jump after running off a ledge.
  coyoteTicks: 6,
  // Ticks that a jump pressed too early is kept.
  bufferTicks: 7,
};

export default defineCart((game) => {
  const hud = new Hud(game);
  let world = new World(game, TUNING);

  return {
    // Runs 60 times a second.
    update() {
      world.update();

      if (world.won && game.input.justPressed("start")) {
        world = new World(game, TUNING);
      }
    },

    // Runs after each update.
    render() {
      drawBackdrop(game, world.camera);
      world.draw();
      hud.show(world);
    },
  };
});
