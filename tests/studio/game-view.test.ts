import { rm } from "node:fs/promises";
import path from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { cartSource, makeProject, makeWallpaper, writeFiles } from "../support/project";
import {
  button,
  chooseFromMenu,
  openFile,
  openStudio,
  openWithNoTab,
  preview,
  previewShows,
  tapInGame,
} from "../support/studio";

/** Colour 1 at first, and `color` once Z has been pressed, which a new run would forget. 12 while X or the mouse is held. */
function door(color = 3, more = "") {
  return {
    setup: "let isOpen = false;",
    update: `if (game.input.justPressed("primary")) isOpen = true; ${more}`,
    render: `screen.clear(game.input.pressed("secondary") || game.input.mouse.pressed("left") ? 12 : isOpen ? ${color} : 1);`,
  };
}

const widthOf = async (locator) => Math.round((await locator.boundingBox()).width);
const tickOf = async (page: Page) => Number(await page.locator('input[aria-label="Timeline"]').inputValue());

async function openDoor(page: Page): Promise<void> {
  await previewShows(page, 1);
  await preview(page).click();
  await tapInGame(page, "z");
  await previewShows(page, 3);
}

async function popOut(page: Page): Promise<Page> {
  const [popup] = await Promise.all([
    page.waitForEvent("popup"),
    button(page, "Pop the game out to its own window").click(),
  ]);
  await preview(popup).waitFor();
  return popup;
}

/** The labels of the panels that Tab stops in. */
async function tabStops(page: Page): Promise<Set<string>> {
  const stops = new Set<string>();
  await page.getByRole("menubar").getByRole("menuitem").first().focus();
  for (let presses = 0; presses < 40; presses++) {
    await page.keyboard.press("Tab");
    stops.add(
      await page.evaluate(() => document.activeElement.closest("#tree, #editor, #game, #output")?.id),
    );
  }
  stops.delete(undefined);
  return stops;
}

test("the game fills the window with its run unbroken, and a file or a crash's link leads back", async () => {
  const project = makeProject(door(3, 'if (game.input.justPressed("start")) throw new Error("Boom");'));
  const { page, errors } = await openStudio(project);
  await openDoor(page);
  const inPanel = await widthOf(preview(page));

  await page.keyboard.press("Shift+F11");
  await expect.poll(() => widthOf(preview(page))).toBeGreaterThan(1400);
  await previewShows(page, 3);
  expect(await tabStops(page)).toEqual(new Set(["game"]));

  await button(page, "Back to the editors").click();
  expect(await widthOf(preview(page))).toBe(inPanel);
  await previewShows(page, 3);

  await button(page, "Fill the window with the game").click();
  await tapInGame(page, "Enter");
  await button(page, "main.ts:4").click();
  await page.locator(".monaco-editor:focus-within").waitFor();
  expect(await widthOf(preview(page))).toBe(inPanel);
  expect(errors).toEqual([]);
});

test("an editor that the game covers takes no shortcuts", async () => {
  const { page } = await openWithNoTab(makeWallpaper());
  await openFile(page, "wall.spr");
  await page.getByLabel("Sprite canvas").waitFor();
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Delete");
  await previewShows(page, 0);

  await page.keyboard.press("Shift+F11");
  await button(page, "Pause").focus();
  await page.keyboard.press("Control+z");
  await button(page, "Back to the editors").click();
  expect(await button(page, /unsaved file/).count()).toBe(1);

  await page.keyboard.press("Control+z");
  await previewShows(page, 3);
});

test("an unsaved edit shows in the second window, which outlives folding but not the cart", async () => {
  const project = makeWallpaper();
  const { page, errors } = await openWithNoTab(project);
  await openFile(page, "wall.spr");
  await page.getByLabel("Sprite canvas").waitFor();
  const popup = await popOut(page);
  await previewShows(popup, 3);

  for (const keys of ["Control+b", "Control+a", "Delete"]) await page.keyboard.press(keys);
  await previewShows(popup, 0);

  await Promise.all([popup.waitForEvent("close"), rm(path.join(project, "main.ts"))]);
  await button(page, "Unfold the side panels").click();
  await page.getByText("There is no game to run yet").waitFor();
  expect(errors).toEqual([]);
});

