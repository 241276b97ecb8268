// Two Kage shaders: one over a rectangle, and one over triangles. The arrows drive.
import { defineCart, rgb, Surface, type Vertex } from "tortuga";

const HORIZON = 130;
const FAR = 14;

export default defineCart((game) => {
  const { screen, input } = game;
  const [sky, floor] = [game.assets.shader("sky"), game.assets.shader("floor")];
  const car = game.keep("car", () => ({ x: 0, distance: 0, speed: 0.03 }));

  const slab = new Surface(16, 16, "rgba");
  slab.clear(rgb(30, 15, 60));
  slab.rect(0, 0, 17, 17, rgb(255, 90, 200));

  function corner(x: number, y: number, depth: number): Vertex {
    const across = car.x + ((x - screen.width / 2) / 110) * depth;
    return { x, y, custom: [across / depth, (car.distance + depth) / depth, 1 / depth] };
  }

  return {
    update() {
      if (input.pressed("left")) car.x -= 0.04;
      if (input.pressed("right")) car.x += 0.04;
      if (input.pressed("up")) car.speed = Math.min(car.speed + 0.002, 0.2);
      if (input.pressed("down")) car.speed = Math.max(car.speed - 0.002, 0);
      car.distance += car.speed;
    },

    render() {
      const { width, height } = screen;
      screen.drawShader(sky, 0, 0, width, HORIZON, {
        uniforms: { Time: game.time, Warmth: 0.5 + car.speed * 2.5 },
      });

      const corners = [
        corner(0, HORIZON, FAR),
        corner(width, HORIZON, FAR),
        corner(width, height, 1),
        corner(0, height, 1),
      ];
      screen.drawShaderTriangles(floor, corners, { indices: [0, 1, 2, 0, 2, 3], images: [slab] });
      screen.print("Arrows drive", 6, 4, 7);
    },
  };
});
