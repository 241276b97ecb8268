import type { Game, Point } from "tortuga";
import { FOAM, SEA, SKY } from "./colors";

const CLOUDS = [
  { x: 70, y: 24, shape: 0, speed: 4 },
  { x: 190, y: 8, shape: 1, speed: 2.5 },
  { x: 230, y: 42, shape: 0, speed: 3 },
  { x: 330, y: 30, shape: 1, speed: 2 },
];

/** The sky and the sea. Distant things follow the camera less, which gives them depth. */
export function drawBackdrop(game: Game, camera: Point) {
  const { screen, assets, time } = game;
  const horizon = Math.floor(116 - camera.y / 4);

  screen.clear(SKY[0]);
  for (let band = 1; band < SKY.length; band++) {
    const top = horizon - 100 + band * 27;
    screen.fillRect(0, top - 3, screen.width, 1, SKY[band]);
    screen.fillRect(0, top, screen.width, horizon - top, SKY[band]);
  }

  for (const { x, y, shape, speed } of CLOUDS) {
    const cloud = assets.sprite("cloud").frame("shapes", shape);
    screen.draw(cloud, wrap(x - time * speed - camera.x / 10, 360) - cloud.width, y);
  }

  const island = assets.sprite("island").frame();
  for (const x of [200, 400]) {
    const left = wrap(x - camera.x / 6, 420) - island.width;
    screen.draw(island, left, horizon - island.height, { flipX: x > 200 });
  }

  screen.fillRect(0, horizon, screen.width, screen.height, SEA);
  for (let ripple = 0; ripple < 14; ripple++) {
    const x = wrap(ripple * 97 + time * 3 - camera.x * (0.2 + ripple / 50), screen.width + 20) - 20;
    screen.fillRect(x, horizon + 2 + ripple * 4, 6 + ripple, 1, FOAM);
  }
}

/** Keeps a number from 0 up to `span`, so that what leaves one side comes back on the other. */
function wrap(value: number, span: number) {
  return value - Math.floor(value / span) * span;
}
