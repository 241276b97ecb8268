// A sweep tests a box's whole path, so even a leap across the screen cannot skip a thin wall.
import { clamp, defineCart, dither, moveAndSlide, Rect, sweepAgainst, Vec } from "tortuga";

const AIM_SPEED = 3;
const WALLS = [
  new Rect(0, 0, 320, 20),
  new Rect(0, 216, 320, 8),
  new Rect(0, 0, 8, 224),
  new Rect(312, 0, 8, 224),
  new Rect(180, 40, 4, 130),
  new Rect(50, 50, 56, 32),
  new Rect(232, 140, 48, 48),
];

export default defineCart((game) => {
  const { screen, input } = game;
  const box = new Rect(36, 164, 28, 28);
  let goal = new Vec(262, 62);
  let lastMouse = Vec.from(input.mouse);

  function aim(): void {
    if (!lastMouse.equals(input.mouse)) goal = Vec.from(input.mouse);
    lastMouse = Vec.from(input.mouse);

    goal = goal.add(input.direction().scale(AIM_SPEED));
    goal = new Vec(clamp(goal.x, 0, 319), clamp(goal.y, 0, 223));
  }

  /** Draws a see-through copy of the box, and the way to it. */
  function drawGhost(from: Vec, to: Vec, color: number): void {
    const ghost = box.clone();
    ghost.center = to;

    screen.pattern = dither(0.25);
    ghost.fill(screen, color);
    screen.pattern = dither(1);
    ghost.draw(screen, color);
    screen.line(from.x, from.y, to.x, to.y, color);
  }

  function drawForecast(): void {
    const velocity = goal.subtract(box.center);
    const hit = sweepAgainst(box, velocity, WALLS);
    if (!hit) {
      drawGhost(box.center, goal, 11);
      screen.print("The way is clear", 8, 5, 7);
      return;
    }

    // `time` is the part of the move that is made before the wall, from 0 to 1.
    const contact = box.center.add(velocity.scale(hit.time));
    const slid = box.clone();
    moveAndSlide(slid, velocity, WALLS);

    hit.target.fill(screen, 14);
    drawGhost(contact, goal, 8);
    drawGhost(contact, slid.center, 11);
    drawGhost(box.center, contact, 10);
    screen.print(`Hit at time ${hit.time.toFixed(2)}, normal ${hit.normal.x}, ${hit.normal.y}`, 8, 5, 7);
  }

  return {
    update() {
      aim();
      if (input.justPressed("primary") || input.mouse.justPressed("left")) {
        moveAndSlide(box, goal.subtract(box.center), WALLS);
      }
    },

    render() {
      screen.clear(2);
      for (const wall of WALLS) wall.fill(screen, 13);
      drawForecast();
      box.fill(screen, 7);

      screen.fillRect(0, 224, screen.width, 16, 0);
      screen.print("Mouse or arrows: aim    Click or Z: leap to the green box", 8, 227, 6);
    },
  };
});
