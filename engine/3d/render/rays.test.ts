// The rasteriser against a ray through each pixel.
import { expect, test } from "vitest";
import { channels, rgb, Surface } from "../../graphics";
import { Random } from "../../math/random";
import {
  type Material,
  Mesh,
  Model,
  OrthographicCamera,
  PerspectiveCamera,
  Quaternion,
  Scene,
  Vec3,
} from "../index";

const WIDTH = 40;
const HEIGHT = 30;
const NEAR = 1;
const FAR = 7;
/** Corners snap to 1/256 of a pixel, so a pixel is judged only where rays this far around it agree. */
const NUDGES = [-0.02, 0.02].flatMap((x) => [-0.02, 0.02].map((y) => [x, y]));
const TEXTURE = Surface.fromHex("123 405 678 9ab", 3);

interface Face {
  corners: Vec3[];
  uvs: number[];
  material: Material;
}

function randomFaces(random: Random): Face[] {
  const corner = () => new Vec3(random.range(-7, 7), random.range(-7, 7), random.range(-9, 2));
  return Array.from({ length: 6 }, () => ({
    corners: [corner(), corner(), corner()],
    uvs: Array.from({ length: 6 }, () => random.range(-1, 2)),
    material: {
      texture: TEXTURE,
      wrap: random.pick(["clamp", "repeat"] as const),
      cull: random.pick(["back", "front", "none"] as const),
    },
  }));
}

/** Möller and Trumbore's test, for a camera at 0, 0, 0 that is 90° or 8 units high. */
function hit({ corners: [a, b, c] }: Face, perspective: boolean, x: number, y: number) {
  const offset = new Vec3(x - WIDTH / 2, HEIGHT / 2 - y, 0).scale(2 / HEIGHT);
  const from = (perspective ? new Vec3() : offset.scale(4)).subtract(a);
  const way = new Vec3(0, 0, -1).add(perspective ? offset : new Vec3());

  const [ab, ac] = [b.subtract(a), c.subtract(a)];
  const determinant = ab.dot(way.cross(ac));
  const second = from.dot(way.cross(ac)) / determinant;
  const third = way.dot(from.cross(ab)) / determinant;
  const depth = ac.dot(from.cross(ab)) / determinant;

  const weights = [1 - second - third, second, third];
  const inside = weights.every((weight) => weight >= 0) && depth >= NEAR && depth <= FAR;
  const mix = (values: number[]) => weights.reduce((sum, weight, corner) => sum + weight * values[corner], 0);
  return inside ? { depth, mix, side: determinant > 0 ? "front" : "back" } : undefined;
}

function trace(faces: Face[], perspective: boolean, x: number, y: number) {
  let nearest = { depth: Infinity, color: 0 };
  for (const face of faces) {
    const found = hit(face, perspective, x, y);
    if (!found || found.side === face.material.cull || found.depth >= nearest.depth) continue;

    const [column, row] = [TEXTURE.width, TEXTURE.height].map((size, axis) => {
      const value = found.mix(face.uvs.filter((_, place) => place % 2 === axis));
      const inside = face.material.wrap === "repeat" ? value - Math.floor(value) : Math.max(value, 0);
      return Math.min(Math.floor(inside * size), size - 1);
    });
    const color = TEXTURE.getPixel(column, row);
    if (color !== 0) nearest = { depth: found.depth, color };
  }
  return nearest;
}

/** The camera and the faces share a parent that is moved and turned, which must change nothing. */
function stage(perspective: boolean) {
  const scene = new Scene();
  scene.position = new Vec3(3, -2, 5);
  scene.rotation = Quaternion.fromEuler(0.3, 2, -1);
  const lens = { near: NEAR, far: FAR, fieldOfView: Math.PI / 2, height: 8 };
  return {
    scene,
    camera: scene.add(perspective ? new PerspectiveCamera(lens) : new OrthographicCamera(lens)),
  };
}

