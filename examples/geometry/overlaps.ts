import {
  Bezier,
  Circle,
  crossings,
  type Game,
  Line,
  Matrix,
  Polygon,
  penetration,
  Rect,
  Triangle,
  Vec,
} from "tortuga";
import type { Page } from "./page";

/** Five points, with a hollow between each two. */
function star(x: number, y: number, radius: number): Polygon {
  const { points } = Polygon.regular(x, y, radius, 10);
  return new Polygon(points.map((point, index) => (index % 2 ? point.lerp({ x, y }, 0.5) : point)));
}

export function overlapsPage(game: Game): Page {
  const { screen, input } = game;
  const solids = [
    new Rect(24, 44, 60, 44),
    new Circle(268, 68, 28),
    new Triangle(24, 204, 92, 204, 44, 140),
    star(168, 112, 58),
  ];
  const wires = [
    new Line(116, 208, 196, 190),
    new Bezier([new Vec(226, 204), new Vec(240, 100), new Vec(290, 240), new Vec(304, 132)]),
  ];
  const probes = [Polygon.fromRect(new Rect(-16, -11, 32, 22)), Polygon.regular(0, 0, 18, 3), star(0, 0, 20)];
  let chosen = 0;

  return {
    title: "Overlaps and depth",
    hint: "Push into a shape to see the way out. X: another shape",
    render(pointer) {
      if (input.justPressed("secondary")) chosen = (chosen + 1) % probes.length;
      const probe = probes[chosen].transform(
        new Matrix().rotate(game.time / 3).translate(pointer.x, pointer.y),
      );

      screen.clear(2);
      for (const shape of solids) shape.fill(screen, shape.overlaps(probe) ? 1 : 13);
      for (const shape of [...solids, ...wires]) shape.draw(screen, shape.overlaps(probe) ? 14 : 6);
      probe.draw(screen, 7);

      for (const shape of [...solids, ...wires]) {
        const hit = penetration(probe, shape);
        if (!hit) continue;

        const way = hit.normal.scale(hit.depth);
        probe.transform(new Matrix().translate(way.x, way.y)).fill(screen, 11);
        screen.polyline([pointer, pointer.add(way)], 10);
        screen.print(hit.depth.toFixed(1), pointer.x + way.x, pointer.y + way.y - 5, 0, { align: "center" });
        for (const { x, y } of crossings(probe, shape)) screen.fillCircle(x, y, 1, 10);
      }
    },
  };
}
