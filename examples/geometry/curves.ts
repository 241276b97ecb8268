import { Bezier, type Game, Matrix, Polygon, Triangle, Vec } from "tortuga";
import type { Page } from "./page";

const BEADS = 16;

export function curvesPage(game: Game): Page {
  const { screen } = game;
  const curve = new Bezier([new Vec(24, 140), new Vec(), new Vec(220, 170), new Vec(296, 44)]);
  const arrow = new Triangle(9, 0, -6, -6, -6, 6);
  const hexagon = Polygon.regular(-9, 0, 20, 6);

  function drawCombinations(): void {
    const other = Polygon.regular(0, 0, 19, 4).transform(new Matrix().rotate(game.time).translate(9, 0));

    (["union", "intersection", "difference"] as const).forEach((operation, index) => {
      const place = new Matrix().translate(60 + index * 100, 186);
      for (const shape of [hexagon, other]) shape.transform(place).draw(screen, 13);
      for (const part of hexagon[operation](other)) part.transform(place).fill(screen, 9);
      screen.print(operation, place.e, 209, 6, { align: "center" });
    });
  }

  return {
    title: "Curves and polygons",
    hint: "Bend the curve with the mouse or the arrows.",
    render(pointer) {
      curve.points[1] = pointer.clone();
      screen.clear(2);
      screen.polyline(curve.points, 5);
      curve.draw(screen, 12, { width: 3, join: "round" });

      // The beads are equal distances apart, however the curve is bent.
      const gap = curve.length / BEADS;
      for (let bead = 0; bead < BEADS; bead++) {
        const { x, y } = curve.pointAtDistance((bead + (game.time % 1)) * gap);
        screen.fillCircle(x, y, 2, 7);
      }

      const amount = (game.time / 4) % 1;
      const { x, y } = curve.pointAt(amount);
      arrow.transform(new Matrix().rotate(curve.directionAt(amount).angle).translate(x, y)).fill(screen, 10);

      for (const point of curve.points) screen.fillCircle(point.x, point.y, 3, 14);
      drawCombinations();
    },
  };
}
