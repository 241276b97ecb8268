import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { launchChromium } from "../../build/find-chromium";
import type { Result, TimedBenchmark } from "../benchmark";
import { medianTime } from "../measure";
import { AS_A_BROWSER, type BenchStudio, clock, untilPixelChanges, withStudio } from "../studio";

const IDLE_MILLISECONDS = 10_000;

const cartIn = (color: number): string => `import { defineCart } from "tortuga";
export default defineCart(({ screen }) => ({ render: () => screen.clear(${color}) }));`;

async function bareStart(): Promise<number> {
  const start = clock();
  execFileSync(process.execPath, ["-e", "0"]);
  const browser = await launchChromium(AS_A_BROWSER);
  await browser.newPage();
  const time = clock() - start;
  await browser.close();
  return time;
}

async function starting(): Promise<Result> {
  const start = (): Promise<number> =>
    withStudio("platformer", {}, ({ page, startedAt }) => untilPixelChanges(page, startedAt));
  return {
    work: "starting the studio, to a running platformer",
    ours: await medianTime(start, 5, 1),
    against: "starting Node and an empty Chromium page, and 1.5 s",
    theirs: (await medianTime(bareStart, 5, 1)) + 1500,
    goal: 1,
  };
}

/** The fields of /proc's `stat`, from the state on, for every process that this one has started, and theirs. */
function descendants(): string[][] {
  const stats = new Map<string, string[]>();
  for (const id of readdirSync("/proc").filter(Number)) {
    try {
      stats.set(
        id,
        readFileSync(`/proc/${id}/stat`, "utf8")
          .replace(/^.*\) /s, "")
          .split(" "),
      );
    } catch {
      // It has ended since the listing.
    }
  }
  const isOurs = (stat?: string[]): boolean =>
    stat !== undefined && (stat[1] === String(process.pid) || isOurs(stats.get(stat[1])));
  return [...stats.values()].filter(isOurs);
}

const total = (...fields: number[]): number =>
  descendants()
    .flatMap((stat) => fields.map((field) => Number(stat[field])))
    .reduce((sum, value) => sum + value);
const busyMilliseconds = (): number => 10 * total(11, 12);
const residentMegabytes = (): number => (4096 * total(21)) / 1e6;

async function idling({ page }: BenchStudio): Promise<Result> {
  await untilPixelChanges(page, 0);
  await page.getByRole("button", { name: "Pause", exact: true }).click();
  await page.waitForTimeout(IDLE_MILLISECONDS);

  const before = busyMilliseconds();
  await page.waitForTimeout(IDLE_MILLISECONDS);
  const ours = (100 * (busyMilliseconds() - before)) / IDLE_MILLISECONDS;
  return {
    work: "an idle studio with a paused game, host and browser",
    ours,
    against: "almost none",
    theirs: 2,
    unit: "% of a core",
    goal: 1,
  };
}

async function editing({ page, project }: BenchStudio): Promise<Result> {
  const tools = await page.context().newCDPSession(page);
  let edits = 0;
  async function residentAfter(count: number): Promise<number> {
    for (const end = edits + count; edits < end; edits++) {
      const start = clock();
      writeFileSync(path.join(project, "main.ts"), cartIn(2 + (edits % 9)));
      await untilPixelChanges(page, start);
      // A key in the game keeps the next edit from taking this one's place.
      await page.keyboard.press("z");
    }
    await page.waitForTimeout(3000);
    await tools.send("HeapProfiler.collectGarbage");
    return residentMegabytes();
  }

  await untilPixelChanges(page, 0);
  await page.keyboard.press("F5");
  const theirs = await residentAfter(200);
  return {
    work: "memory of host and browser after 1,000 more edits",
    ours: await residentAfter(1000),
    against: "after the first 200",
    theirs,
    unit: "MB",
    goal: 0.9,
  };
}

export const results: TimedBenchmark = async () => {
  if (process.platform !== "linux") {
    console.error("The rows on idling and editing are left out: they read Linux's /proc.");
    return [await starting()];
  }
  return [
    await starting(),
    await withStudio("platformer", {}, idling),
    await withStudio("blank", { "main.ts": cartIn(1) }, editing),
  ];
};
