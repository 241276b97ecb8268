import type { Material } from "./material";
import type { Bounds } from "./math/bounds";
import { Mesh } from "./mesh";
import { Transform } from "./transform";

/**
 * A mesh with a material, at a place in a scene. Models may share both.
 *
 * @example
 * const crate = scene.add(new Model(Mesh.box(), { texture: game.assets.tile("#") }));
 */
export class Model extends Transform {
  /**
   * Models with a lower order are drawn first, translucent ones included. It matters where a material
   * uses the stencil or changes the depth test. Children do not inherit it.
   */
  order = 0;

  /** With no material it is plain white. */
  constructor(
    /** Its shape. */
    public mesh: Mesh,
    /** Its look. Changes show in the next render. */
    public material: Material = {},
  ) {
    super();
    if (!(mesh instanceof Mesh)) throw new TypeError("A Model takes a Mesh, such as Mesh.box().");
  }

  /** The box round its mesh and all of its children, in the world. */
  override get worldBounds(): Bounds {
    return super.worldBounds.union(this.mesh.bounds.transform(this.worldMatrix));
  }
}
