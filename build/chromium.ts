// Makes sure that the tests and benchmarks have a browser, installing one if need be.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findChromium, HEADLESS_SHELL } from "./find-chromium";
import { oneAtATime } from "./one-at-a-time.mjs";

function run(program: string, ...parameters: string[]): void {
  console.error(`Installing Chromium for the tests: ${[program, ...parameters].join(" ")}`);
  spawnSync(program, parameters, {
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}

const hasApt = process.getuid?.() === 0 && existsSync("/etc/debian_version");

await oneAtATime("browser-installation", () => {
  if (hasApt && !process.env.CHROMIUM && !findChromium()?.endsWith(HEADLESS_SHELL)) {
    run("apt-get", "update", "-qq");
    run("apt-get", "install", "-y", "-qq", HEADLESS_SHELL);
    if (!findChromium()) run("apt-get", "install", "-y", "-qq", "chromium");
  }
  if (!findChromium()) run(process.execPath, "node_modules/playwright-core/cli.js", "install", "chromium");
});
if (!findChromium()) throw new Error("No Chromium was found. Install it, or name its program in CHROMIUM.");
