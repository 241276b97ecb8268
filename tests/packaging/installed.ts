// What every installation of the studio must be able to do.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished } from "vitest";
import { readPng } from "../support/picture";
import { cartSource, makeFolder, writeFiles } from "../support/project";
import { openWindow, previewShows } from "../support/studio";
import { linuxRuntime } from "./runtimes";

export const run = promisify(execFile);

/** It needs every package and every generated file that the engine imports. */
const GAME = {
  "game.wad": "game: { title: Pond }\nsounds: { a: a.mp3, b: b.ogg }\nvideos: { c: c.mpg }\n",
  "a.mp3": readFileSync("tests/fixtures/tones.mp3"),
  "b.ogg": readFileSync("tests/fixtures/tones.ogg"),
  "c.mpg": readFileSync("tests/fixtures/clip.mpg"),
  "main.ts": `import * as procedural from "tortuga/procedural";\n${cartSource({
    setup: 'game.audio.play(game.assets.sound("a"));',
    render: "screen.clear(Object.keys(procedural).length > 0 ? 3 : 0);",
  })}`,
};

/** `command` is the installed tortuga.js. It runs far from the checkout, and with no npm on its path. */
export async function expectToWork(command: string): Promise<void> {
  const cwd = makeFolder();
  const env = { PATH: "", TORTUGA_HOME: makeFolder() };
  const tortuga = (...args: string[]) => run(process.execPath, [command, ...args], { cwd, env });

  await tortuga("new", "pond");
  await tortuga("check", "pond");
  writeFiles(path.join(cwd, "pond"), GAME);

  await Promise.all([
    tortuga("run", "pond", "--frames", "2", "--screenshot", "frame.png"),
    tortuga("export", "pond", "--target", "html", "--out", "pond.html"),
    tortuga("export", "pond", "--target", "linux", "--out", "app", "--electron-dist", linuxRuntime()),
  ]);
  expect(readPng(path.join(cwd, "frame.png")).index(0, 0)).toBe(3);
  expect(existsSync(path.join(cwd, "app/resources/app.asar"))).toBe(true);

  const game = await openWindow(pathToFileURL(path.join(cwd, "pond.html")).href);
  await expect.poll(async () => readPng(await game.page.screenshot()).index(720, 450)).toBe(3);
  await game.page.close();

  const host = spawn(process.execPath, [command, "pond", "--browser", "--no-open"], { cwd, env });
  onTestFinished(() => void host.kill("SIGKILL"));
  const [address] = await once(createInterface(host.stdout), "line");
  const studio = await openWindow(address);
  await previewShows(studio.page, 3);
  expect([...game.errors, ...studio.errors]).toEqual([]);
}
