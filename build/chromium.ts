// Makes sure that the tests and benchmarks have a browser, installing one if need be.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findChromium } from "./find-chromium";

function install(): void {
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    const options = { stdio: "inherit", env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } } as const;
    execFileSync("apt-get", ["update", "-qq"], options);
    execFileSync("apt-get", ["install", "-y", "-qq", "chromium"], options);
  } else {
    execFileSync(process.execPath, ["node_modules/playwright-core/cli.js", "install", "chromium"], {
      stdio: "inherit",
    });
  }
}

if (!findChromium()) {
  console.error("Installing Chromium for the tests…");
  install();
  if (!findChromium()) throw new Error("No Chromium was found. Install it, or name its program in CHROMIUM.");
}
