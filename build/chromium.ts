// Makes sure that the tests and benchmarks have a browser, installing one if need be.
import { spawnSync } from "node:child_process";
import { installPackages } from "./apt";
import { findChromium, HEADLESS_SHELL } from "./find-chromium";
import { oneAtATime } from "./one-at-a-time.mjs";

await oneAtATime("browser-installation", async () => {
  if (!process.env.CHROMIUM) await installPackages([HEADLESS_SHELL]);
  if (!findChromium()) await installPackages(["chromium"]);
  if (findChromium()) return;

  console.error("Downloading Playwright's Chromium for the tests…");
  spawnSync(process.execPath, ["node_modules/playwright-core/cli.js", "install", "chromium"], {
    stdio: "inherit",
  });
});
if (!findChromium()) throw new Error("No Chromium was found. Install it, or name its program in CHROMIUM.");
