import { Mesh, Model, PerspectiveCamera, Quaternion, Scene, Vec3 } from "../../engine/3d";
import { Surface, type SurfaceFormat } from "../../engine/graphics";
import { type Benchmark, type Comparison, FRAME } from "../benchmark";
import { HEIGHT, randomBelow, WIDTH } from "../scene";

const TRIANGLES = 5000;
const LEAST_COVERED = 0.9;

function speckles(): Surface {
  const bytes = Uint8Array.from({ length: 64 * 64 }, () => 1 + randomBelow(15));
  return Surface.fromPicture({ width: 64, height: 64, format: "indexed", bytes });
}

/** Twenty-five bumpy panels of 200 triangles, on a wall that leans away and just fits the view. */
function wall(camera: PerspectiveCamera, screen: Surface): Scene {
  const scene = new Scene();
  const texture = speckles();

  for (let panel = 0; panel < 25; panel++) {
    const mesh = Mesh.plane(1, 1, 10);
    for (let at = 0; at < mesh.positions.length; at += 3) {
      const across = ((panel % 5) + 0.5 + mesh.positions[at]) / 5;
      const down = (Math.floor(panel / 5) + 0.5 + mesh.positions[at + 2]) / 5;
      const depth = 9 - 5 * down + randomBelow(100) / 500;
      const { x, y, z } = camera.unproject(new Vec3(across * WIDTH, down * HEIGHT, depth), screen);
      mesh.positions.set([x, y, z], at);
    }
    mesh.refresh();
    scene.add(new Model(mesh, { texture, wrap: "repeat", uvScale: { x: 2, y: 2 } }));
  }
  return scene;
}

/** The goal means nothing unless every triangle is drawn and most of the screen with them. */
function checkWork(scene: Scene, screen: Surface, camera: PerspectiveCamera): void {
  const { triangles } = scene.render(screen, camera);
  let covered = 0;
  for (let y = 0; y < HEIGHT; y++) for (let x = 0; x < WIDTH; x++) if (scene.depthAt(x, y)) covered++;

  if (triangles !== TRIANGLES || covered < LEAST_COVERED * WIDTH * HEIGHT) {
    throw new Error(`The wall drew ${triangles} triangles on ${covered} pixels.`);
  }
}

function textured(format: SurfaceFormat, lit: boolean): Comparison {
  const screen = new Surface(WIDTH, HEIGHT, format);
  const camera = new PerspectiveCamera();
  camera.rotation = Quaternion.fromEuler(-0.3, 0.4, 0);

  const scene = wall(camera, screen);
  if (lit) scene.light = { direction: new Vec3(1, -1, -1) };
  checkWork(scene, screen, camera);

  const run = () => {
    screen.clear();
    scene.render(screen, camera);
  };
  const work = `5,000 textured${lit ? ", lit" : ""} triangles, ${format}`;
  return { work, ours: { name: "render", run }, against: FRAME, goal: 2 };
}

export const comparisons: Benchmark = () => [
  textured("indexed", false),
  textured("rgba", false),
  textured("indexed", true),
  textured("rgba", true),
];
