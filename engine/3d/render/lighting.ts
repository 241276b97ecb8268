import { channels, rgb } from "../../graphics/color";
import type { Light } from "../light";
import type { Matrix4 } from "../math/matrix4";
import { Vec3 } from "../math/vec3";
import type { Batch } from "./batch";
import { RED } from "./vertex";

/** A scene's light for one render. */
export class Lighting {
  private readonly towards: Vec3;
  private readonly direct: Float64Array;
  private readonly ambient: Float64Array;
  private readonly normalMatrix = new Float64Array(9);

  constructor({ direction, color = rgb(255, 255, 255), ambient = rgb(64, 64, 64) }: Light) {
    if (typeof direction?.x !== "number") {
      throw new TypeError("A scene's light needs a direction, such as new Vec3(0, -1, 0).");
    }

    this.towards = Vec3.from(direction).normalize().scale(-1);
    this.direct = Float64Array.from(channels(color), (channel) => channel / 255);
    this.ambient = Float64Array.from(channels(ambient), (channel) => channel / 255);
  }

  /** Multiplies the colours of a batch's vertices by the light that reaches them. */
  shine({ mesh, vertices, stride }: Batch, toWorld: Matrix4, mirrored: boolean): void {
    const { direct, ambient, towards, normalMatrix: turn } = this;
    const { normals, vertexCount } = mesh;

    // Cofactors keep normals square to their faces under any scale, even 0.
    for (let place = 0; place < 9; place++) {
      turn[place] = toWorld.cofactor(Math.floor(place / 3), place % 3) * (mirrored ? -1 : 1);
    }

    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const at = vertex * 3;
      const x = turn[0] * normals[at] + turn[1] * normals[at + 1] + turn[2] * normals[at + 2];
      const y = turn[3] * normals[at] + turn[4] * normals[at + 1] + turn[5] * normals[at + 2];
      const z = turn[6] * normals[at] + turn[7] * normals[at + 1] + turn[8] * normals[at + 2];
      const cosine = (x * towards.x + y * towards.y + z * towards.z) / Math.sqrt(x * x + y * y + z * z);
      const facing = Math.max(cosine || 0, 0);

      for (let channel = 0; channel < 3; channel++) {
        vertices[vertex * stride + RED + channel] *= Math.min(ambient[channel] + direct[channel] * facing, 1);
      }
    }
  }
}
