import { type Game, rgb, Surface } from "tortuga";
import { Gradient, mix } from "tortuga/color";
import { Noise, paint } from "tortuga/procedural";
import { NIGHT, type Page } from "./page";

const LAND = new Gradient(
  [
    { at: 0, color: rgb(18, 62, 120) },
    { at: 0.33, color: rgb(18, 94, 160) },
    { at: 0.43, color: rgb(0, 153, 219) },
    { at: 0.5, color: rgb(234, 212, 170) },
    { at: 0.53, color: rgb(99, 199, 77) },
    { at: 0.62, color: rgb(62, 137, 72) },
    { at: 0.72, color: rgb(139, 155, 180) },
    { at: 0.79, color: rgb(255, 255, 255) },
  ],
  { stepped: true },
);

export function terrainPage({ screen, input, random }: Game): Page {
  const map = new Surface(320, 224, "rgba");
  const clouds = new Noise(1, { size: 90, octaves: 3 });
  let drift = 0;

  function makeLand(): void {
    const hills = new Noise(random.next(), { size: 130, octaves: 5 });
    paint(map, (x, y) => {
      const height = hills.at(x, y);
      const shadow = height > 0 ? (hills.at(x - 1, y - 1) - height) * 7 : 0;
      return mix(LAND.at((height + 1) / 2), NIGHT, shadow);
    });
  }
  makeLand();

  return {
    title: "Noise",
    hint: "Z: new islands",

    update() {
      drift += 0.15;
      if (input.justPressed("primary")) makeLand();
    },

    render() {
      screen.draw(map, 0, 0);

      // The third dimension is time, so the clouds change shape as they pass.
      for (let y = 0; y < 224; y += 2) {
        for (let x = 0; x < 320; x += 4) {
          const thickness = clouds.at(x - drift, y * 2, drift / 2) - 0.35;
          if (thickness > 0) screen.fillRect(x, y, 4, 2, rgb(255, 255, 255, thickness > 0.08 ? 190 : 90));
        }
      }
    },
  };
}
