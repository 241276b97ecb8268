import type { Palette } from "../../graphics/palette";
import type { Material } from "../material";
import type { Matrix4 } from "../math/matrix4";
import type { Mesh } from "../mesh";
import { SPARE_VERTICES } from "./clipper";
import type { Finish } from "./finish";
import type { Frustum } from "./frustum";
import type { Slopes } from "./slopes";
import { CUSTOM, DEPTH, RED, U, V, W } from "./vertex";

/** One model's vertices, as the camera sees them. vertex.ts gives their layout. */
export class Batch {
  /** How many numbers a vertex has. */
  readonly stride: number;
  /** How many of them the painter needs. */
  readonly slotsInUse: number;
  readonly vertices: Float64Array;
  /** The planes that each vertex is beyond. */
  readonly codes: Uint16Array;
  /** Those of the triangle that is being drawn. */
  readonly slopes: Slopes;

  /** It takes over the memory of a batch that is done with, where that has enough. */
  constructor(
    readonly mesh: Mesh,
    readonly finish: Finish,
    /** Whether the model's triangles wind the other way on the screen. */
    readonly reversed: boolean,
    spare: Batch | undefined,
  ) {
    this.stride = CUSTOM + (finish.shader?.values.length ?? 0);
    this.slotsInUse = finish.shader || finish.tinted ? this.stride : finish.sampler ? RED : U;

    const count = mesh.vertexCount + SPARE_VERTICES;
    this.vertices = reuse(spare?.vertices, count * this.stride, Float64Array);
    this.codes = reuse(spare?.codes, count, Uint16Array);
    this.slopes = reuse(spare?.slopes, this.stride * 3, Float64Array);
  }

  place({ elements: values }: Matrix4, frustum: Frustum): void {
    const { vertices, codes, stride } = this;
    const { positions, vertexCount } = this.mesh;

    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const at = vertex * stride;
      const x = positions[vertex * 3];
      const y = positions[vertex * 3 + 1];
      const z = positions[vertex * 3 + 2];
      for (let row = 0; row <= W; row++) {
        const first = row * 4;
        vertices[at + row] =
          values[first] * x + values[first + 1] * y + values[first + 2] * z + values[first + 3];
      }

      codes[vertex] = frustum.codeOf(vertices, at);
      frustum.project(vertices, at);
    }
  }

  mapTexture({ uvScale, uvOffset }: Material): void {
    const { vertices, stride } = this;
    const { uvs, vertexCount } = this.mesh;
    const across = +(uvScale?.x ?? 1);
    const down = +(uvScale?.y ?? 1);
    const left = +(uvOffset?.x ?? 0);
    const top = +(uvOffset?.y ?? 0);

    for (let vertex = 0; vertex < vertexCount; vertex++) {
      vertices[vertex * stride + U] = uvs ? uvs[vertex * 2] * across + left : 0;
      vertices[vertex * stride + V] = uvs ? uvs[vertex * 2 + 1] * down + top : 0;
    }
  }

  color(palette: Palette): void {
    const { vertices, stride } = this;
    const { colors, vertexCount } = this.mesh;
    const base = this.finish.word;

    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const word = colors ? palette.wordOf(colors[vertex]) : -1;
      for (let channel = 0; channel < 4; channel++) {
        const product = ((word >> (channel * 8)) & 255) * ((base >> (channel * 8)) & 255);
        vertices[vertex * stride + RED + channel] = product * (1 / (255 * 255));
      }
    }
  }

  /** Writes the sum of each triangle's three depths into a list, from `start` on. */
  writeDepths(depths: Float64Array, start: number): void {
    const { vertices, stride } = this;
    const { indices } = this.mesh;

    for (let first = 0, place = start; first < indices.length; first += 3, place++) {
      depths[place] =
        vertices[indices[first] * stride + DEPTH] +
        vertices[indices[first + 1] * stride + DEPTH] +
        vertices[indices[first + 2] * stride + DEPTH];
    }
  }
}

function reuse<List extends ArrayLike<number>>(
  spare: List | undefined,
  length: number,
  Kind: new (length: number) => List,
): List {
  return spare && spare.length >= length ? spare : new Kind(length);
}
