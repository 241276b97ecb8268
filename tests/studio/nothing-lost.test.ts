import { chmodSync, readFileSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { easel } from "../support/drawing";
import { cartSource, makeWallpaper, readFile, writeFiles } from "../support/project";
import {
  button,
  chooseFromMenu,
  journaled,
  openFile,
  openStudio,
  openWindow,
  openWithNoTab,
  previewShows,
  saveAll,
} from "../support/studio";

const sprite = (hex) => `idle:\n    - ${hex}\n`;
const PAINTED = sprite("7".padEnd(64, "3"));

async function paintCorner(page) {
  await openFile(page, "wall.spr");
  await (await easel(page, "Sprite canvas", 8, 8)).click([0, 0]);
}

it("brings back unsaved edits from every editor after a crash, still unsaved", async () => {
  const files = {
    "game.wad":
      "palettes: { spare: a.palette }\ntiles: { '#': a.tile }\nbackgrounds: { level: a.map }\nsprites: { wall: wall.spr }\n",
    "a.palette": "0,0,0,\n1,1,1,\n",
    "a.tile": "4".repeat(64),
    "a.map": "...\n",
  };
  const project = makeWallpaper(files);
  const first = await openStudio(project);
  await first.page.locator(".monaco-editor").getByText("defineCart").first().click();
  await first.page.keyboard.press("Control+End");
  await first.page.keyboard.insertText("// unsaved");
  await paintCorner(first.page);
  await openFile(first.page, "a.tile");
  await (await easel(first.page, "Tile canvas", 8, 8)).click([0, 0]);
  await openFile(first.page, "a.map");
  await first.page.getByLabel("Map canvas").click();
  await openFile(first.page, "a.palette");
  await first.page.getByLabel("Hex colour").fill("0a141e");
  await first.page.keyboard.press("Enter");
  await button(first.page, "5 unsaved files").waitFor();
  await journaled(project, "10,20,30");
  await first.close();

  const { page } = await openStudio(project);
  await button(page, "5 unsaved files").waitFor();
  expect(readFile(project, "a.map")).toBe("...\n");
  await saveAll(page);
  expect(["wall.spr", "a.tile", "a.map", "a.palette"].map((name) => readFile(project, name))).toEqual([
    PAINTED,
    "7".padEnd(64, "4"),
    ".#.\n",
    "0,0,0,\n10,20,30,\n",
  ]);
  expect(readFile(project, "main.ts")).toMatch(/\/\/ unsaved$/);
});

it("brings them back after a reload and a closed window, as a conflict if the file changed meanwhile", async () => {
  const project = makeWallpaper();
  const studio = await openWithNoTab(project);
  await paintCorner(studio.page);
  await journaled(project, "7333");
  await studio.page.reload();
  await button(studio.page, "1 unsaved file").waitFor();

  await studio.page.close();
  writeFiles(project, { "wall.spr": sprite("9".repeat(64)) });
  const { page } = await openWindow(studio.url);
  await page.getByText("changed on disk while you had unsaved edits").waitFor();
});

it("follows a checkout that changes many files, and shows both sides of the one with unsaved edits", async () => {
  const project = makeWallpaper();
  const { page } = await openWithNoTab(project);
  await paintCorner(page);

  writeFiles(project, {
    "next.tmp": cartSource({ render: 'screen.clear(game.assets.tile("#").getPixel(0, 0));' }),
    "game.wad": "sprites:\n  wall: wall.spr\ntiles:\n  '#': art/new.tile\n",
    "art/new.tile": "c".repeat(64),
    "wall.spr": sprite("9".repeat(64)),
  });
  renameSync(path.join(project, "next.tmp"), path.join(project, "main.ts"));
  await previewShows(page, 12);

  await page.keyboard.press("Control+s");
  await page.getByText("nothing was saved").waitFor();
  expect(readFile(project, "wall.spr")).toBe(sprite("9".repeat(64)));

  await button(page, "Compare and choose…").click();
  await page.getByRole("dialog").getByText("My unsaved version").waitFor();
  await button(page, "Save my version").click();
  await page.getByText("All saved").waitFor();
  expect(readFile(project, "wall.spr")).toBe(PAINTED);

  // The side that lost is in the history.
  await chooseFromMenu(page, "File", "Local history…");
  await button(page, "Restore this version").click();
  await saveAll(page);
  expect(readFile(project, "wall.spr")).toBe(sprite("9".repeat(64)));
});

it("keeps two windows on one project from overwriting each other", async () => {
  const project = makeWallpaper();
  const one = await openWithNoTab(project);
  const two = await openWindow(one.url);
  await paintCorner(two.page);
  await journaled(project, "7333");

  await openFile(one.page, "wall.spr");
  await (await easel(one.page, "Sprite canvas", 8, 8)).click([1, 0]);
  await saveAll(one.page);

  await button(two.page, "Compare and choose…").click();
  await button(two.page, "Use the version on disk").click();
  await expect
    .poll(() => two.page.getByLabel("Hex string", { exact: true }).inputValue())
    .toBe("37".padEnd(64, "3"));
  await chooseFromMenu(two.page, "File", "Local history…");
  await two.page.getByRole("button", { name: /wall.spr.*Never saved/ }).waitFor();
});

it("keeps the edit open when the file is read-only or deleted", async () => {
  const project = makeWallpaper();
  const { page } = await openWithNoTab(project);
  await paintCorner(page);

  chmodSync(path.join(project, "wall.spr"), 0o444);
  await page.keyboard.press("Control+s");
  await page
    .getByRole("alert")
    .getByText(/wall\.spr.*read-only/)
    .waitFor();

  rmSync(path.join(project, "wall.spr"));
  await button(page, "Save it again").click();
  await expect.poll(() => readFile(project, "wall.spr")).toBe(PAINTED);
});

it("restores a deleted file from the history", async () => {
  const project = makeWallpaper({ "notes.txt": "ideas\r\n" });
  const { page } = await openWithNoTab(project);
  await page.getByRole("treeitem", { name: "notes.txt" }).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Delete…" }).click();
  await Promise.all([page.waitForResponse("**/files.change"), button(page, "Delete").click()]);
  await page.getByRole("treeitem", { name: "notes.txt" }).waitFor({ state: "detached" });

  await chooseFromMenu(page, "File", "Local history…");
  await button(page, "Restore this version").click();
  await expect.poll(() => readFile(project, "notes.txt")).toBe("ideas\r\n");
});

it("opens a broken asset as text, while the rest of the project runs", async () => {
  const project = makeWallpaper({
    "game.wad": "sprites:\n  wall: wall.spr\ntiles:\n  '#': bad.tile\n",
    "bad.tile": `${"4".repeat(63)}x`,
  });
  const { page } = await openWithNoTab(project);
  await previewShows(page, 3);

  await page.getByRole("tab", { name: /Problems/ }).click();
  const problems = page.getByRole("list", { name: "Problems" }).getByRole("button");
  await problems.first().click();
  expect(await problems.count()).toBe(1);
  await page.locator(".monaco-editor").getByText(/4+x/).waitFor();
  await page.keyboard.press("Delete");
  await page.keyboard.type("5");
  await button(page, "Open in the tile editor").click();
  await page.getByLabel("Tile canvas").waitFor();
  await saveAll(page);
  expect(readFile(project, "bad.tile")).toBe(`${"4".repeat(63)}5`);
});

it("keeps a crash in one editor inside its tab", async () => {
  const project = makeWallpaper();
  const { page } = await openWithNoTab(project);
  await paintCorner(page);
  await page.evaluate(() => {
    CanvasRenderingContext2D.prototype.createPattern = () => {
      throw new Error("Out of video memory.");
    };
  });
  await page.keyboard.press("Shift+G");
  await page.getByText("This editor stopped").waitFor();

  await saveAll(page);
  expect(readFile(project, "wall.spr")).toBe(PAINTED);
  await page.getByText("Running").waitFor();
});

it("saves by itself with autosave on, in the file's own encoding and line endings", async () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
  const project = makeWallpaper({ "wall.spr": utf16(sprite("3".repeat(64))) });
  const { page } = await openWithNoTab(project);
  await chooseFromMenu(page, "File", "Autosave");
  await paintCorner(page);
  await expect.poll(() => readFileSync(path.join(project, "wall.spr"))).toEqual(utf16(PAINTED));
});