test("one key folds both sides and gives their room to the canvas, and all comes back as it was", async () => {
  const { page, errors } = await openWithNoTab(
    makeProject(door(), { "wall.spr": `idle:\n    - ${"3".repeat(64)}\n` }),
  );
  const canvas = page.getByLabel("Sprite canvas");
  const sizes = () => Promise.all([page.locator("#tree"), canvas, preview(page)].map(widthOf));
  await openFile(page, "wall.spr");
  await page.getByRole("separator", { name: "Resize the game" }).press("ArrowLeft");
  await openDoor(page);
  const [tree, drawing, game] = await sizes();

  await page.keyboard.press("Control+b");
  await expect.poll(() => widthOf(canvas)).toBeGreaterThanOrEqual(tree + drawing + game);
  expect(await tabStops(page)).toEqual(new Set(["editor"]));
  await page.getByRole("menuitem", { name: "View" }).click();
  await page.getByRole("menuitemcheckbox", { name: "Fold the side panels", checked: true }).click();
  await expect.poll(sizes).toEqual([tree, drawing, game]);

  await page.keyboard.press("Control+b");
  await button(page, "Unfold the side panels").waitFor();
  await chooseFromMenu(page, "View", "Show the console");
  await page.getByRole("tree").waitFor();

  await page.keyboard.press("Control+b");
  await button(page, "Unfold the side panels").waitFor();
  await page.keyboard.press("F5");
  await page.getByText("The game has the keyboard").waitFor();
  await previewShows(page, 3);

  await page.keyboard.press("Control+b");
  await button(page, "Unfold the side panels").waitFor();
  await page.reload();
  await expect.poll(sizes).toEqual([tree, drawing, game]);
  expect(errors).toEqual([]);
});

test("the same run is played, edited and rewound in a second window, and comes back when that closes", async () => {
  const project = makeProject(door());
  const { page, errors } = await openWithNoTab(project);
  const output = page.getByRole("region", { name: "Output" });
  await openDoor(page);
  const { height } = await output.boundingBox();

  const popup = await popOut(page);
  await previewShows(popup, 3);
  expect(await preview(popup).getAttribute("sandbox")).toBe("allow-scripts");
  expect((await output.boundingBox()).height).toBeGreaterThan(height * 2);

  await preview(popup).hover();
  await popup.mouse.down();
  await previewShows(popup, 12);
  await popup.mouse.up();
  await previewShows(popup, 3);
  const touch = await popup.context().newCDPSession(popup);
  await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: 480, y: 300 }] });
  await previewShows(popup, 12);
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  writeFiles(project, { "main.ts": cartSource(door(5)) });
  await previewShows(popup, 5);

  await tapInGame(popup, "F6");
  await button(page, "Run").waitFor();
  await popup.getByRole("slider", { name: "Timeline" }).fill("0");
  await previewShows(popup, 1);
  await button(popup, "Take over").click();
  await tapInGame(popup, "z");
  await previewShows(popup, 5);

  await popup.keyboard.down("x");
  await previewShows(popup, 12);
  await popup.close();
  await page.getByText("The game is in its own window").waitFor({ state: "detached" });
  await previewShows(page, 5);
  expect((await output.boundingBox()).height).toBe(height);
  expect(errors).toEqual([]);
});

test("the second window keeps the clock, reads gamepads, shows a crash and goes with the studio", async () => {
  const { page } = await openWithNoTab(
    makeProject(door(3, 'if (game.input.justPressed("start")) throw new Error("Boom");')),
  );
  await previewShows(page, 1);
  let popup = await popOut(page);
  await previewShows(popup, 1);

  // A hidden page gets no refreshes.
  await page.frames()[1].evaluate("window.requestAnimationFrame = () => 0; undefined");
  const before = await tickOf(popup);
  await expect.poll(() => tickOf(popup)).toBeGreaterThan(before + 30);

  await popup.frames()[1].evaluate(() => {
    navigator.getGamepads = () => [
      { index: 0, mapping: "standard", id: "", axes: [], buttons: [{ pressed: true }] },
    ];
  });
  await previewShows(popup, 3);

  await preview(popup).click();
  await tapInGame(popup, "Enter");
  await popup.getByRole("alert").getByText("Boom").waitFor();
  await Promise.all([popup.waitForEvent("close"), button(page, "Bring it back").click()]);
  await page.getByRole("alert").getByText("Boom").waitFor();

  popup = await popOut(page);
  await Promise.all([popup.waitForEvent("close"), page.reload()]);
  await previewShows(page, 1);
});
