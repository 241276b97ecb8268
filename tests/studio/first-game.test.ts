import { readdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { colorsIn } from "../support/picture";
import { makeFolder } from "../support/project";
import { button, openFile, openStudio, openWindow, preview } from "../support/studio";

const MAGENTA = "255,0,255";

it("takes a newcomer from the first start to an exported game", async () => {
  const home = makeFolder();
  const { page, errors } = await openStudio([], { env: { TORTUGA_HOME: home } });
  const game = preview(page);

  // A personal copy of the platformer runs.
  await expect.poll(async () => (await colorsIn(game)).size).toBeGreaterThan(8);
  const before = await game.screenshot();
  await expect.poll(async () => (await game.screenshot()).equals(before)).toBe(false);

  // Typing in Monaco changes the game, unsaved.
  await page.locator(".monaco-editor").getByText("defineCart").first().click();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText('console.log("my first change");');
  await page.getByRole("log").getByText("my first change").waitFor();

  // So does painting the hero, in a colour that the game did not have.
  await openFile(page, "main.palette");
  await button(page, "Add a colour").click();
  await page.getByLabel("Hex colour").fill("ff00ff");
  await page.keyboard.press("Enter");
  await openFile(page, "turtle.spr");
  await page.getByLabel("Sprite canvas").waitFor();
  await page
    .getByRole("button", { name: /^Color \d+$/ })
    .last()
    .click();
  expect((await colorsIn(game)).has(MAGENTA)).toBe(false);
  await page.keyboard.press("g");
  await page.getByLabel("Sprite canvas").click();
  await expect.poll(async () => (await colorsIn(game)).has(MAGENTA)).toBe(true);

  // The export is one file with both changes in it.
  await button(page, "Export").click();
  await page.getByRole("dialog").getByRole("button", { name: "Export" }).click();
  await page.getByText(/^Exported /).waitFor();
  expect(errors).toEqual([]);

  const file = readdirSync(home, { recursive: true }).find((name) => name.endsWith(".html"));
  const exported = await openWindow("about:blank");
  const logged = exported.page.waitForEvent("console");
  await exported.page.goto(pathToFileURL(path.join(home, file)).href);
  expect((await logged).text()).toBe("my first change");
  await expect.poll(async () => (await colorsIn(exported.page)).has(MAGENTA)).toBe(true);
  expect(exported.errors).toEqual([]);
});
