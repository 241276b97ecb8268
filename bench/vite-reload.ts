// A KAPLAY game under Vite, which reloads the page at every save.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../build/find-chromium";
import { medianTime } from "./measure";
import { clock } from "./studio";

/** It reports its first frame, which is less than the pixels that ours must show. */
const gameIn = (red: number): string => `import kaplay from "kaplay";
const k = kaplay({ width: 320, height: 240, global: false, loadingScreen: false, background: [${red}, 0, 0] });
const drawing = k.onDraw(() => { console.log("drawn", ${red}, performance.timeOrigin + performance.now()); drawing.cancel(); });`;

/** Milliseconds from a save to the first frame of the new code. */
export async function viteReloadTime(): Promise<number> {
  const { createServer }: typeof import("vite") = await import(
    pathToFileURL("bench/node_modules/vite/dist/node/index.js").href
  );
  // Inside bench/, so that the page finds KAPLAY.
  const root = path.resolve(mkdtempSync("bench/kaplay-"));
  const save = (red: number): void => writeFileSync(path.join(root, "main.ts"), gameIn(red));
  writeFileSync(path.join(root, "index.html"), '<script type="module" src="./main.ts"></script>');
  save(0);

  const server = await createServer({
    root,
    configFile: false,
    logLevel: "silent",
    server: { host: "127.0.0.1", port: 0 },
  });
  const browser = await launchChromium(["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]);
  try {
    const page = await browser.newPage();
    await page.goto((await server.listen()).resolvedUrls?.local[0] ?? "");

    let red = 0;
    return await medianTime(async () => {
      await page.waitForTimeout(700);
      red++;
      const drawn = page.waitForEvent("console", (message) => message.text().startsWith(`drawn ${red} `));
      const start = clock();
      save(red);
      return Number((await drawn).text().split(" ")[2]) - start;
    });
  } finally {
    await Promise.all([browser.close(), server.close()]);
    rmSync(root, { recursive: true });
  }
}
