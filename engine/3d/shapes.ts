import { cos, sin } from "../math/trigonometry";
import { Vec3 } from "./math/vec3";
import type { MeshData } from "./mesh-data";

const MAX_SEGMENTS = 512;

/** A shape built from sheets, each a grid that one whole texture covers. */
class Sheets implements MeshData {
  readonly positions: number[] = [];
  readonly normals: number[] = [];
  readonly uvs: number[] = [];
  readonly indices: number[] = [];

  add(
    columns: number,
    rows: number,
    vertexAt: (u: number, v: number) => [position: Vec3, normal: Vec3],
  ): this {
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const here = this.positions.length / 3;
        const [position, normal] = vertexAt(column / columns, row / rows);
        this.positions.push(position.x, position.y, position.z);
        this.normals.push(normal.x, normal.y, normal.z);
        this.uvs.push(column / columns, row / rows);

        const below = here + columns + 1;
        if (column < columns && row < rows)
          this.indices.push(here, below, below + 1, here, below + 1, here + 1);
      }
    }
    return this;
  }
}

function checkSegments(shape: string, segments: number, least: number): void {
  if (!Number.isInteger(segments) || segments < least || segments > MAX_SEGMENTS) {
    throw new RangeError(
      `A ${shape}'s segments are a whole number from ${least} to ${MAX_SEGMENTS}, not ${segments}.`,
    );
  }
}

export function boxData(width: number, height: number, depth: number): MeshData {
  const sides = [new Vec3(0, 0, 1), new Vec3(1, 0, 0), new Vec3(0, 0, -1), new Vec3(-1, 0, 0)];
  const sheets = new Sheets();

  for (const normal of [...sides, new Vec3(0, 1, 0), new Vec3(0, -1, 0)]) {
    const down = normal.y === 0 ? new Vec3(0, -1, 0) : new Vec3(0, 0, normal.y);
    const right = normal.cross(down);
    sheets.add(1, 1, (u, v) => {
      const { x, y, z } = normal.add(right.scale(2 * u - 1)).add(down.scale(2 * v - 1));
      return [new Vec3(x * width, y * height, z * depth).scale(0.5), normal];
    });
  }
  return sheets;
}

export function planeData(width: number, depth: number, segments: number): MeshData {
  checkSegments("plane", segments, 1);
  const up = new Vec3(0, 1, 0);
  return new Sheets().add(segments, segments, (u, v) => [
    new Vec3((u - 0.5) * width, 0, (v - 0.5) * depth),
    up,
  ]);
}

export function sphereData(radius: number, segments: number): MeshData {
  checkSegments("sphere", segments, 3);
  return new Sheets().add(segments, Math.ceil(segments / 2), (u, v) => {
    // The remainders make the seam's two sides, and the vertices of a pole, exactly the same points.
    const ring = sin((v % 1) * Math.PI);
    const around = (u % 1) * 2 * Math.PI;
    const normal = new Vec3(-sin(around) * ring, cos(v * Math.PI), -cos(around) * ring);
    return [normal.scale(radius), normal];
  });
}
