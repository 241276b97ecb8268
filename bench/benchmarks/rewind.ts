import { readFileSync } from "node:fs";
import path from "node:path";
import { buildProject } from "../../electron/host/bundler/build-project";
import { Console } from "../../engine/console/console";
import { ReplayCursor } from "../../engine/console/replay";
import { parseReplay } from "../../engine/formats/replay/replay";
import { loadCart } from "../../engine/loading/load-cart";
import type { TimedBenchmark } from "../benchmark";
import { median, sameBytes } from "../measure";

const MINUTE = 3600;
const REPLAY = "tests/every-coin.replay";
const WARM_UPS = 2;
const SAMPLES = 11;

export const results: TimedBenchmark = async () => {
  const { data, cart, root } = await buildProject({ root: "examples/platformer" });
  const input = new ReplayCursor(parseReplay(readFileSync(path.join(root, REPLAY), "utf8"), REPLAY).events);

  /** The cart is evaluated afresh each time, so the time includes compiling it. */
  function replayMinute(isUnseen: boolean): { time: number; frame: Uint8Array } {
    const start = performance.now();
    const options = { isUnseen };
    const game = new Console({ data, seed: 0 });
    game.boot(() => loadCart(`${cart.code}\n// ${start}`, console));
    while (game.tick < MINUTE) game.step(input.at(game.tick), options);

    const frame = game.picture().bytes;
    return { time: performance.now() - start, frame };
  }

  function measure(isUnseen: boolean): { time: number; frame: Uint8Array } {
    const runs = Array.from({ length: WARM_UPS + SAMPLES }, () => replayMinute(isUnseen)).slice(WARM_UPS);
    return { time: median(runs.map(({ time }) => time)), frame: runs[0].frame };
  }

  const [unseen, drawn] = [measure(true), measure(false)];
  if (!sameBytes(unseen.frame, drawn.frame)) throw new Error("Unseen ticks led to another frame.");

  const work = "replaying a minute of the platformer unseen";
  return [
    { work, ours: unseen.time, against: "playing it", theirs: 60_000, goal: 400 },
    { work, ours: unseen.time, against: "drawing every tick", theirs: drawn.time },
  ];
};
