// The studio in real Electron. TORTUGA_APP names a packaged studio's program to launch in place of the checkout.

import { once } from "node:events";
import path from "node:path";
import type { BrowserWindow } from "electron";
import { _electron, type ElectronApplication, type Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { programIn } from "../../../build/electron-runtime";
import { asUser, handOver, userEnvironment, userFolder } from "./unprivileged";

/** The folder of Electron's runtime, as `--electron-dist` takes it. */
export const RUNTIME = process.env.ELECTRON_OVERRIDE_DIST_PATH;
export const CHECKOUT = process.env.TORTUGA_CHECKOUT;

export interface LaunchOptions {
  /** That of an earlier launch, for its preferences. */
  home?: string;
  /** A packaged studio's program. */
  packaged?: string;
  flags?: string[];
  env?: Record<string, string>;
}

export interface DesktopStudio {
  app: ElectronApplication;
  page: Page;
  home: string;
  /** The page's uncaught exceptions, and what its console reported as errors. */
  errors: string[];
  /** Resolves when the app's process has ended. */
  ended: Promise<unknown>;
}

/** The program and its arguments, as a file manager would start the studio on `project`. */
export function studioCommand(project: string | undefined, home: string, packaged = process.env.TORTUGA_APP) {
  const flags = [`--user-data-dir=${path.join(home, "chromium")}`, "--force-color-profile=srgb"];
  return {
    program: packaged ? path.resolve(packaged) : programIn(RUNTIME),
    args: [...(packaged ? [] : [CHECKOUT]), ...(project ? [project] : []), ...flags],
  };
}

/** Waits until the window is shown and has the keyboard. The app is killed when the test ends. */
export async function launchStudio(project?: string, options: LaunchOptions = {}): Promise<DesktopStudio> {
  const home = options.home ?? userFolder();
  const { program, args } = studioCommand(project && handOver(project), home, options.packaged);
  const app = await _electron.launch({
    executablePath: asUser(program),
    args: [...args, ...(options.flags ?? [])],
    env: { ...userEnvironment(home), ...options.env },
    cwd: home,
    chromiumSandbox: true,
    colorScheme: null,
  });

  const child = app.process();
  const ended = once(child, "exit");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await ended;
  });

  const page = await app.firstWindow();
  const errors: string[] = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  // The shell answers a page that objects to closing. Left alone, Playwright would answer it too.
  page.on("dialog", () => {});

  await expect.poll(() => app.evaluate(({ BrowserWindow }) => !!BrowserWindow.getFocusedWindow())).toBe(true);
  return { app, page, home, errors, ended };
}

/** Asks the main process about the studio's first window. The question travels as text, so it captures nothing. */
export function aboutWindow<Answer>(
  app: ElectronApplication,
  question: (window: BrowserWindow) => Answer,
): Promise<Answer> {
  return app.evaluate(({ BrowserWindow }, source) => {
    const [first] = BrowserWindow.getAllWindows().sort((one, other) => one.id - other.id);
    return new Function(`return ${source}`)()(first);
  }, String(question));
}

/** A home in which the studio has been used before. */
export function homeWith(preferences: object): string {
  return userFolder({
    "preferences.json": JSON.stringify({ format: 1, preferences }),
    "recents.json": JSON.stringify({ format: 1, recents: [] }),
  });
}
