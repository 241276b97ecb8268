import { type Game, lerp, Random, rgb } from "tortuga";
import { Particles } from "tortuga/kit";
import { CREAM, SNOW } from "./colors";

/** The sky's colours at its top and at the horizon. */
const NIGHT = [
  [16, 14, 44],
  [66, 62, 132],
];
const MORNING = [
  [112, 132, 214],
  [255, 196, 140],
];

/** The view behind the title and the ending. */
export class Landscape {
  private readonly particles: Particles;

  constructor(
    private readonly game: Game,
    private readonly isMorning: boolean,
  ) {
    this.particles = new Particles(game);
  }

  update() {
    const { assets } = this.game;
    this.particles.emit(assets.particles("snow"), { x: 128, y: 96 });
    this.particles.emit(assets.particles("flames"), { x: 40, y: 130 });
    this.particles.update();
  }

  draw() {
    const { screen } = this.game;
    const [top, horizon] = this.isMorning ? MORNING : NIGHT;

    for (let y = 0; y < screen.height; y += 8) {
      const [red, green, blue] = top.map((value, index) => lerp(value, horizon[index], Math.min(y / 112, 1)));
      screen.fillRect(0, y, screen.width, 8, rgb(red, green, blue));
    }
    if (this.isMorning) this.drawSun();
    else this.drawNorthernLights();

    this.stand("mountains", "idle", 128, 192);
    this.stand("beacon", "lit", 40, 178);
    this.stand("pine", "idle", 4, 184);
    this.stand("pine", "idle", 250, 196);
    this.stand("hero", "idle-right", 68, 184);
    this.particles.draw();
  }

  /** Draws a sprite with its feet at a point. */
  stand(sprite: string, animation: string, x: number, y: number) {
    const { screen, assets, time } = this.game;
    const frame = assets.sprite(sprite).frame(animation, time * (animation === "lit" ? 10 : 1.5));
    screen.draw(frame, x, y, { anchor: { x: 0.5, y: 1 } });
  }

  private drawSun() {
    const { screen } = this.game;
    for (const radius of [56, 42, 30]) screen.fillCircle(128, 118, radius, rgb(255, 240, 190, 50));
    screen.fillCircle(128, 118, 20, CREAM);
  }

  private drawNorthernLights() {
    const { screen, time } = this.game;

    // The same seed puts the same stars in every frame.
    const random = new Random(3);
    for (let star = 0; star < 60; star++) screen.setPixel(random.range(0, 256), random.range(0, 110), SNOW);

    for (let x = 0; x < screen.width; x += 2) {
      const hem = 66 + Math.sin(x / 34 + time / 2) * 14 + Math.sin(x / 13 - time / 3) * 4;
      const height = 40 + Math.sin(x / 5 + time) * 5 + Math.sin(x / 21) * 10;
      screen.fillRect(x, hem - height * 1.3, 2, height, rgb(170, 90, 220, 26));
      for (const part of [1, 0.6, 0.3, 0.1])
        screen.fillRect(x, hem - height * part, 2, height * part, rgb(80, 240, 180, 34));
    }
  }
}
