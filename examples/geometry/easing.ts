import { type Easing, ease, type Game, lerp, Rect, remap, Vec } from "tortuga";
import type { Page } from "./page";

const FORMS = ["out", "inOut", "in"] as const;
const CURVES = [
  "Sine",
  "Quad",
  "Cubic",
  "Quart",
  "Quint",
  "Expo",
  "Circ",
  "Back",
  "Elastic",
  "Bounce",
] as const;
const STEPS = 48;

export function easingPage(game: Game): Page {
  const { screen, input } = game;
  let form = 0;

  function drawGraph(easing: Easing, area: Rect): void {
    const plot = (progress: number) =>
      new Vec(lerp(area.left, area.right, progress), lerp(area.bottom, area.top, ease(easing, progress)));

    area.fill(screen, 0);
    screen.polyline(
      Array.from({ length: STEPS + 1 }, (_, step) => plot(step / STEPS)),
      12,
    );

    const { x, y } = plot(Math.min(remap(game.time % 2, 0, 1.5, 0, 1), 1));
    screen.fillCircle(x, y, 2, 10);
    screen.fillRect(area.right + 3, y - 2, 4, 4, 14);
  }

  return {
    title: "Easing",
    hint: "X: out, inOut or in",
    render() {
      if (input.justPressed("secondary")) form = (form + 1) % FORMS.length;
      screen.clear(2);

      CURVES.forEach((curve, index) => {
        const area = new Rect(8 + (index % 5) * 62, 42 + Math.floor(index / 5) * 96, 48, 52);
        const easing: Easing = `${FORMS[form]}${curve}`;
        drawGraph(easing, area);
        screen.print(easing, area.x, area.bottom + 10, 6);
      });
    },
  };
}
