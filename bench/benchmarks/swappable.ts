// What it costs a game to be editable in place.
import { readFileSync, realpathSync } from "node:fs";
import { buildProject } from "../../electron/host/bundler/build-project";
import { CartBundler } from "../../electron/host/bundler/cart-bundler";
import { LiveBundler } from "../../electron/host/live/live-bundler";
import { Console } from "../../engine/console/console";
import { ReplayCursor } from "../../engine/console/replay";
import { parseReplay } from "../../engine/formats/replay/replay";
import { LiveCart } from "../../engine/live/live-cart";
import { loadCart } from "../../engine/loading/load-cart";
import type { Result, TimedBenchmark } from "../benchmark";
import { median } from "../measure";

const GAMES = { platformer: "every-coin", shooter: "win", "top-down": "treasure" };
const ROUNDS = 11;

/** Each round evaluates the cart afresh, so the time that its code takes to warm up is counted. */
async function compare(game: string, replayName: string): Promise<Result> {
  const root = realpathSync(`examples/${game}`);
  const { data, cart, entry } = await buildProject({ root });
  const plain = new CartBundler(root);
  const { program } = await new LiveBundler(root, plain).build(entry);
  await plain.dispose();
  if (!program || program.isPlain) throw new Error(`${game} has no live build.`);

  const {
    seed = 0,
    saved,
    events,
    checks,
  } = parseReplay(readFileSync(`${root}/tests/${replayName}.replay`, "utf8"), replayName);
  const input = new ReplayCursor(events);

  function play(load: () => unknown): number {
    const game = new Console({ data, seed, saved });
    game.boot(load);
    const start = performance.now();
    while (game.tick <= (checks.at(-1) ?? 0)) game.step(input.at(game.tick));
    return performance.now() - start;
  }

  const rounds = Array.from({ length: ROUNDS }, (_, round) => {
    const modules = Object.entries(program.modules).map(([id, module]) => [
      id,
      { ...module, code: `${module.code};${round}` },
    ]);
    return [
      play(() => new LiveCart(console).load({ ...program, modules: Object.fromEntries(modules) })),
      play(() => loadCart(`${cart.code}\n// ${round}`, console)),
    ];
  });
  const [ours, theirs] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  return {
    work: `a whole game of the ${game}, in the build that can be edited in place`,
    ours,
    against: "the plain build",
    theirs,
    goal: 0.87,
  };
}

export const results: TimedBenchmark = async () => {
  const rows: Result[] = [];
  for (const [game, replay] of Object.entries(GAMES)) rows.push(await compare(game, replay));
  return rows;
};
