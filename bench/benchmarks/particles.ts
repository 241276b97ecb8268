import type { AssetEntry } from "../../engine/base/game-data";
import type { ParticleLayer } from "../../engine/base/particle-data";
import { Console } from "../../engine/console/console";
import { layerOf } from "../../engine/formats/particles/documents";
import type { SurfaceFormat } from "../../engine/graphics";
import { Particles } from "../../engine/kit";
import { type Benchmark, type Comparison, FRAME } from "../benchmark";
import { emptyGame } from "../empty-game";
import { HEIGHT, onScreen, randomSprite, WIDTH } from "../scene";

const COUNT = 10_000;

/** All are on the screen, and about 200 end and 200 start in each tick. */
const FLOW: Partial<ParticleLayer> = {
  ...{ colors: [7, 10, 9, 8], rate: 2 * COUNT, life: 1, lifeVariation: 0.3 },
  ...{ speed: 30, gravity: 20, drag: 1, width: WIDTH - 60, height: HEIGHT - 60 },
};

function flowOf(what: string, look: Partial<ParticleLayer>, format: SurfaceFormat = "indexed"): Comparison {
  const frames = [{ duration: 0.1, picture: randomSprite(8).toPicture() }];
  const assets: AssetEntry[] = [
    { kind: "particles", name: "flow", data: { preview: "emit", layers: [layerOf({ ...FLOW, ...look })] } },
    {
      kind: "sprite",
      name: "chip",
      data: { width: 8, height: 8, animations: [{ name: "idle", mode: "loop", frames }] },
    },
  ];
  const { game } = new Console({ data: { ...emptyGame({ color: format }), assets }, seed: 1 });
  const particles = new Particles(game, { limit: COUNT });

  function step(): void {
    particles.update();
    particles.emit(game.assets.particles("flow"), { x: WIDTH / 2, y: HEIGHT / 2 });
  }
  for (let tick = 0; tick < 300; tick++) step();
  if (particles.count < COUNT * 0.98) throw new Error(`Only ${particles.count} particles are alive.`);

  const ours = onScreen(
    "Particles",
    (screen) => {
      step();
      particles.draw(screen);
    },
    format,
  );
  return { work: `10,000 particles moved and drawn: ${what}`, ours, against: FRAME, goal: 5 };
}

export const comparisons: Benchmark = () => [
  flowOf("dots", { shape: "dot" }),
  flowOf("squares of 3 pixels that shrink", { shape: "square", size: 3, endSize: 1 }),
  flowOf("streaks", { shape: "streak", trail: 0.15 }),
  flowOf("discs of 6 pixels that shrink and fade", { shape: "disc", size: 6, endSize: 1, fade: 0.3 }),
  flowOf("squares that fade, in RGBA", { shape: "square", size: 2, fade: 0.5 }, "rgba"),
  flowOf("8×8 sprites", { shape: "sprite", sprite: "chip" }),
];
