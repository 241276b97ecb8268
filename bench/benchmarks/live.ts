import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { context } from "esbuild";
import { buildProject } from "../../electron/host/bundler/build-project";
import { Console } from "../../engine/console/console";
import { ReplayCursor } from "../../engine/console/replay";
import { parseReplay } from "../../engine/formats/replay/replay";
import { loadCart } from "../../engine/loading/load-cart";
import type { Result, TimedBenchmark } from "../benchmark";
import { medianTime } from "../measure";
import { type BenchStudio, clock, fromEventToPixel, untilPixelChanges, withStudio } from "../studio";
import { viteReloadTime } from "../vite-reload";

const MINUTE = 3600;

/** The example's cart, which is in game.ts, with a corner in a colour that the last line decides. */
function markedCart(color: number): string {
  return `import { defineCart } from "tortuga";
import cart from "./game";

export default defineCart((game) => {
  const loop = cart.setup(game) ?? {};
  return { update: () => loop.update?.(), render() { loop.render?.(); game.screen.camera.x = game.screen.camera.y = 0; game.screen.fillRect(0, 0, 9, 9, MARK); } };
});
const MARK = ${color}`;
}

/** A bare esbuild rebuild of the same files, and a bare Worker's start. */
async function floor({ project, page }: BenchStudio): Promise<number> {
  const main = path.join(project, "main.ts");
  const bare = await context({
    stdin: { contents: readFileSync(main, "utf8"), resolveDir: project, loader: "ts" },
    bundle: true,
    write: false,
    external: ["tortuga"],
  });
  const rebuild = await medianTime(async () => {
    await page.waitForTimeout(100);
    const start = clock();
    await bare.rebuild();
    return clock() - start;
  });
  await bare.dispose();

  const blank = await page.context().browser()?.newPage();
  const startWorker = (): Promise<number> =>
    new Promise((resolve) => {
      const start = performance.now();
      const worker = new Worker(URL.createObjectURL(new Blob(["postMessage(0)"])));
      worker.onmessage = () => {
        resolve(performance.now() - start);
        worker.terminate();
      };
    });
  const worker = await medianTime(async () => (await blank?.evaluate(startWorker)) ?? 0);
  await blank?.close();
  return rebuild + worker;
}

/** Each edit is timed a second into a fresh run, so that the replay is no part of it. */
async function editToPixels(studio: BenchStudio, game: string): Promise<Result[]> {
  const { project, page } = studio;
  let color = 1;
  const nextColor = (): number => {
    color = (color % 9) + 1;
    return color;
  };
  async function afterRestart(time: () => Promise<number>): Promise<number> {
    await page.keyboard.press("Control+r");
    await page.waitForTimeout(700);
    return time();
  }

  await page.locator(".monaco-editor").getByText("MARK").first().click();
  await page.waitForTimeout(4000);

  const onDisk = await medianTime(() =>
    afterRestart(async () => {
      const start = clock();
      writeFileSync(path.join(project, "main.ts"), markedCart(nextColor()));
      await page.waitForTimeout(250);
      return untilPixelChanges(page, start);
    }),
  );
  const typed = await medianTime(() =>
    afterRestart(async () => {
      await page.keyboard.press("Control+End");
      await page.keyboard.press("Shift+ArrowLeft");
      return fromEventToPixel(page, "keydown", () => page.keyboard.press(String(nextColor())));
    }),
  );

  const against = {
    against: "an esbuild rebuild and a Worker's start",
    theirs: await floor(studio),
    goal: 0.5,
  };
  return [
    { work: `a key in Monaco to new pixels, ${game}`, ours: typed, ...against },
    { work: `a save in another editor to new pixels, ${game}`, ours: onDisk, ...against },
  ];
}

/** The cart is evaluated afresh each time, as at a reload. */
async function replayMinute(): Promise<Result> {
  const { data, cart, root } = await buildProject({ root: "examples/platformer" });
  const { events } = parseReplay(
    readFileSync(path.join(root, "tests/every-coin.replay"), "utf8"),
    "every-coin.replay",
  );
  const input = new ReplayCursor(events);

  const ours = await medianTime(
    async () => {
      const start = clock();
      const game = new Console({ data, seed: 0 });
      game.boot(() => loadCart(`${cart.code}\n// ${start}`, console));
      while (game.tick < MINUTE) game.step(input.at(game.tick));
      return clock() - start;
    },
    7,
    1,
  );
  return {
    work: "replaying a minute of the platformer",
    ours,
    against: "playing it",
    theirs: 60_000,
    goal: 240,
  };
}

function editing(example: string, game: string): Promise<Result[]> {
  const files = { "main.ts": markedCart(1), "game.ts": readFileSync(`examples/${example}/main.ts`, "utf8") };
  return withStudio(example, files, (studio) => editToPixels(studio, game));
}

export const results: TimedBenchmark = async () => {
  const [typed, saved] = await editing("blank", "a blank project");
  const against = "Vite reloading a blank KAPLAY page, WebGL rendered in software";
  const peer = { ...saved, against, theirs: await viteReloadTime(), goal: 5 };
  return [typed, saved, peer, ...(await editing("platformer", "the platformer")), await replayMinute()];
};
