import { defineCart } from "tortuga";
import { Scenes } from "tortuga/kit";
import { App } from "./code/app";
import { chosenRoomScene, titleScene } from "./code/title";
import type { Tuning } from "./code/tuning";

// Change a number, and feel it in the game.
// Speeds are in pixels a tick.
const TUNING: Tuning = {
  walkSpeed: 1.35,
  wispSpeed: 0.7,
  // How many steps away a wisp notices you.
  wispRange: 7,
  // How many tiles the lantern lights.
  lanternRange: 5,
  hearts: 3,
  lettersPerSecond: 50,
  // Start in the room that you are editing.
  firstRoom: "village",
};

// Where to go next:
//   assets/text     every word, in two languages
//   assets/rooms    the maps, with their people
//   code/story.ts   cutscenes and conversations
//   code/thing.ts   what a map's objects can do
export default defineCart((game) => {
  const app = new App(game, TUNING);
  const scenes = new Scenes(game, chosenRoomScene(app) ?? titleScene(app));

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
