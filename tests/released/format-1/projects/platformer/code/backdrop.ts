import type { Game, Point } from "tortuga";
import { FOAM, GOLD, SAND, SEA, SKY, WHITE } from "./colors";
import type { Level } from "./levels";

const CLOUDS = [
  { x: 70, y: 24, shape: 0, speed: 4 },
  { x: 190, y: 8, shape: 1, speed: 2.5 },
  { x: 230, y: 42, shape: 0, speed: 3 },
  { x: 330, y: 30, shape: 1, speed: 2 },
];

/** What lies behind the map. Distant things follow the camera less, which gives them depth. */
export function drawBackdrop(game: Game, { backdrop }: Level, camera: Point) {
  if (backdrop === "cave") return drawCave(game, camera);

  const horizon = Math.floor(116 - camera.y / 8);
  drawSky(game, horizon);
  if (backdrop === "sunset") drawSun(game, horizon);
  if (backdrop === "night") drawStars(game);
  else drawClouds(game, camera);
  drawSea(game, camera, horizon);
}

function drawSky({ screen }: Game, horizon: number) {
  screen.clear(SKY[0]);
  for (let band = 1; band < SKY.length; band++) {
    const top = horizon - 104 + band * 27;
    screen.fillRect(0, top - 3, screen.width, 1, SKY[band]);
    screen.fillRect(0, top, screen.width, 27, SKY[band]);
  }
}

function drawSun({ screen }: Game, horizon: number) {
  screen.fillCircle(170, horizon - 10, 26, SAND);
  screen.fillCircle(170, horizon - 10, 22, WHITE);
}

function drawStars({ screen, tick }: Game) {
  for (let star = 0; star < 40; star++) {
    const twinkling = (tick + star * 37) % 160 < 20;
    screen.setPixel((star * 89) % screen.width, (star * star * 7) % 83, twinkling ? SKY[3] : WHITE);
  }

  // The moon is a circle with a bite of sky taken out.
  screen.fillCircle(26, 30, 8, SAND);
  screen.fillCircle(30, 27, 6, SKY[0]);
}

function drawClouds({ screen, assets, time }: Game, camera: Point) {
  for (const { x, y, shape, speed } of CLOUDS) {
    const cloud = assets.sprite("cloud").frame("shapes", shape);
    screen.draw(cloud, wrap(x - time * speed - camera.x / 10, 360) - cloud.width, y);
  }
}

function drawSea({ screen, assets, time }: Game, camera: Point, horizon: number) {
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

function drawCave({ screen, time }: Game, camera: Point) {
  screen.clear(SKY[0]);

  // Two rows of rocky teeth, from the roof and from the floor.
  for (const depth of [1, 2]) {
    for (let tooth = 0; tooth < 8; tooth++) {
      const x = wrap(tooth * 40 + depth * 17 - (camera.x * depth) / 6, 320) - 40;
      const length = 100 - depth * 25 - ((tooth * 29) % 41);
      const floor = screen.height;
      screen.fillTriangle(x - 22, 0, x + 22, 0, x, length, SKY[depth]);
      screen.fillTriangle(x - 8, floor, x + 36, floor, x + 14, floor - length, SKY[depth]);
    }
  }

  for (let ember = 0; ember < 16; ember++) {
    const x = wrap(ember * 71 + Math.sin(time + ember) * 6 - camera.x / 2, screen.width);
    screen.setPixel(x, wrap(ember * 53 - time * (10 + ember), screen.height), GOLD);
  }
}

/** Keeps a number from 0 up to `span`, so that what leaves one side comes back on the other. */
function wrap(value: number, span: number) {
  return value - Math.floor(value / span) * span;
}
