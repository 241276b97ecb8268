import { type Game, rgb, Surface } from "tortuga";
import { Gradient } from "tortuga/color";
import { Complex, paintDomain } from "tortuga/procedural";
import type { Page } from "./page";

const ROSE = rgb(246, 100, 122);
const WHEEL = new Gradient([ROSE, rgb(254, 231, 97), rgb(44, 220, 225), rgb(110, 80, 200), ROSE]);

const FUNCTIONS: [string, (z: Complex) => Complex][] = [
  [
    "(z^3 - 1) / (z^2 + i)",
    (z) =>
      z
        .pow(3)
        .subtract(1)
        .divide(z.pow(2).add(new Complex(0, 1))),
  ],
  ["sin(2 / z)", (z) => new Complex(2).divide(z).sin()],
  ["tan(z^2)", (z) => z.pow(2).tan()],
];

export function domainPage({ screen, input }: Game): Page {
  const picture = new Surface(320, 224, "rgba");
  let chosen = 0;
  let painted = -1;

  return {
    title: "Domain colouring",
    hint: "Z: next function",

    update() {
      if (input.justPressed("primary")) chosen = (chosen + 1) % FUNCTIONS.length;
    },

    render() {
      const [formula, valueAt] = FUNCTIONS[chosen];
      if (painted !== chosen) paintDomain(picture, valueAt, { colors: WHEEL, contours: true });
      painted = chosen;

      screen.draw(picture, 0, 0);
      screen.fillRect(4, 4, screen.measureText(formula).width + 8, 15, rgb(0, 0, 0, 170));
      screen.print(formula, 8, 6, 7);
    },
  };
}
