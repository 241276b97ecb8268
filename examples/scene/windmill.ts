import { rgb } from "tortuga";
import { Mesh, Model, Quaternion, Transform, Vec3 } from "tortuga/3d";
import { bricks, planks, roof, sailcloth } from "./textures";

/** A box whose top is narrower than its bottom. */
function tapered(bottom: number, top: number, height: number): Mesh {
  const mesh = Mesh.box(1, height, 1);
  for (let at = 0; at < mesh.positions.length; at += 3) {
    const width = mesh.positions[at + 1] > 0 ? top : bottom;
    mesh.positions[at] *= width;
    mesh.positions[at + 2] *= width;

    // The texture narrows with the face, so that it is cut off and not squeezed.
    const u = (at / 3) * 2;
    if (mesh.uvs) mesh.uvs[u] = 0.5 + ((mesh.uvs[u] - 0.5) * width) / bottom;
  }
  mesh.refresh();
  return mesh;
}

/** A tower holds a cap, which holds a hub, which holds four sails. */
export class Windmill extends Transform {
  private readonly cap: Model;
  private readonly hub: Model;

  constructor() {
    super();
    const twice = { wrap: "repeat", uvScale: { x: 2, y: 2 } } as const;
    const tower = this.add(new Model(tapered(1.7, 1.4, 2.8), { texture: bricks, ...twice }));
    tower.position.y = 1.3;
    tower.add(new Model(Mesh.box(0.55, 0.95, 0.2), { texture: planks })).position = new Vec3(0, -0.9, 0.78);

    this.cap = tower.add(new Model(tapered(1.8, 0.3, 1.1), { texture: roof, ...twice }));
    this.cap.position.y = 1.9;
    this.hub = this.cap.add(new Model(Mesh.box(0.22, 0.22, 0.8), { color: rgb(120, 76, 48) }));
    this.hub.position = new Vec3(0, -0.35, 0.95);

    for (let quarter = 0; quarter < 4; quarter++) {
      const arm = this.hub.add(new Transform());
      arm.rotation = Quaternion.fromEuler(0, 0, (quarter * Math.PI) / 2);
      const sail = arm.add(new Model(Mesh.plane(0.7, 1.8), { texture: sailcloth, cull: "none" }));
      sail.rotation = Quaternion.fromEuler(Math.PI / 2, 0, 0);
      sail.position = new Vec3(0.3, 1.05, 0.3);
    }
  }

  turn(time: number): void {
    this.cap.rotation = Quaternion.fromEuler(0, 0.25 * Math.sin(time / 2), 0);
    this.hub.rotation = Quaternion.fromEuler(0, 0, 0.5 - time);
  }
}
