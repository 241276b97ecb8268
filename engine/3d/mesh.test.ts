import { expect, test } from "vitest";
import { Mesh, Vec3 } from "./index";

const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];
const at = (list: Float64Array, vertex: number) => new Vec3(...list.subarray(vertex * 3, vertex * 3 + 3));

/** Positive when the triangles face outwards. */
function volumeOf({ positions, indices }: Mesh) {
  let volume = 0;
  for (let first = 0; first < indices.length; first += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => at(positions, indices[first + corner]));
    volume += a.dot(b.cross(c)) / 6;
  }
  return volume;
}

test("a box and a sphere are closed, face outwards and have their volumes", () => {
  expect(volumeOf(Mesh.box(2, 3, 4))).toBeCloseTo(24);
  expect(volumeOf(Mesh.sphere(1, 128))).toBeCloseTo((4 / 3) * Math.PI, 1);
});

test("refresh follows moved positions with the bounds and the normals", () => {
  const mesh = Mesh.plane(2, 2, 2);
  for (let first = 0; first < mesh.positions.length; first += 3)
    mesh.positions[first + 1] = mesh.positions[first];
  mesh.refresh();

  expect(mesh.bounds.size).toEqual(new Vec3(2, 2, 2));
  expect(
    at(mesh.normals, 4)
      .normalize()
      .distanceTo(new Vec3(-1, 1, 0).normalize()),
  ).toBeCloseTo(0);
});

test("lists that do not fit together are named", () => {
  expect(() => new Mesh({ positions: [0, 0, 0] })).toThrow("9 numbers for each triangle");
  expect(() => new Mesh({ positions: TRIANGLE, indices: [0, 1, 3] })).toThrow("Item 2");
  expect(() => new Mesh({ positions: TRIANGLE, uvs: [0, 0] })).toThrow("6 numbers in uvs");
  expect(() => new Mesh({ positions: TRIANGLE, attributes: { heat: [1, 2] } })).toThrow("attributes.heat");
  expect(() => Mesh.sphere(1, Infinity)).toThrow("segments");
});
