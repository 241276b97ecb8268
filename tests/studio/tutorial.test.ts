// Follows docs/tutorial.md with the mouse and the keys, taking its code from the manual inside the studio.
import { readdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { easel } from "../support/drawing";
import { readPng } from "../support/picture";
import { makeFolder } from "../support/project";
import {
  answer,
  button,
  chooseFromMenu,
  openFile,
  openStudio,
  openWindow,
  preview,
  tabOpens,
} from "../support/studio";

const [YELLOW, GREEN, PINK] = [10, 11, 14];

const pixelsOf = async (target, color) => readPng(await target.screenshot()).count(color);

/** At the height at which the hero starts, in a game of 160 by 120 pixels. */
async function colorBesideRightWall(game) {
  const picture = readPng(await game.locator("canvas").screenshot());
  return picture.index(Math.floor((151.5 / 160) * picture.width), Math.floor((19.5 / 120) * picture.height));
}

async function pasteFromManual(page, block) {
  await openFile(page, "main.ts");
  await page.keyboard.press("F1");
  await button(page, "Copy the code").nth(block).click();
  await page.locator(".monaco-editor").getByText("tortuga").first().click();
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Control+v");
  await button(page, "Close the manual").click();
}

async function newTile(page, name, symbol, color) {
  await chooseFromMenu(page, "File", "New tile…");
  await page.getByLabel("Symbol in maps").fill(symbol);
  await answer(page, name);
  await tabOpens(page, `${name}.tile`);
  await button(page, `Color ${color}`).click();
}

test("the tutorial leads from a blank project to an exported game that can be won", {
  timeout: 900_000,
}, async () => {
  const home = makeFolder();
  const { page, errors } = await openStudio([], { env: { TORTUGA_HOME: home } });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);

  await chooseFromMenu(page, "File", "New project…");
  await page.getByRole("textbox", { name: "Name" }).fill("Gem Dash");
  await button(page, /^Blank/).click();
  await button(page, "Create").click();
  await page.getByRole("heading", { name: "Gem Dash" }).waitFor();
  await page.locator(".monaco-editor").getByText("tortuga").first().waitFor();

  await chooseFromMenu(page, "File", "New sprite…");
  await answer(page, "hero");
  await tabOpens(page, "hero.spr");
  await button(page, `Color ${GREEN}`).click();
  await (await easel(page, "Sprite canvas", 8, 8)).drag([
    [1, 7],
    [1, 1],
    [6, 1],
    [6, 7],
  ]);
  await pasteFromManual(page, 0);
  await chooseFromMenu(page, "File", "Game settings…");
  await page.getByLabel("Width").fill("160");
  await page.getByLabel("Height").fill("120");
  await button(page, "Save").click();
  await expect.poll(() => pixelsOf(preview(page), GREEN)).toBeGreaterThan(0);

  await newTile(page, "wall", "#", 4);
  await page.keyboard.press("g");
  await page.getByLabel("Tile canvas").click();
  await page.getByRole("checkbox", { name: "solid" }).check();
  await newTile(page, "gem", "*", PINK);
  await page.keyboard.press("b");
  await page.getByLabel("Tile canvas").click();

  await chooseFromMenu(page, "File", "New map…");
  await button(page, "Create").click();
  await page.getByLabel("Map canvas").waitFor();
  const map = await easel(page, "Map canvas", 20, 15, 8);
  await page.keyboard.press("u");
  await page.getByLabel("Filled").uncheck();
  await map.drag([
    [0, 0],
    [19, 14],
  ]);
  await page.keyboard.press("b");
  await button(page, "Tile *").click();
  // The hero only turns down onto it if the wall stops it.
  await map.click([18, 6]);

  await chooseFromMenu(page, "File", "New sound effect…");
  await answer(page, "ding");
  await button(page, /^Coin/).click();
  await pasteFromManual(page, 1);
  await page.keyboard.press("Control+r");
  await expect.poll(() => pixelsOf(preview(page), PINK)).toBeGreaterThan(0);

  await button(page, "Export").click();
  await page.getByLabel("Icon").selectOption("hero");
  await page.getByRole("dialog").getByRole("button", { name: "Export" }).click();
  await page.getByText("Exported export/gem-dash.html").waitFor();
  expect(errors).toEqual([]);

  const file = readdirSync(home, { recursive: true }).find((name) => name.endsWith("gem-dash.html"));
  await page.close();
  const game = (await openWindow(pathToFileURL(path.join(home, file)).href)).page;
  await expect.poll(() => pixelsOf(game, GREEN)).toBeGreaterThan(0);
  expect(await pixelsOf(game, YELLOW)).toBe(0);

  await game.keyboard.down("ArrowRight");
  await expect.poll(() => colorBesideRightWall(game)).toBe(GREEN);
  await game.keyboard.down("ArrowDown");
  await expect.poll(() => pixelsOf(game, YELLOW)).toBeGreaterThan(0);
});
