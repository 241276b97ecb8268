import type { Color } from "../graphics/color";

/** What a mesh is made from. Each list but `indices` runs vertex by vertex. */
export interface MeshData {
  /** x, y and z for each vertex. */
  positions: ArrayLike<number>;
  /** Three vertices for each triangle, anticlockwise as seen from its front. By default, each three in turn. */
  indices?: ArrayLike<number>;
  /** A colour for each vertex. */
  colors?: ArrayLike<Color>;
  /** u and v for each vertex: 0, 0 is the texture's top left corner, and 1, 1 its bottom right. */
  uvs?: ArrayLike<number>;
  /** x, y and z for each vertex. By default, the average of the triangles that share it. */
  normals?: ArrayLike<number>;
  /** Your own values, the same count of them for each vertex, which reach a material's `shade`. */
  attributes?: Record<string, ArrayLike<number>>;
}

export function checkMeshData(data: MeshData): void {
  if (typeof data?.positions?.length !== "number") {
    throw new TypeError("A Mesh takes { positions }: a list with x, y and z for each vertex.");
  }

  const { positions, indices, colors, uvs, normals, attributes = {} } = data;
  checkGroups("positions", positions, indices ? 3 : 9, indices ? "vertex" : "triangle");
  const vertices = positions.length / 3;

  if (indices) checkIndices(indices, vertices);
  if (colors) checkLength("colors", colors, 1, vertices);
  if (uvs) checkLength("uvs", uvs, 2, vertices);
  if (normals) checkLength("normals", normals, 3, vertices);
  for (const [name, values] of Object.entries(attributes)) {
    checkLength(`attributes.${name}`, values, Math.round(values.length / vertices) || 1, vertices);
  }
}

function checkNumbers(name: string, values: ArrayLike<number>): void {
  for (let place = 0; place < values.length; place++) {
    if (typeof values[place] !== "number") {
      throw new TypeError(`A mesh's ${name} are a flat list of numbers, but item ${place} is not a number.`);
    }
  }
}

function checkGroups(name: string, values: ArrayLike<number>, size: number, group: string): void {
  checkNumbers(name, values);
  if (values.length % size !== 0) {
    throw new RangeError(
      `A mesh's ${name} need ${size} numbers for each ${group}, but there are ${values.length}.`,
    );
  }
}

function checkLength(name: string, values: ArrayLike<number>, size: number, vertices: number): void {
  checkNumbers(name, values);
  if (values.length !== size * vertices) {
    throw new RangeError(
      `A mesh of ${vertices} vertices needs ${size * vertices} numbers in ${name}, not ${values.length}.`,
    );
  }
}

function checkIndices(indices: ArrayLike<number>, vertices: number): void {
  checkGroups("indices", indices, 3, "triangle");
  for (let place = 0; place < indices.length; place++) {
    const index = indices[place];
    if (!Number.isInteger(index) || index < 0 || index >= vertices) {
      throw new RangeError(
        `Item ${place} of a mesh's indices is ${index}, but its vertices are 0 to ${vertices - 1}.`,
      );
    }
  }
}
