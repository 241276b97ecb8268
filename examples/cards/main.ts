import { defineCart } from "tortuga";
import { App } from "./code/app";
import { titleScene } from "./code/title";

// High Tide, a game of patience for mouse, touch, keys and gamepad.
//
// Where to go next:
//   assets/levels.yaml  how the cards are laid out
//   code/rules.ts       which card goes on which, and what it scores
//   code/play.ts        dragging, dealing and undo
//   code/menus.ts       the options, and the end of a level
export default defineCart((game) => {
  const { scenes, particles } = new App(game, titleScene);

  // Fingers touch the cards themselves, so no direction pad is needed.
  game.touchControls = false;

  return {
    // Runs 60 times a second.
    update() {
      scenes.update();
      particles.update();
    },

    // Runs after each update.
    render() {
      scenes.draw();
      particles.draw();
    },
  };
});
