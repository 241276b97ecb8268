import { chmodSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { easel } from "../support/drawing";
import { cartSource, makeFolder, makeProject, makeWallpaper, readFile, writeFiles } from "../support/project";
import {
  button,
  chooseFromMenu,
  openFile,
  openStudio,
  openWithNoTab,
  previewShows,
  saveAll,
} from "../support/studio";

const SMALL = { width: 1024, height: 640 };

/** Past the first start, which would open a project. */
async function welcomeScreen() {
  const home = makeFolder({ "recents.json": JSON.stringify({ format: 1, recents: [] }) });
  const studio = await openStudio([], { env: { TORTUGA_HOME: home } });
  await studio.page.getByRole("heading", { name: "Recent" }).waitFor();
  return { ...studio, home };
}

it("shows a failed save below every control, moves none, and takes it back when the file is saved", async () => {
  const project = makeWallpaper();
  const { page } = await openWithNoTab(project);
  await page.setViewportSize(SMALL);
  await openFile(page, "wall.spr");
  await (await easel(page, "Sprite canvas", 8, 8)).click([0, 0]);
  const before = await page.locator(".workbench").boundingBox();

  chmodSync(path.join(project, "wall.spr"), 0o444);
  await page.keyboard.press("Control+s");
  const toast = await page.locator(".toast.error").boundingBox();
  expect(await page.locator(".workbench").boundingBox()).toEqual(before);
  expect(toast.y).toBeGreaterThanOrEqual(before.y + before.height);
  expect(toast.y + toast.height).toBeLessThanOrEqual(SMALL.height);

  chmodSync(path.join(project, "wall.spr"), 0o644);
  await saveAll(page);
  expect(await page.locator(".toast").count()).toBe(0);
});

it("takes an error out of the console when the code is mended, and leaves what the cart logged", async () => {
  const render = (rest) => `if (game.tick === 0) console.error("my own"); ${rest}`;
  const project = makeProject({ render: render("screen.clear(3);") });
  const { page } = await openWithNoTab(project);
  await previewShows(page, 3);
  const output = page.getByRole("log");

  writeFiles(project, { "main.ts": cartSource({ render: render("screen.cle(5);") }) });
  await output.getByText("is not a function").waitFor();
  writeFiles(project, { "main.ts": cartSource({ render: render("screen.clear(5);") }) });
  await previewShows(page, 5);
  await output.getByText("is not a function").waitFor({ state: "detached" });
  await output.getByText("my own").first().waitFor();
});

it("forgets a dialog's error when what it was about is changed", async () => {
  const { page } = await welcomeScreen();
  await button(page, "New project…").click();
  await page.getByLabel("Name").fill("???");
  await page.keyboard.press("Enter");
  await page.getByRole("alert").getByText("cannot be a folder's name").waitFor();

  await page.getByLabel("Name").fill("Maze");
  expect(await page.getByRole("alert").count()).toBe(0);
});

it("makes one project of a double click on an example", async () => {
  const { page, home } = await welcomeScreen();
  let copies = 0;
  page.on("request", (request) => request.url().endsWith("project.copyExample") && copies++);

  await page.locator(".example-card").first().dblclick();
  await page.getByRole("tree").waitFor();
  expect([copies, readdirSync(path.join(home, "projects")).length]).toEqual([1, 1]);
});

it("counts both clicks of a double click on a button whose work is quick", async () => {
  const { page } = await openWithNoTab(
    makeWallpaper({ "hum.sfx": readFile("examples/platformer", "assets/sounds/jump.sfx") }),
  );
  await openFile(page, "hum.sfx");
  await button(page, "Randomise").dblclick();
  await page.keyboard.press("Control+z");
  await page.getByRole("button", { name: /^Redo/, disabled: false }).waitFor();
  expect(await button(page, "1 unsaved file").count()).toBe(1);
  await page.keyboard.press("Control+z");
  await page.getByText("All saved").waitFor();
});

it("has preferences and every editor's shortcuts on the welcome screen", async () => {
  const { page, home } = await welcomeScreen();
  await page.keyboard.press("Control+,");
  await page.getByLabel("Theme").selectOption("Light");
  await page.getByLabel("Autosave").check();
  await page.getByLabel("Code text size").fill("16");
  await page.locator('html[data-theme="light"]').waitFor();
  await expect
    .poll(() => JSON.parse(readFile(home, "preferences.json")).preferences)
    .toEqual({ theme: "light", autosave: true, codeFontSize: 16 });

  await page.getByRole("tab", { name: "Shortcuts" }).click();
  const rows = page.locator(".shortcut");
  await page.getByRole("searchbox").fill("sprite onion");
  expect(await rows.allTextContents()).toEqual(["Onion skinF3"]);
  await page.getByRole("searchbox").fill("ctrl+shift+s");
  expect(await rows.allTextContents()).toEqual(["Save allCtrl+Shift+S"]);
});

it("puts the panels back to their usual sizes from the preferences", async () => {
  const { page } = await openWithNoTab(makeWallpaper());
  const width = async () => (await page.getByRole("tree").boundingBox()).width;
  const usual = await width();
  await page.getByRole("separator", { name: "Resize the project tree" }).press("ArrowRight");
  await expect.poll(width).toBeGreaterThan(usual + 20);

  await chooseFromMenu(page, "File", "Preferences…");
  await button(page, "Reset panel sizes").click();
  await expect
    .poll(async () => Math.abs((await page.locator('[role="tree"]').boundingBox()).width - usual))
    .toBeLessThan(4);
});

it("keeps the manual's best result in sight, and chosen, as a search is typed", async () => {
  const { page } = await welcomeScreen();
  await page.setViewportSize(SMALL);
  await page.keyboard.press("F1");
  const search = page.getByRole("combobox", { name: "Search the manual" });
  const results = page.locator(".manual-results");

  for (const words of ["sprite", "sound", "collision"]) {
    await search.fill("");
    await search.pressSequentially(words.slice(0, 3));
    await search.press("End");
    await search.pressSequentially(words.slice(3));
    await results.locator('[cmdk-item]:first-child[data-selected="true"]').waitFor();
    expect(await results.evaluate(({ scrollTop }) => scrollTop)).toBe(0);
  }
});
