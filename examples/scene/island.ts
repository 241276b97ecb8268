import { type Color, rgb } from "tortuga";
import { Mesh, Model, Transform, Vec3 } from "tortuga/3d";
import { speckles } from "./textures";

/** How far the land is above the sea. */
export function heightAt(x: number, z: number): number {
  const distance = Math.hypot(x, z) + 0.35 * Math.sin(x * 1.3) + 0.35 * Math.cos(z * 1.1 + 1);
  return 2.4 / (1 + Math.exp((distance - 4.9) * 1.1)) - 1.3;
}

function colorAt(height: number): Color {
  if (height < -0.9) return rgb(36, 140, 196);
  return height < 0.35 ? rgb(255, 226, 160) : rgb(80 + height * 50, 170 + height * 36, 78);
}

/** A flat grid, raised into a hill and coloured by height. */
function land(): Model {
  const grid = Mesh.plane(16, 16, 24);
  const { positions } = grid;
  const colors: Color[] = [];
  for (let at = 0; at < positions.length; at += 3) {
    positions[at + 1] = heightAt(positions[at], positions[at + 2]);
    colors.push(colorAt(positions[at + 1]));
  }
  grid.refresh();

  return new Model(new Mesh({ ...grid, colors }), {
    texture: speckles,
    wrap: "repeat",
    uvScale: { x: 8, y: 8 },
    // The sea bed ends where it has faded to the colour of the water.
    shade(pixel) {
      if (Math.hypot(pixel.u - 4, pixel.v - 4) > 3.5) pixel.alpha = 0;
    },
  });
}

const trunk = Mesh.box(0.18, 1, 0.18);
const crown = Mesh.sphere(0.55, 10);

function tree(x: number, z: number, size: number, color: Color): Model {
  const model = new Model(trunk, { color: rgb(140, 92, 58) });
  model.position = new Vec3(x, heightAt(x, z) + 0.4 * size, z);
  model.scale = new Vec3(size, size, size);
  model.add(new Model(crown, { texture: speckles, color })).position.y = 0.75;
  return model;
}

export function createIsland(): Transform {
  const island = new Transform();
  island.add(land());
  island.add(tree(-2.9, -0.8, 1.2, rgb(70, 170, 90)));
  island.add(tree(-2.2, 1.7, 0.8, rgb(255, 160, 190)));
  island.add(tree(-1.6, -2.8, 0.9, rgb(120, 190, 70)));
  island.add(tree(2.2, -2.6, 1.1, rgb(70, 170, 90)));
  return island;
}
