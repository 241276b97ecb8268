import type { Surface } from "../graphics/surface";
import { Camera } from "./camera";
import type { Light } from "./light";
import { Renderer } from "./render/renderer";
import { Transform } from "./transform";

/** What a render had to do. */
export interface RenderCounts {
  /** The models whose bounds were in view. */
  models: number;
  /** Their triangles that were in view and not culled, hidden ones included. */
  triangles: number;
}

/**
 * The root of a hierarchy of models, which draws them.
 *
 * @example
 * const scene = new Scene();
 * scene.add(new Model(Mesh.box(), { color: 9 })).position.z = -3;
 * scene.render(game.screen, new PerspectiveCamera());
 */
export class Scene extends Transform {
  /** With no light, everything has its full colour. */
  light: Light | undefined = undefined;

  private readonly renderer = new Renderer();

  /**
   * Draws the models over what is on a surface, inside its clip. The picture spans the whole surface, and
   * the surface's own 2D `camera` does not move it. The depth and the stencil start afresh.
   */
  render(target: Surface, camera: Camera): RenderCounts {
    if (target?.pen === undefined || !(camera instanceof Camera)) {
      throw new TypeError("render() takes a Surface and a camera, such as new PerspectiveCamera().");
    }
    return this.renderer.render(this, target, camera.frustum(target));
  }

  /**
   * The depth that the last render recorded at a pixel, in world units, or `undefined` if it recorded none.
   * With `camera.unproject`, it finds the point under the mouse.
   */
  depthAt(x: number, y: number): number | undefined {
    return this.renderer.target?.depthAt(Math.floor(x), Math.floor(y));
  }
}
