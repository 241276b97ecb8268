import type { Page } from "playwright-core";
import { FRAME, type Result, type TimedBenchmark } from "../benchmark";
import { medianTime } from "../measure";
import {
  type BenchStudio,
  clock,
  fromEventToPixel,
  manySprites,
  SPRITE_CART,
  spriteFile,
  untilPixelChanges,
  withStudio,
} from "../studio";

const SIDE = 1024;
const ASSETS = 2000;
const SHEET = { columns: 50, rows: 40 };
/** The type checker goes on starting for some time after the first tab has opened. */
const SETTLING_MILLISECONDS = 5000;

function vastMap(): string {
  const row = (y: number): string =>
    Array.from({ length: SIDE }, (_, x) => "#=.."[(x * 7 + y * 13 + ((x * y) % 5)) % 4]).join("");
  return Array.from({ length: SIDE }, (_, y) => `${row(y)}\n`).join("");
}

/** A sheet of 2,000 tiles, and a vast map that uses every one. */
function tilesetProject(): Record<string, string> {
  const count = SHEET.columns * SHEET.rows;
  const letters = Array.from({ length: count }, (_, tile) => String.fromCodePoint(0x4e00 + tile));
  const rows = (
    width: number,
    height: number,
    indent: string,
    at: (x: number, y: number) => string,
  ): string =>
    Array.from(
      { length: height },
      (_, y) => `${indent}${Array.from({ length: width }, (_, x) => at(x, y)).join("")}\n`,
    ).join("");

  const pixels = rows(SHEET.columns * 8, SHEET.rows * 8, "  ", (x, y) =>
    (1 + (((x >> 2) * 7 + (y >> 2) * (x >> 3)) % 15)).toString(16),
  );
  const legend = letters.map((letter, tile) => `  ${letter}: sheet:${tile}\n`).join("");
  const cells = rows(SIDE, SIDE, "      ", (x, y) =>
    (x + y) % 2 ? "." : letters[((y * SIDE + x) >> 1) % count],
  );
  return {
    "main.ts": SPRITE_CART,
    "game.wad":
      "sprites: { s0: s0.spr }\ntilesets: { sheet: sheet.tileset }\nbackgrounds: { level: level.map }\n",
    "s0.spr": spriteFile(0),
    "sheet.tileset": `format: 1\nsize: 8\ncolumns: ${SHEET.columns}\npixels: |\n${pixels}`,
    "level.map": `format: 1\nlegend:\n${legend}layers:\n  - rows: |\n${cells}`,
  };
}

function openFile(page: Page, name: string): Promise<void> {
  return page.getByRole("treeitem", { name, exact: true }).click();
}

async function strokeToPixels({ page }: BenchStudio): Promise<Result> {
  await openFile(page, "s0.spr");
  await page.getByLabel("Sprite canvas").hover();
  await page.keyboard.press("g");
  await page.waitForTimeout(SETTLING_MILLISECONDS);

  let strokes = 0;
  const ours = await medianTime(
    async () => {
      await page.keyboard.press(strokes++ % 2 ? "[" : "]");
      return fromEventToPixel(page, "pointerdown", async () => {
        await page.mouse.down();
        await page.mouse.up();
      });
    },
    11,
    2,
  );
  return {
    work: "a stroke to the game's pixels",
    ours,
    against: "two frames",
    theirs: FRAME.milliseconds * 2,
    goal: 1,
  };
}

/** The time that the page's thread spends on each move of a drag, drawing included. */
async function dragCost(page: Page, button: "left" | "middle"): Promise<number> {
  const tools = await page.context().newCDPSession(page);
  await tools.send("Performance.enable");
  const busy = async (): Promise<number> =>
    1000 *
    ((await tools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")
      ?.value ?? 0);

  const moves = 30;
  return medianTime(
    async () => {
      await page.mouse.move(320, 300);
      await page.mouse.down({ button });
      const before = await busy();
      await page.mouse.move(680, 600, { steps: moves });
      const spent = (await busy()) - before;
      await page.mouse.up({ button });
      if (button === "left") await page.keyboard.press("Control+z");
      return spent / moves;
    },
    5,
    4,
  );
}

async function vastMapRows({ page }: BenchStudio): Promise<Result[]> {
  const start = clock();
  await openFile(page, "level.map");
  await page.getByLabel("Map canvas").hover();
  const rows: Result[] = [
    {
      work: `opening a ${SIDE}×${SIDE} map, the editor's code included`,
      ours: clock() - start,
      against: "a second",
      theirs: 1000,
      goal: 1,
    },
  ];

  for (const [view, zooms] of [
    ["all in view", 0],
    ["at 100%", 4],
  ] as const) {
    for (let step = 0; step < zooms; step++) await page.keyboard.press("z");
    for (const [verb, button] of [
      ["painting", "left"],
      ["panning", "middle"],
    ] as const) {
      const ours = await dragCost(page, button);
      rows.push({
        work: `${verb} it, ${view}`,
        ours,
        against: FRAME.name,
        theirs: FRAME.milliseconds,
        goal: 1,
      });
    }
  }
  return rows;
}

async function paintingFromSheet({ page }: BenchStudio): Promise<Result> {
  await openFile(page, "level.map");
  await page.getByLabel("Map canvas").hover();
  await page.waitForTimeout(SETTLING_MILLISECONDS);
  return {
    work: `painting it, all in view, with a tileset of ${SHEET.columns * SHEET.rows} tiles`,
    ours: await dragCost(page, "left"),
    against: FRAME.name,
    theirs: FRAME.milliseconds,
    goal: 1,
  };
}

async function openLargeProject({ page }: BenchStudio): Promise<Result> {
  await untilPixelChanges(page, 0);
  await openFile(page, "s0.spr");
  await page.getByLabel("Sprite canvas").waitFor();

  const ours = await medianTime(
    async () => {
      await page.waitForTimeout(SETTLING_MILLISECONDS);
      const start = clock();
      await page.reload();
      return untilPixelChanges(page, start);
    },
    3,
    0,
  );
  return {
    work: `loading the page on ${ASSETS} assets, to a running game`,
    ours,
    against: "two seconds",
    theirs: 2000,
    goal: 1,
  };
}

export const results: TimedBenchmark = async () => {
  const small = {
    "main.ts": SPRITE_CART,
    "game.wad":
      "sprites: { s0: s0.spr }\ntiles: { '#': a.tile, '=': b.tile }\nbackgrounds: { level: level.map }\n",
    "s0.spr": spriteFile(0),
    "a.tile": "4b".repeat(32),
    "b.tile": "c".repeat(64),
    "level.map": vastMap(),
  };

  return [
    ...(await withStudio("blank", small, async (studio) => [
      await strokeToPixels(studio),
      ...(await vastMapRows(studio)),
    ])),
    await withStudio("blank", tilesetProject(), paintingFromSheet),
    await withStudio("blank", manySprites(ASSETS), openLargeProject),
  ];
};
