import { Bounds } from "./math/bounds";
import { checkMeshData, type MeshData } from "./mesh-data";
import { boxData, planeData, sphereData } from "./shapes";

/**
 * Triangles in their own space. You may change the numbers in its lists; after moving `positions`, call
 * `refresh`.
 *
 * @example
 * const sail = new Mesh({ positions: [0, 0, 0, 1, 0, 0, 0, 2, 0], colors: [8, 9, 10] });
 */
export class Mesh {
  /** x, y and z for each vertex. */
  readonly positions: Float64Array;
  /** Three vertices for each triangle, anticlockwise as seen from its front. */
  readonly indices: Readonly<Uint32Array>;
  /** A colour for each vertex, if it was given any. */
  readonly colors: Float64Array | undefined;
  /** u and v for each vertex, if it was given any. */
  readonly uvs: Float64Array | undefined;
  /** x, y and z for each vertex, at any length. */
  readonly normals: Float64Array;
  /** Your own values for each vertex, by name. */
  readonly attributes: Readonly<Record<string, Float64Array>>;

  private box = new Bounds();

  /** The lists are copied. Another mesh will do as the data: `new Mesh({ ...Mesh.box(), colors })`. */
  constructor(data: MeshData) {
    checkMeshData(data);
    const { positions, indices, colors, uvs, normals, attributes = {} } = data;

    this.positions = Float64Array.from(positions);
    this.indices = indices ? Uint32Array.from(indices) : new Uint32Array(this.vertexCount).map((_, n) => n);
    this.colors = colors && Float64Array.from(colors);
    this.uvs = uvs && Float64Array.from(uvs);
    this.normals = normals ? Float64Array.from(normals) : new Float64Array(positions.length);
    this.attributes = Object.fromEntries(
      Object.entries(attributes).map(([name, values]) => [name, Float64Array.from(values)]),
    );
    this.refresh({ keepNormals: normals !== undefined });
  }

  /** A box about 0, 0, 0, with the whole texture on each face. With one size it is a cube. */
  static box(width = 1, height = width, depth = width): Mesh {
    return new Mesh(boxData(width, height, depth));
  }

  /** A floor about 0, 0, 0 that faces up, in `segments` × `segments` squares. The texture's top is at -z. */
  static plane(width = 1, depth = width, segments = 1): Mesh {
    return new Mesh(planeData(width, depth, segments));
  }

  /** A ball about 0, 0, 0, with `segments` faces around it. The texture wraps it like a world map. */
  static sphere(radius = 0.5, segments = 16): Mesh {
    return new Mesh(sphereData(radius, segments));
  }

  /** How many vertices it has. */
  get vertexCount(): number {
    return this.positions.length / 3;
  }

  /** The box around its vertices, in its own space, as of the last `refresh`. */
  get bounds(): Bounds {
    return this.box;
  }

  /** Works out `bounds` and `normals` again from `positions`. */
  refresh(options?: { keepNormals?: boolean }): void {
    const { positions } = this;
    this.box = new Bounds();
    for (let at = 0; at < positions.length; at += 3) {
      this.box.include(positions[at], positions[at + 1], positions[at + 2]);
    }
    if (!options?.keepNormals) this.sumNormals();
  }

  /** A larger triangle has a longer cross product, and so counts for more. */
  private sumNormals(): void {
    const { positions, indices, normals } = this;
    normals.fill(0);

    for (let first = 0; first < indices.length; first += 3) {
      const a = indices[first] * 3;
      const b = indices[first + 1] * 3;
      const c = indices[first + 2] * 3;

      for (let axis = 0; axis < 3; axis++) {
        const next = (axis + 1) % 3;
        const last = (axis + 2) % 3;
        const cross =
          (positions[b + next] - positions[a + next]) * (positions[c + last] - positions[a + last]) -
          (positions[b + last] - positions[a + last]) * (positions[c + next] - positions[a + next]);
        normals[a + axis] += cross;
        normals[b + axis] += cross;
        normals[c + axis] += cross;
      }
    }
  }
}
