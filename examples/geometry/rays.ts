import { Circle, type Game, Matrix, Polygon, Ray, type RayHit, Triangle, Vec } from "tortuga";
import type { Page } from "./page";

const LIGHT_RAYS = 240;
const BOUNCES = 4;

export function raysPage(game: Game): Page {
  const { screen } = game;
  const room = game.assets.map("room");
  const rotor = Polygon.regular(0, 0, 20, 5);
  const fixed = [new Circle(200, 75, 15), new Triangle(130, 165, 170, 150, 160, 185)];
  let shapes = fixed;

  /** The nearer of the map's walls and the shapes. */
  function cast(ray: Ray): RayHit<unknown> | undefined {
    const wall = ray.cast(room, { solid: "#", maxDistance: 400 });
    return ray.cast(shapes, { maxDistance: wall?.distance }) ?? wall;
  }

  function drawLight(lamp: Vec): void {
    const reached = Array.from({ length: LIGHT_RAYS }, (_, index) => {
      const ray = new Ray(lamp, Vec.fromAngle((2 * Math.PI * index) / LIGHT_RAYS));
      return cast(ray)?.point ?? ray.pointAt(400);
    });
    new Polygon(reached).fill(screen, 2);
  }

  function drawLaser(lamp: Vec): void {
    let ray = new Ray(lamp, Vec.fromAngle(game.time / 4 - 0.7));

    for (let bounce = 0; bounce < BOUNCES; bounce++) {
      const hit = cast(ray);
      if (!hit) {
        ray.draw(screen, 8);
        return;
      }

      const { point, normal } = hit;
      screen.polyline([ray.origin, point], 8);
      screen.polyline([point, point.add(normal.scale(8))], 10);
      ray = new Ray(point, ray.direction.subtract(normal.scale(2 * ray.direction.dot(normal))));
    }
  }

  return {
    title: "Ray casts",
    hint: "Move the lamp with the mouse or the arrows.",
    render(pointer) {
      shapes = [...fixed, rotor.transform(new Matrix().rotate(game.time / 2).translate(235, 135))];
      drawLight(pointer);

      for (const { x, y } of room.find("#")) screen.fillRect(x, y, 7, 7, 13);
      for (const shape of shapes) {
        shape.fill(screen, 3);
        shape.draw(screen, 11);
      }

      drawLaser(pointer);
      screen.fillCircle(pointer.x, pointer.y, 3, 10);
    },
  };
}
