// Static resolution: balls that overlap are moved apart, and that is all. Nothing has a speed.
import { Ball, clamp, defineCart, type Point, Vec } from "tortuga";

const FLOOR = 224;
const COLORS = [8, 9, 10, 11, 12, 14];
const MOST_BALLS = 80;
const PASSES = 4; // Parting two balls can push one into a third, so a crowd needs several.

export default defineCart((game) => {
  const { screen, input, random } = game;
  const { mouse } = input;
  let balls: Ball[] = [];
  let held: Ball | undefined;

  /** A little off the point, so that balls added at one place spread every way. */
  function addBall({ x, y }: Point): void {
    if (balls.length >= MOST_BALLS) return;
    balls.push(new Ball(x + random.range(-4, 4), y + random.range(-4, 4), random.integer(7, 18)));
  }

  function makeRoom(): void {
    for (const [index, ball] of balls.entries()) {
      for (const other of balls.slice(index + 1)) ball.separate(other);

      ball.x = clamp(ball.x, ball.radius, screen.width - ball.radius);
      ball.y = clamp(ball.y, ball.radius, FLOOR - ball.radius);
    }
  }

  const middle = new Vec(160, 112);
  for (let count = 0; count < 44; count++) addBall(middle);

  return {
    update() {
      if (mouse.justPressed("right")) addBall(mouse);
      if (input.justPressed("primary")) addBall(middle);
      if (input.justPressed("secondary")) balls = [];

      if (mouse.justPressed("left")) held = balls.find((ball) => ball.contains(mouse));
      if (!mouse.pressed("left")) held = undefined;

      for (let pass = 0; pass < PASSES; pass++) {
        if (held) held.center = mouse;
        makeRoom();
      }
    },

    render() {
      screen.clear(15);
      for (const [index, ball] of balls.entries()) {
        ball.fill(screen, COLORS[index % COLORS.length]);
        ball.draw(screen, ball === held ? 7 : 1);
        screen.fillCircle(ball.x - ball.radius / 3, ball.y - ball.radius / 3, ball.radius / 5, 7);
      }

      screen.fillRect(0, FLOOR, screen.width, 16, 0);
      screen.print("Drag: push    Right-click or Z: add    X: remove all", 8, 227, 6);
    },
  };
});