const positionsOf = (face: Face) => face.corners.flatMap(({ x, y, z }) => [x, y, z]);
const PIXELS = Array.from({ length: WIDTH * HEIGHT }, (_, place) => [
  place % WIDTH,
  Math.floor(place / WIDTH),
]);

test.each([true, false])("textured triangles show what a ray finds (perspective: %s)", (perspective) => {
  let judged = 0;
  for (let seed = 1; seed <= 25; seed++) {
    const faces = randomFaces(new Random(seed));
    const { scene, camera } = stage(perspective);
    for (const face of faces)
      scene.add(new Model(new Mesh({ positions: positionsOf(face), uvs: face.uvs }), face.material));

    const format = seed % 2 ? "indexed" : "rgba";
    const screen = new Surface(WIDTH, HEIGHT, format);
    screen.clear(0);
    scene.render(screen, camera);

    const wrong = PIXELS.filter(([x, y]) => {
      const { color, depth } = trace(faces, perspective, x + 0.5, y + 0.5);
      const around = NUDGES.map(([dx, dy]) => trace(faces, perspective, x + 0.5 + dx, y + 0.5 + dy));
      if (around.some((other) => other.color !== color)) return false;

      if (color !== 0) judged++;
      const slack = 1e-4 + Math.max(...around.map((other) => Math.abs(other.depth - depth)));
      const wrongDepth = Math.abs((scene.depthAt(x, y) ?? Infinity) - depth) > slack;
      return wrongDepth || screen.getPixel(x, y) !== (format === "rgba" ? rgb(...channels(color)) : color);
    });
    expect(wrong, `seed ${seed}`).toEqual([]);
  }
  expect(judged).toBeGreaterThan(5000);
});

test("colours and custom attributes are perspective-correct, across the near plane", () => {
  const face = {
    corners: [new Vec3(-6, -1, 2), new Vec3(6, -2, 1), new Vec3(0, 1, -9)],
    uvs: [],
    material: {},
  };
  const attributes = { heat: [0, 5, 10], pair: [1, -1, 2, -2, 4, -4] };
  const colors = [rgb(255, 0, 0), rgb(0, 255, 0), rgb(0, 0, 255)];

  const seen: number[][] = [];
  const { scene, camera } = stage(true);
  const model = scene.add(new Model(new Mesh({ positions: positionsOf(face), colors, attributes })));
  model.material.shade = ({ x, y, depth, blue, attributes: { heat, pair } }) => {
    seen.push([x, y, depth, blue, heat[0], pair[1]]);
  };
  scene.render(new Surface(WIDTH, HEIGHT, "rgba"), camera);

  const hits = seen.flatMap(([x, y, ...values]) => {
    const found = hit(face, true, x + 0.5, y + 0.5);
    return found ? [{ found, values }] : [];
  });
  expect(hits.length).toBeGreaterThan(200);
  for (const { found, values } of hits) {
    expect(values[0]).toBeCloseTo(found.depth, 2);
    expect(Math.abs(values[1] - found.mix([0, 0, 255]))).toBeLessThan(0.7);
    expect(values[2]).toBeCloseTo(found.mix([0, 5, 10]), 2);
    expect(values[3]).toBeCloseTo(found.mix([-1, -2, -4]), 2);
  }
});

test("from inside a closed mesh, every pixel is drawn exactly once", () => {
  const random = new Random(1);
  for (let round = 0; round < 200; round++) {
    const counts = new Uint8Array(WIDTH * HEIGHT);
    const material: Material = {
      cull: "front",
      depthTest: "always",
      shade: ({ x, y }) => counts[y * WIDTH + x]++,
    };
    const scene = new Scene();
    const room = scene.add(new Model(round % 2 ? Mesh.box(2, 3, 900) : Mesh.sphere(2, 11), material));
    if (round > 1)
      room.rotation = Quaternion.fromEuler(random.range(0, 7), random.range(0, 7), random.range(0, 7));

    scene.render(new Surface(WIDTH, HEIGHT), new PerspectiveCamera({ fieldOfView: 2 }));
    expect(new Set(counts), `round ${round}`).toEqual(new Set([1]));
  }
});
