// The real studio in browser mode, for the benchmarks that time it from outside.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Frame, Page } from "playwright-core";
import { launchChromium } from "../build/find-chromium";

export interface BenchStudio {
  project: string;
  page: Page;
  /** By `clock`, before the host and the browser. */
  startedAt: number;
}

/** Milliseconds since 1970, which every process and page agrees on. */
export function clock(): number {
  return performance.timeOrigin + performance.now();
}

/** Benchmarks run from the repository's root. */
export const COMMAND = "dist/node/tortuga.js";

/** The headless shell would run the preview's frame in the studio's own process, as no browser does. */
export const AS_A_BROWSER = [
  "--disable-gpu",
  "--site-per-process",
  "--enable-features=IsolateSandboxedIframes",
];

type Files = Record<string, string | Uint8Array>;

export const spriteFile = (index: number): string =>
  `idle:\n  - ${((index % 15) + 1).toString(16).repeat(64)}\n`;

/** A cart that shows the sprite `s0` in its corner. */
export const SPRITE_CART = `import { defineCart } from "tortuga";
export default defineCart((game) => ({ render: () => game.screen.draw(game.assets.sprite("s0").frame("idle", 0), 0, 0) }));`;

export function manySprites(count: number): Files {
  const names = Array.from({ length: count }, (_, index) => `s${index}`);
  return {
    "main.ts": SPRITE_CART,
    "game.wad": `sprites:\n${names.map((name) => `  ${name}: art/${name}.spr\n`).join("")}`,
    ...Object.fromEntries(names.map((name, index) => [`art/${name}.spr`, spriteFile(index)])),
  };
}

/** A copy of an example, with the files laid over it. */
export async function withProject<Result>(
  example: string,
  files: Files,
  use: (project: string) => Promise<Result>,
): Promise<Result> {
  const home = mkdtempSync(path.join(os.tmpdir(), "tortuga-bench-"));
  const project = path.join(home, "project");
  try {
    cpSync(path.join("examples", example), project, { recursive: true });
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
      writeFileSync(path.join(project, name), text);
    }
    return await use(project);
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

export function withStudio<Result>(
  example: string,
  files: Files,
  use: (studio: BenchStudio) => Promise<Result>,
): Promise<Result> {
  return withProject(example, files, async (project) => {
    const startedAt = clock();
    const env = { ...process.env, TORTUGA_HOME: path.dirname(project) };
    const host = spawn(process.execPath, [COMMAND, project, "--browser", "--no-open", "--port", "0"], {
      env,
    });
    const [[url], browser] = await Promise.all([
      once(createInterface(host.stdout), "line"),
      launchChromium(AS_A_BROWSER),
    ]);
    try {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await page.addInitScript(noteFirstPixel);
      await page.goto(url);
      return await use({ project, page, startedAt });
    } finally {
      await browser.close();
      host.kill();
      await once(host, "close");
    }
  });
}

declare global {
  /** When the game's top left pixel last changed, by `clock`. */
  var pixelChangedAt: number | undefined;
}

/** Runs in the preview's frame. */
function noteFirstPixel(): void {
  if (location.pathname !== "/preview.html") return;

  const { prototype } = CanvasRenderingContext2D;
  const put = prototype.putImageData;
  let last = "";
  prototype.putImageData = function (this: CanvasRenderingContext2D, image: ImageData, x: number, y: number) {
    Reflect.apply(put, this, [image, x, y]);
    const color = image.data.subarray(0, 3).join();
    if (color !== last) globalThis.pixelChangedAt = performance.timeOrigin + performance.now();
    last = color;
  };
}

async function gameFrame(page: Page): Promise<Frame> {
  const frame = await (await page.waitForSelector('iframe[title="Preview"]')).contentFrame();
  if (!frame) throw new Error("The preview has no frame.");
  return frame;
}

/** Milliseconds from `start` until the game's top left pixel changes. */
export async function untilPixelChanges(page: Page, start: number): Promise<number> {
  const frame = await gameFrame(page);
  const changed = await frame.waitForFunction(
    (since) => (globalThis.pixelChangedAt ?? 0) > since && globalThis.pixelChangedAt,
    start,
    { polling: 200 },
  );
  return Number(await changed.jsonValue()) - start;
}

/** Does something in the page, and gives the milliseconds from its first `event` to the game's answer. */
export async function fromEventToPixel(page: Page, event: string, act: () => Promise<void>): Promise<number> {
  const heard = await page.evaluateHandle((type) => {
    const note = { at: 0 };
    const listener = () => Object.assign(note, { at: performance.timeOrigin + performance.now() });
    addEventListener(type, listener, { once: true, capture: true });
    return note;
  }, event);

  await act();
  await page.waitForTimeout(250);
  return untilPixelChanges(page, await heard.evaluate(({ at }) => at));
}
