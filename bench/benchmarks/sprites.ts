import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Contender, Result, TimedBenchmark } from "../benchmark";
import { measure, median, sameBytes, sample } from "../measure";
import { type Crowd, crowdOf, drawCrowd, drawFlippedCrowd, HEIGHT, onScreen, WIDTH } from "../scene";

const COUNT = 10_000;
const ROUNDS = 21;
const C_PROGRAM = fileURLToPath(new URL("sprites-in-c", import.meta.url));

/** The plain way: clip once, then test and copy each byte. */
function drawBytes(
  screen: Uint8Array,
  sprite: Uint8Array,
  size: number,
  x: number,
  y: number,
  flip: boolean,
): void {
  const left = Math.max(0, -x);
  const right = Math.min(size, WIDTH - x);
  const bottom = Math.min(size, HEIGHT - y);
  const step = flip ? -1 : 1;

  for (let row = Math.max(0, -y); row < bottom; row++) {
    let from = row * size + (flip ? size - 1 - left : left);
    const start = (y + row) * WIDTH + x;

    for (let column = left; column < right; column++, from += step) {
      const index = sprite[from];
      if (index !== 0) screen[start + column] = index;
    }
  }
}

function byteLoop({ sprites, size, xs, ys }: Crowd, flipX: boolean): Contender {
  const arrays = sprites.map((sprite) => sprite.toPicture().bytes);
  const bytes = new Uint8Array(WIDTH * HEIGHT);
  return {
    name: "a JavaScript byte loop",
    run() {
      bytes.fill(0);
      for (let n = 0; n < COUNT; n++) drawBytes(bytes, arrays[n & 7], size, xs[n], ys[n], flipX);
    },
    picture: () => bytes,
  };
}

function compileC(): boolean {
  const isCompiled = spawnSync("cc", ["-O3", "-msse2", "-o", C_PROGRAM, "bench/sprites.c"]).status === 0;
  if (!isCompiled) console.error("The rows against C are left out: they need `cc` and an x86 processor.");
  return isCompiled;
}

/** Milliseconds. */
function timeInC({ size, sprites, xs, ys }: Crowd, flipX: boolean, expected: Uint8Array): number {
  const parts = [
    Int32Array.of(size, COUNT, Number(flipX)),
    ...sprites.map((sprite) => sprite.toPicture().bytes),
    xs,
    ys,
  ];
  const output = execFileSync(C_PROGRAM, {
    input: Buffer.concat(parts.map(({ buffer }) => Buffer.from(buffer))),
  });
  if (!sameBytes(expected, output.subarray(8))) throw new Error("The C loop drew a different picture.");
  return output.readDoubleLE();
}

function rowsFor(manner: string, crowd: Crowd, flipX: boolean, hasC: boolean): Result[] {
  const work = `10,000 masked ${crowd.size}×${crowd.size} sprites${manner}`;
  const ours = onScreen("screen.draw", (screen) => (flipX ? drawFlippedCrowd : drawCrowd)(screen, crowd));
  const row = measure({ work, ours, against: byteLoop(crowd, flipX), goal: 14 });
  if (!hasC || !ours.picture) return [row];

  // The two take turns, as in `measure`.
  const picture = ours.picture();
  const rounds = Array.from({ length: ROUNDS }, () => [sample(ours, 20), timeInC(crowd, flipX, picture)]);
  const [mine, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  return [row, { work, against: "C with SSE2", ours: mine, theirs, goal: 1 / 3 }];
}

function crowdOnScreen(count: number): Contender {
  const crowd = crowdOf(count, 16);
  const { name, run } = onScreen(count.toLocaleString("en"), (screen) => drawCrowd(screen, crowd));
  return { name, run };
}

export const results: TimedBenchmark = async () => {
  const hasC = compileC();
  return [
    ...rowsFor("", crowdOf(COUNT, 16), false, hasC),
    ...rowsFor(", flipped", crowdOf(COUNT, 16), true, hasC),
    ...rowsFor(", all clipped", crowdOf(COUNT, 16, true), false, hasC),
    ...rowsFor("", crowdOf(COUNT, 8), false, hasC),
    measure({
      work: "100,000 masked 16×16 sprites",
      ours: crowdOnScreen(10 * COUNT),
      against: crowdOnScreen(COUNT),
      goal: 0.1,
    }),
  ];
};
