import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { context } from "esbuild";
import type { TimedBenchmark } from "../benchmark";
import { medianTime } from "../measure";
import { type BenchStudio, clock, fromEventToPixel, untilPixelChanges, withStudio } from "../studio";
import { viteReloadTime } from "../vite-reload";

const HOUR = 216_000;
/** Longer than a burst of typing lasts. */
const PAUSE_MILLISECONDS = 1600;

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

let color = 1;

function nextColor(): number {
  color = (color % 9) + 1;
  return color;
}

async function typing({ page }: BenchStudio, pause = PAUSE_MILLISECONDS): Promise<number> {
  await page.locator(".monaco-editor").getByText("MARK").first().click();
  await page.keyboard.press("Control+End");
  return medianTime(async () => {
    await page.keyboard.press("Shift+ArrowLeft");
    await page.waitForTimeout(pause);
    return fromEventToPixel(page, "keydown", () => page.keyboard.press(String(nextColor())));
  }, 9);
}

function saving({ project, page }: BenchStudio): Promise<number> {
  return medianTime(async () => {
    await page.waitForTimeout(PAUSE_MILLISECONDS / 2);
    const start = clock();
    writeFileSync(path.join(project, "main.ts"), markedCart(nextColor()));
    await page.waitForTimeout(250);
    return untilPixelChanges(page, start);
  }, 9);
}

/** Has the studio play an hour of ticks at full speed, and go on from there. */
async function playAnHour({ page }: BenchStudio): Promise<void> {
  await page.getByRole("treeitem", { name: "hour.replay" }).click({ button: "right" });
  await page.getByRole("menuitem", { name: /Play/ }).click();
  await page.locator(`input[aria-label=Timeline][max="${HOUR}"]`).fill(String(HOUR));
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.waitForFunction(
    (hour) => Number(document.querySelector<HTMLInputElement>("input[aria-label=Timeline]")?.max) > hour + 60,
    HOUR,
    { timeout: 600_000 },
  );
}

function editing<Outcome>(
  example: string,
  files: Record<string, string>,
  use: (studio: BenchStudio) => Promise<Outcome>,
): Promise<Outcome> {
  const game = readFileSync(`examples/${example}/main.ts`, "utf8");
  return withStudio(
    example,
    { "main.ts": markedCart(nextColor()), "game.ts": game, ...files },
    async (studio) => {
      await untilPixelChanges(studio.page, 0);
      await studio.page.waitForTimeout(4000);
      return use(studio);
    },
  );
}

/** The platformer, with 4 ms more work in each tick. */
function heavyGame(): Record<string, string> {
  const work = "for (const end = self.performance.now() + 4; self.performance.now() < end; );";
  return {
    "game.ts": readFileSync("examples/platformer/main.ts", "utf8").replace(
      "stage.update();",
      `stage.update(); ${work}`,
    ),
  };
}

/** 500 files of 200 lines, all of which run. */
function largeGame(): Record<string, string> {
  const step = (index: number): string =>
    `export function step${index}(state: { x: number }, by: number): number {\n  if (by > LIMIT) {\n    state.x += by * ${index};\n  } else {\n    state.x -= Math.floor(by / 2);\n  }\n  return state.x;\n}\n`;
  const parts = Array.from({ length: 500 }, (_, part) => [
    `parts/p${part}.ts`,
    `const LIMIT = ${part};\n${Array.from({ length: 25 }, (_, index) => step(index)).join("")}`,
  ]);
  const imports = parts.map((_, part) => `import * as p${part} from "./parts/p${part}";`).join("\n");
  const calls = `for (const part of [${parts.map((_, part) => `p${part}`)}]) for (const step of Object.values(part)) step({ x: 0 }, 1);`;
  return {
    ...Object.fromEntries(parts),
    "game.ts": `${imports}\n${calls}\n${readFileSync("examples/blank/main.ts", "utf8")}`,
  };
}

export const results: TimedBenchmark = async () => {
  const blank = await editing("blank", {}, saving);
  const times = await editing("platformer", { "hour.replay": `check ${HOUR}\n` }, async (studio) => {
    const [saved, typed, burst, least] = [
      await saving(studio),
      await typing(studio),
      await typing(studio, 0),
      await floor(studio),
    ];
    await playAnHour(studio);
    return { saved, typed, burst, least, late: await typing(studio) };
  });

  const key = "a key in Monaco to new pixels";
  const byFloor = { against: "an esbuild rebuild and a Worker's start", theirs: times.least, goal: 0.4 };
  const byStart = { against: "the same at the platformer's start", theirs: times.typed, goal: 0.83 };
  return [
    { work: `${key}, the platformer`, ours: times.typed, ...byFloor },
    { work: "each further key of a burst", ours: times.burst, ...byFloor },
    { work: "a save in another editor to new pixels, the platformer", ours: times.saved, ...byFloor },
    { work: `${key}, after an hour of ticks`, ours: times.late, ...byStart },
    {
      work: `${key}, a cart that takes 4 ms a tick`,
      ours: await editing("platformer", heavyGame(), typing),
      ...byStart,
    },
    {
      work: `${key}, a project of 100,000 lines`,
      ours: await editing("blank", largeGame(), typing),
      against: "a quarter of a second",
      theirs: 250,
      goal: 1,
    },
    {
      work: "a save in another editor to new pixels, a blank project",
      ours: blank,
      against: "Vite reloading a blank KAPLAY page, WebGL rendered in software",
      theirs: await viteReloadTime(),
      goal: 5,
    },
  ];
};
