// The console in Node. The process has `gc`.
import { Console } from "../../engine/console/console";
import { defineCart, type Game, Surface, Texture } from "../../engine/index";
import type { Result, TimedBenchmark } from "../benchmark";
import { emptyGame } from "../empty-game";
import { median } from "../measure";
import { crowdOf, drawCrowd, mapOf } from "../scene";

const FRAMES = 2000;

function booted(setUp: (game: Game) => () => void): Console {
  const console = new Console({ data: emptyGame(), seed: 0 });
  console.boot(() => defineCart((game) => ({ render: setUp(game) })));
  return console;
}

function play(console: Console, ticks: number): void {
  for (let tick = 0; tick < ticks; tick++) {
    console.step();
    console.picture();
  }
}

/** The heap's growth over a stretch of frames, less that of an empty stretch. */
function steadyFrame(): Result {
  const [crowd, map] = [crowdOf(200, 16), mapOf(100)];
  const console = booted(({ screen, input, tiles, pipeline }) => {
    const texture = new Texture(32, 32);
    pipeline.add(texture);
    tiles.set(1, 1, crowd.sprites[0]);
    return () => {
      screen.clear();
      screen.drawMap(map);
      drawCrowd(screen, crowd);
      screen.fillRect(5, 5, 30, 30, input.pressed("primary") ? 3 : 4);
      screen.line(0, 0, 90, 40, 5);
      screen.fillCircle(50, 50, 9, 6);
      screen.fillTriangle(0, 0, 30, 9, 9, 30, 8);
      texture.print("Steady", 0, 0);
    };
  });
  play(console, 30_000);

  function growth(ticks: number): number {
    gc?.();
    const before = process.memoryUsage().heapUsed;
    play(console, ticks);
    return process.memoryUsage().heapUsed - before;
  }
  const usual = (ticks: number): number => median(Array.from({ length: 9 }, () => growth(ticks)));
  // A collection would shrink the heap, which must not pass for nothing.
  const ours = Math.abs(usual(FRAMES) - usual(0)) / FRAMES;
  return {
    work: "allocated in a steady frame of sprites, shapes, text, tiles and a map",
    ours,
    against: "less than any object",
    theirs: 8,
    unit: "B",
    goal: 1,
  };
}

/** It is drawn on enough to move into WebAssembly memory, the costliest kind. */
function freshSurfaces(): Result {
  const crowd = crowdOf(70, 64);
  const console = booted(({ screen }) => () => {
    const surface = new Surface(320, 240);
    drawCrowd(surface, crowd);
    screen.draw(surface, 0, 0);
  });

  const residentAfter = (ticks: number): number => {
    let peak = 0;
    for (let done = 0; done < ticks; done += 100) {
      play(console, 100);
      peak = Math.max(peak, process.memoryUsage.rss());
    }
    return peak / 1e6;
  };
  const theirs = residentAfter(10_000);
  const work = "peak memory over 100,000 ticks that each make a surface";
  return {
    work,
    ours: residentAfter(90_000),
    against: "over the first 10,000",
    theirs,
    unit: "MB",
    goal: 0.83,
  };
}

/** Megabytes of heap and buffers, after garbage has been collected. */
function settledMemory(): number {
  // Buffers are freed a collection later.
  gc?.();
  gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

/** Megabytes that a running game holds. */
function memoryOf(setUp: (game: Game) => () => void): number {
  const before = settledMemory();
  const console = booted(setUp);
  play(console, 60);
  const used = settledMemory() - before;
  // This keeps it from being collected until it has been measured.
  play(console, 1);
  return used;
}

function tenfoldGames(): Result[] {
  const withMap = (side: number): number =>
    memoryOf(({ screen }) => {
      const map = mapOf(side);
      return () => screen.drawMap(map);
    });
  const withSprites = (count: number): number =>
    memoryOf(({ screen }) => {
      const crowd = crowdOf(count, 16);
      return () => drawCrowd(screen, crowd);
    });

  return [
    {
      work: "memory of a game with a 1000×1000 map",
      against: "a tenth of the cells",
      theirs: withMap(316),
      ours: withMap(1000),
    },
    {
      work: "memory of a game that draws 100,000 sprites",
      against: "10,000",
      theirs: withSprites(10_000),
      ours: withSprites(100_000),
    },
  ].map((row) => ({ ...row, unit: "MB", goal: 0.1 }));
}

export const results: TimedBenchmark = async () => [steadyFrame(), ...tenfoldGames(), freshSurfaces()];
