import { type Game, Random, Surface } from "tortuga";
import { mix } from "tortuga/color";
import { Noise } from "tortuga/procedural";
import { GREY, NEBULA, SPACE, VIOLET } from "./colors";

const STARS = 90;

/** The nebula, a planet and three depths of stars. The nearer a thing is, the faster it passes. */
export class Sky {
  /** The hue that the nebula fades to. */
  hue = VIOLET;
  /** The speed that the stars ease to. At 1 they are dots, and faster they stretch to streaks. */
  warp = 1;

  private readonly nebula: Surface;
  private readonly stars: { x: number; y: number; depth: number }[];
  private speed = 1;
  private distance = 0;
  private ticks = 0;

  constructor(private readonly game: Game) {
    const { width, height } = game.screen;
    const random = new Random(3);

    this.nebula = paintNebula(width, height * 2);
    this.stars = Array.from({ length: STARS }, () => ({
      x: random.range(0, width),
      y: random.range(0, height),
      depth: random.pick([0, 0, 0, 1, 1, 2]),
    }));
    this.tint(1);
  }

  update() {
    this.speed += (this.warp - this.speed) * 0.04;
    this.distance += this.speed;
    if (++this.ticks % 6 === 0) this.tint(0.2);
  }

  draw() {
    const { screen, assets } = this.game;
    const { nebula, distance } = this;
    screen.clear(SPACE);

    const top = Math.floor(distance * 0.1) % nebula.height;
    screen.draw(nebula, 0, top);
    screen.draw(nebula, 0, top - nebula.height);

    for (const { x, y, depth } of this.stars) {
      const pace = 0.2 + depth * 0.35;
      const streak = Math.max(1, this.speed * pace * 2);
      screen.fillRect(x, (y + distance * pace) % screen.height, 1, streak, GREY + depth);
    }

    screen.draw(assets.sprite("planet").frame(), 236, ((distance * 0.15 + 222) % 700) - 50);
  }

  /** Changing three colours of the palette recolours the whole nebula, with no drawing at all. */
  private tint(amount: number) {
    const { palette } = this.game;

    NEBULA.forEach((index, shade) => {
      const target = mix(palette.get(SPACE), palette.get(this.hue), 0.12 + shade * 0.14);
      palette.set(index, mix(palette.get(index), target, amount));
    });
  }
}

/** Clouds of noise. They are read round a cylinder, so the bottom edge joins the top. */
function paintNebula(width: number, height: number) {
  const nebula = new Surface(width, height);
  const noise = new Noise(11, { size: 150, octaves: 4 });
  const radius = height / (2 * Math.PI);

  for (let y = 0; y < height; y++) {
    const around = Math.cos(y / radius) * radius;
    const along = Math.sin(y / radius) * radius;

    for (let x = 0; x < width; x++) {
      const checker = ((x + y) % 2) * 0.35;
      const shade = Math.floor(noise.at(x, around, along) * 5 + checker + 0.4);
      if (shade >= 0) nebula.setPixel(x, y, NEBULA[Math.min(shade, NEBULA.length - 1)]);
    }
  }
  return nebula;
}
