// Launches the real thing. TORTUGA_APP names a packaged studio's program; without it the checkout is launched.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { _electron, chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { tortuga } from "../support/command";
import { readPng } from "../support/picture";
import { makeFolder, makeProject, makeWallpaper } from "../support/project";
import { previewShows } from "../support/studio";

const DIST = path.resolve("node_modules/electron/dist");
const POINTER = "node_modules/electron/path.txt";
const SRGB = "--force-color-profile=srgb";
const [SYSTEM, PROGRAM] = {
  linux: ["linux", "pond"],
  win32: ["win", "Pond.exe"],
  darwin: ["mac", "Pond.app/Contents/MacOS/Pond"],
}[process.platform];

// Loading the `electron` package would start a download, so its files are read instead.
if (!existsSync(POINTER))
  throw new Error("Electron's runtime is not here. Get it with: npx install-electron");

const { ELECTRON_RUN_AS_NODE: _, ...ENVIRONMENT } = process.env;

async function launchStudio(project) {
  const packaged = process.env.TORTUGA_APP;
  const app = await _electron.launch({
    executablePath: packaged ? path.resolve(packaged) : path.join(DIST, readFileSync(POINTER, "utf8")),
    args: [...(packaged ? [] : [process.cwd()]), project, `--user-data-dir=${makeFolder()}`, SRGB],
    env: { ...ENVIRONMENT, TORTUGA_HOME: makeFolder() },
  });
  onTestFinished(() => app.close());
  return app.firstWindow();
}

/** A game's fuses shut out Playwright's Electron driver, so it is driven as a browser. */
async function launchGame(program, data) {
  const game = spawn(program, ["--remote-debugging-port=0", SRGB, `--user-data-dir=${data}`], {
    env: ENVIRONMENT,
  });
  const ended = once(game, "exit");
  onTestFinished(() => void game.kill());

  for await (const line of createInterface(game.stderr)) {
    const address = line.match(/DevTools listening on (\S+)/)?.[1];
    if (!address) continue;

    const [context] = (await chromium.connectOverCDP(address)).contexts();
    return { page: context.pages()[0] ?? (await context.waitForEvent("page")), ended };
  }
  throw new Error(`The game ended at once: ${await ended}`);
}

async function middleColor(page) {
  const picture = readPng(await page.screenshot());
  return picture.index(picture.width >> 1, picture.height >> 1);
}

test("the studio opens a project in its own window and runs the game", async () => {
  const page = await launchStudio(makeWallpaper());

  await previewShows(page, 3);
  expect(page.url()).toMatch(/^tortuga:\/\/studio\//);
  expect(await page.evaluate("[typeof require, typeof tortugaShell]")).toEqual(["undefined", "object"]);
});

test("an exported game starts, and finds its saved data the next time", async () => {
  const setup = 'const runs = game.storage.get("runs", 0) + 1; game.storage.set("runs", runs);';
  const project = makeProject(
    { setup, render: "screen.clear(2 + runs);" },
    { "game.wad": "game: { title: Pond }\n" },
  );
  const [out, data] = [makeFolder(), makeFolder()];
  await tortuga(["export", project, "--target", SYSTEM, "--out", out, "--electron-dist", DIST]);

  for (const color of [3, 4]) {
    const { page, ended } = await launchGame(path.join(out, PROGRAM), data);
    await expect.poll(() => middleColor(page)).toBe(color);
    await page.close();
    await ended;
  }
});
