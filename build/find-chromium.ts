import { existsSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";
import { findProgram } from "./apt";

/** The same browser without the windows, which take seconds each to open. */
export const HEADLESS_SHELL = "chromium-headless-shell";

const PROGRAMS = [HEADLESS_SHELL, "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const QUIET_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

/** Flags that give WebGL 2 on a machine with no graphics card. */
export const SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];

/** The browser named by `CHROMIUM`, else one on PATH, else Playwright's own. */
export function findChromium(): string | undefined {
  const named = process.env.CHROMIUM;
  if (named && !existsSync(named)) throw new Error(`CHROMIUM names ${named}, which does not exist.`);

  const onPath = PROGRAMS.map(findProgram).find(Boolean);
  return named || onPath || [chromium.executablePath()].find((file) => existsSync(file));
}

/** Starts headless Chromium. Unless `flags` say otherwise it runs without a GPU, though it may draw WebGL in software. */
export function launchChromium(flags: string[] = ["--disable-gpu"]): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("No Chromium was found. `npm test` installs one.");
  return chromium.launch({ executablePath, args: [...QUIET_FLAGS, ...flags] });
}
