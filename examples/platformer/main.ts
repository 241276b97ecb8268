import { defineCart } from "tortuga";
import { chosenLevelScene } from "./code/play";
import { Stage } from "./code/stage";
import { titleScene } from "./code/title";
import type { Tuning } from "./code/tuning";

// Change a number, and feel it in the game.
// Speeds are in pixels a tick.
const TUNING: Tuning = {
  runSpeed: 1.8,
  acceleration: 0.2,
  jumpSpeed: 5.4,
  springSpeed: 7.6,
  gravity: 0.25,
  fallSpeed: 5,
  // Ticks left to jump after running off a ledge.
  coyoteTicks: 6,
  // Ticks that a jump pressed too early is kept.
  bufferTicks: 7,
  lives: 5,
  // From 1 to 4. Start at the level you are editing.
  firstLevel: 1,
};

// Where to go next:
//   assets/levels    the maps, to paint and to fill
//   code/turtle.ts   how the turtle moves
//   code/enemies.ts  crabs, gulls, bats and fish
//   code/levels.ts   the list of levels
export default defineCart((game) => {
  const { scenes } = new Stage(game, TUNING, (stage) => chosenLevelScene(stage) ?? titleScene(stage));

  return {
    // Runs 60 times a second.
    update() {
      scenes.update();
    },

    // Runs after each update.
    render() {
      scenes.draw();
    },
  };
});
