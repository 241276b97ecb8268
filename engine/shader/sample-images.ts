// What the playground's image slots hold unless they are set.
import { rgb } from "../graphics/color";
import { Surface } from "../graphics/surface";

type Painter = (surface: Surface, width: number, height: number) => void;

const sunset: Painter = (surface, width, height) => {
  const horizon = Math.round(height * 0.68);
  for (let y = 0; y < height; y++) {
    const depth = y < horizon ? y / horizon : (y - horizon) / (height - horizon);
    surface.fillRect(
      0,
      y,
      width,
      1,
      y < horizon
        ? rgb(50 + 205 * depth, 40 + 120 * depth * depth, 120 - 30 * depth)
        : rgb(30, 110 - 70 * depth, 150 - 60 * depth),
    );
  }

  surface.fillArc(width * 0.62, horizon, height * 0.22, Math.PI, 2 * Math.PI, rgb(255, 230, 130));
  surface.fillTriangle(
    -width * 0.1,
    horizon,
    width * 0.2,
    height * 0.3,
    width * 0.48,
    horizon,
    rgb(50, 30, 80),
  );
  surface.fillTriangle(
    width * 0.74,
    horizon,
    width * 0.92,
    height * 0.48,
    width * 1.1,
    horizon,
    rgb(70, 40, 95),
  );
  for (let ripple = 1; ripple < 7; ripple++) {
    const half = (height * 0.22 * (7 - ripple)) / 7;
    surface.fillRect(
      width * 0.62 - half,
      horizon + ripple * height * 0.04,
      2 * half,
      Math.max(height / 100, 1),
      rgb(255, 210, 130),
    );
  }
  surface.print("Tortuga", width / 2, height * 0.08, rgb(255, 255, 255), {
    align: "center",
    scale: height / 90,
  });
};

const turtle: Painter = (surface, width, height) => {
  const [x, y, unit] = [width / 2, height / 2, Math.min(width, height) / 20];
  for (const [across, down] of [
    [-4, -3],
    [4, -3],
    [-4, 5],
    [4, 5],
    [0, -6],
  ]) {
    surface.fillCircle(
      x + across * unit,
      y + down * unit,
      unit * (across === 0 ? 2.4 : 1.8),
      rgb(150, 215, 100),
    );
  }
  surface.fillEllipse(x, y + unit, 4.6 * unit, 5.6 * unit, rgb(235, 140, 50));
  surface.ellipse(x, y + unit, 2.4 * unit, 3.2 * unit, rgb(150, 80, 40), { width: Math.max(unit / 2, 1) });
  for (const side of [-1, 1]) surface.fillCircle(x + side * unit, y - 6.8 * unit, unit / 2, rgb(30, 30, 50));
};

const checks: Painter = (surface) => {
  surface.editRows((pixels, y) => {
    for (let at = 0; at < pixels.length; at++)
      pixels[at] = at % 4 === 3 ? 255 : ((at >> 6) + (y >> 4)) % 2 ? 60 : 220;
  });
};

const noise: Painter = (surface) => {
  let state = 1;
  surface.editRows((pixels) => {
    for (let at = 0; at < pixels.length; at++) {
      state = Math.imul(state, 1_664_525) + 1_013_904_223;
      pixels[at] = at % 4 === 3 ? 255 : state >>> 24;
    }
  });
};

const PAINTERS = [sunset, turtle, checks, noise];

export const SAMPLE_NAMES = ["sunset", "turtle", "checks", "noise"];

export function sampleImage(slot: number, width: number, height: number): Surface {
  const surface = new Surface(width, height, "rgba");
  PAINTERS[slot](surface, width, height);
  return surface;
}
