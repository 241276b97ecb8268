import { defineCart, Rect } from "tortuga";

const SPEED = 2; // Pixels a tick. Change it, and the game follows.

export default defineCart((game) => {
  const { screen, input } = game;
  const player = new Rect(150, 130, 20, 20);

  return {
    // Runs 60 times a second.
    update() {
      if (input.pressed("left")) player.x -= SPEED;
      if (input.pressed("right")) player.x += SPEED;
      if (input.pressed("up")) player.y -= SPEED;
      if (input.pressed("down")) player.y += SPEED;
    },

    // Runs after each update. Colours are numbers from the palette, 0 to 15.
    render() {
      screen.clear(2);
      screen.print("Hello! Move me with the arrow keys.", 75, 90, 7);
      player.fill(screen, 11);
    },
  };
});
