import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { makeProject, makeWallpaper } from "../support/project";
import { previewShows } from "../support/studio";
import { choose, desktopTest, pointAt, press, windowComesForward, xdotool } from "./support/desktop";
import { aboutWindow, launchStudio, studioCommand } from "./support/launch";
import { handOver, startAsUser, userEnvironment } from "./support/unprivileged";

const boundsOf = (app) => aboutWindow(app, (window) => window.getBounds());
const isMaximized = (app) => aboutWindow(app, (window) => window.isMaximized());

test("the studio opens a project in a sandboxed window, and runs the game", async () => {
  const { app, page, errors } = await launchStudio(makeWallpaper());

  await previewShows(page, 3);
  expect(page.url()).toMatch(/^tortuga:\/\/studio\//);
  expect(await page.evaluate("[typeof require, typeof tortugaShell]")).toEqual(["undefined", "object"]);
  expect(await app.evaluate(({ app }) => app.commandLine.hasSwitch("no-sandbox"))).toBe(false);
  expect(errors).toEqual([]);

  if (process.platform !== "linux") return;
  const renderer = await aboutWindow(app, (window) => window.webContents.getOSProcessId());
  const status = readFileSync(`/proc/${renderer}/status`, "utf8");
  expect(status).toMatch(/^Seccomp:\s+2$/m);
  expect(status).not.toMatch(/^Uid:\s+0\s/m);
});

desktopTest("the one bar moves and maximises the window, whose place, theme and zoom come back", async () => {
  const project = makeWallpaper();
  const { app, page, home, ended } = await launchStudio(project);
  const bar = page.locator(".title-bar-side.end");
  const first = await boundsOf(app);
  expect(await page.evaluate("[outerHeight - innerHeight, navigator.windowControlsOverlay.visible]")).toEqual(
    [0, true],
  );

  await pointAt(bar, 0.1);
  await xdotool("mousedown", 1);
  await expect
    .poll(() =>
      xdotool("mousemove_relative", "--", -20, -4)
        .then(() => boundsOf(app))
        .then(({ x }) => x),
    )
    .toBeLessThan(first.x - 40);
  await xdotool("mouseup", 1);
  await aboutWindow(app, (window) => window.setBounds({ x: 120, y: 80, width: 1100, height: 700 }));
  await expect.poll(() => readFileSync(`${home}/window.json`, "utf8")).toContain("1100");

  await choose(page, "View", "Light theme");
  await press("ctrl+alt+equal");
  await expect.poll(() => page.evaluate("Math.round(devicePixelRatio * 100)")).toBe(110);
  await pointAt(bar, 0.1);
  await xdotool("click", "--repeat", 2, "--delay", 60, 1);
  await expect.poll(() => isMaximized(app)).toBe(true);
  await press("ctrl+q");
  await ended;

  const again = await launchStudio(project, { home });
  await expect.poll(() => isMaximized(again.app)).toBe(true);
  await expect.poll(() => again.page.evaluate("Math.round(devicePixelRatio * 100)")).toBe(110);
  expect(await aboutWindow(again.app, (window) => window.getBackgroundColor())).toBe("#E4E7EB");
  await aboutWindow(again.app, (window) => window.unmaximize());
  await expect.poll(() => boundsOf(again.app)).toEqual({ x: 120, y: 80, width: 1100, height: 700 });
});

desktopTest("a second start hands its project to the first, and both windows keep one theme", async () => {
  const [pond, lake] = ["Pond", "Lake"].map((title) =>
    makeProject({}, { "game.wad": `game: { title: ${title} }\n` }),
  );
  const { app, page, home } = await launchStudio(pond);
  async function startAgain(project) {
    const { program, args } = studioCommand(handOver(project), home);
    expect((await once(startAsUser(program, args, userEnvironment(home)), "exit"))[0]).toBe(0);
  }

  const opened = app.waitForEvent("window");
  await startAgain(lake);
  await windowComesForward(/^Lake/);
  await choose(await opened, "View", "Light theme");
  await page.locator('html[data-theme="light"]').waitFor();

  await startAgain(pond);
  await windowComesForward(/^Pond/);
  expect(app.windows().length).toBe(2);

  await press("ctrl+shift+w");
  await windowComesForward(/^Lake/);
  await choose(await opened, "File", "Open recent", /^Pond/);
  await windowComesForward(/^Pond/);
});
