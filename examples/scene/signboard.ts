import { rgb, Surface } from "tortuga";
import { Mesh, Model, OrthographicCamera, Quaternion, type Scene, Transform, Vec3 } from "tortuga/3d";
import { planks } from "./textures";

/** A board with a live picture of the island: the scene, rendered to a texture. */
export class Signboard extends Transform {
  private readonly picture = new Surface(56, 42, "rgba");
  private readonly camera = new OrthographicCamera({ height: 8 });

  constructor() {
    super();
    const board = this.add(new Model(Mesh.box(2.1, 1.65, 0.1), { texture: planks }));
    board.position.y = 1.4;

    const leg = Mesh.box(0.14, 1.4, 0.08);
    for (const x of [-0.8, 0.8])
      board.add(new Model(leg, { texture: planks })).position = new Vec3(x, -1.2, 0);

    const face = board.add(new Model(Mesh.plane(1.88, 1.41), { texture: this.picture, lit: false }));
    face.rotation = Quaternion.fromEuler(Math.PI / 2, 0, 0);
    face.position.z = 0.06;

    this.camera.position = new Vec3(-4, 9, 9);
    this.camera.lookAt(new Vec3(0, 2, 0));
  }

  film(scene: Scene): void {
    // The board would show in its own picture as a blank.
    this.visible = false;
    this.picture.clear(rgb(32, 124, 178));
    scene.render(this.picture, this.camera);
    this.visible = true;
  }
}
