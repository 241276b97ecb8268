// The shape of every cart: `update` changes the world, and `render` draws it, 60 times a second.
import { clamp, defineCart, Rect } from "tortuga";

const SPEED = 3; // Pixels a tick.
const FLOOR = 224;
const TRAIL_COLORS = [10, 9, 8, 14, 12, 11, 3]; // Places in the palette, newest first.
const TRAIL_LENGTH = 84;

export default defineCart((game) => {
  // This part runs once.
  const { screen, input } = game;
  const player = new Rect(30, 150, 32, 32);
  let trail: Rect[] = [];

  return {
    update() {
      const before = player.clone();

      if (input.pressed("left")) player.x -= SPEED;
      if (input.pressed("right")) player.x += SPEED;
      if (input.pressed("up")) player.y -= SPEED;
      if (input.pressed("down")) player.y += SPEED;

      player.x = clamp(player.x, 0, screen.width - player.width);
      player.y = clamp(player.y, 0, FLOOR - player.height);

      const moved = !player.center.equals(before.center);
      trail = moved ? [before, ...trail].slice(0, TRAIL_LENGTH) : trail.slice(0, -1);
    },

    render() {
      // The screen keeps its pixels, so each picture starts by wiping the last.
      screen.clear(2);

      for (let age = trail.length - 1; age >= 0; age--) {
        trail[age].fill(screen, TRAIL_COLORS[Math.floor((age / TRAIL_LENGTH) * TRAIL_COLORS.length)]);
      }
      player.fill(screen, 7);
      player.draw(screen, 0);

      screen.fillRect(0, FLOOR, screen.width, 16, 0);
      screen.print("Arrows or WASD: move", 8, 227, 6);
      screen.print(`x ${player.x}   y ${player.y}`, 312, 227, 10, { align: "right" });
    },
  };
});
