import type { Game } from "tortuga";
import { hsl } from "tortuga/color";
import { DistanceShape } from "tortuga/procedural";
import type { Page } from "./page";

const { box, circle, regularPolygon, rhombus, segment, star, triangle } = DistanceShape;

const GALLERY = [
  box(32, 26, 7),
  triangle(30, 28).round(2),
  rhombus(26, 38).outline(4),
  star(5, 19, 8).round(1),
  circle(17).difference(circle(14).translate(9, -4)),
  regularPolygon(6, 19).difference(circle(4).translate(6, 6).mirror("xy")),
  segment({ x: 0, y: 7 }, { x: 8, y: -3 }, 18).mirror("x"),
];

export function shapesPage(game: Game): Page {
  const { screen, input } = game;
  let smoothness = 24;

  return {
    title: "Distance shapes",
    hint: "Up, down: melt",

    update() {
      if (input.pressed("up")) smoothness = Math.min(smoothness + 1, 60);
      if (input.pressed("down")) smoothness = Math.max(smoothness - 1, 0);
    },

    render() {
      const { time } = game;
      const blob = box(70, 70, 8)
        .rotate(time / 2)
        .union(circle(24).translate(Math.cos(time) * 95, Math.sin(time * 2) * 20), smoothness)
        .union(circle(16).translate(Math.cos(time + 2.6) * 85, Math.sin(time) * 36), smoothness)
        .difference(circle(15))
        .translate(160, 142);

      blob
        .round(14)
        .outline(1)
        .fill(screen, hsl(280, 0.4, 0.28));
      blob
        .round(7)
        .outline(2)
        .fill(screen, hsl(310, 0.45, 0.42));
      blob.fill(screen, hsl(350, 0.85, 0.66));
      blob.round(-5).fill(screen, hsl(30, 0.95, 0.7));

      for (const [index, shape] of GALLERY.entries()) {
        const placed = shape.rotate(Math.sin(time * 2 + index) / 4).translate(28 + index * 44, 32);
        placed.fill(screen, hsl(170 + index * 32, 0.7, 0.65));
      }
    },
  };
}
