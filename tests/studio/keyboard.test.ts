// Keys go to what has the focus, and what is typed is kept.
import { once } from "node:events";
import { cpSync } from "node:fs";
import { expect, it } from "vitest";
import { makeFolder, readFile } from "../support/project";
import {
  button,
  chooseFromMenu,
  goToFile,
  journaled,
  openFile,
  openWithNoTab,
  saveAll,
} from "../support/studio";

const SONG = "assets/music/clear.song";
const EFFECT = "assets/sounds/jump.sfx";
const LEVEL = "assets/levels/shore.map";

async function platformer() {
  const project = makeFolder();
  cpSync("examples/platformer", project, { recursive: true });
  const studio = await openWithNoTab(project);
  const { page } = studio;
  await button(page, "Pause").click();

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  const box = (name) => page.getByRole("textbox", { name, exact: true });
  const isSaved = () => page.getByText("All saved").isVisible();
  const focused = (selector) => page.locator(`${selector}:focus`).waitFor({ state: "attached" });
  return { ...studio, project, press, box, isSaved, focused };
}

/** Keeps the page's scripts from loading until the result is called. */
async function holdScripts(page) {
  const held = new AbortController();
  const released = once(held.signal, "abort");
  await page.route("**/*.js", (route) => released.then(() => route.continue()));
  return () => held.abort();
}

it("keeps an editor's keys from the manual and the tree, and gives the keyboard back", async () => {
  const { page, press, isSaved, focused, errors } = await platformer();
  await goToFile(page, SONG);
  await focused(".roll");
  await press("Control+a", "k", "F1");
  await focused(".manual input");
  await page.locator(".manual-page h1").click();
  await press("ArrowUp", "z", "Delete");
  expect(await isSaved()).toBe(true);

  await press("Escape");
  await focused(".roll");
  await press("ArrowUp");
  await saveAll(page);

  await goToFile(page, EFFECT);
  await button(page, "Randomise").waitFor();
  await page.getByRole("tree").focus();
  await press("r", "m", "1");
  await page.getByRole("tab", { name: "Console" }).click();
  await press("r", "m", "1");
  expect(await isSaved()).toBe(true);

  await press("Control+k");
  await page.keyboard.type("Mutate");
  await press("Enter");
  await button(page, "1 unsaved file").waitFor();
  expect(errors).toEqual([]);
});

it("leaves a control its own keys, and undoes from a box, a dropdown and a slider", async () => {
  const { page, press, box, isSaved } = await platformer();
  await goToFile(page, SONG);

  const list = page.getByLabel("The channel's instrument");
  const first = await list.inputValue();
  const initials = (await list.locator("option").allTextContents()).map((name) => name[0]);
  await list.focus();
  await press(...initials.filter((_, index) => String(index) !== first));
  expect([await list.inputValue(), await isSaved()]).toEqual([first, true]);
  await page.keyboard.down("z");
  await page.locator('.roll-keys [data-lit="true"]').waitFor();
  await press("z", "ArrowDown");
  expect(await list.inputValue()).not.toBe(first);
  await press("Control+z");
  expect(await list.inputValue()).toBe(first);

  await page.getByRole("slider", { name: "Pan" }).focus();
  await press("PageUp");
  expect([await isSaved(), await box("Octave").inputValue()]).toEqual([false, "4"]);
  await press("Control+z");
  expect(await isSaved()).toBe(true);

  const tempo = await box("Tempo").inputValue();
  await box("Tempo").fill("99");
  await press("Enter");
  await box("Tempo").fill("77");
  await press("Control+z");
  expect(await box("Tempo").inputValue()).toBe("99");
  await press("Control+z");
  expect([await box("Tempo").inputValue(), await isSaved()]).toEqual([tempo, true]);
  await press("Control+Shift+z");
  expect(await box("Tempo").inputValue()).toBe("99");

  await box("Arpeggio steps").fill("0 4 7");
  await press("Enter");
  const tick = page.getByRole("checkbox", { name: "Start over" });
  const wasTicked = await tick.isChecked();
  await tick.focus();
  await press("Space");
  expect(await tick.isChecked()).toBe(!wasTicked);
});

it("takes a typed value before a drag, a change of tab, closing the tab and leaving the page", async () => {
  const { page, project, press, box } = await platformer();
  await goToFile(page, EFFECT);
  await goToFile(page, SONG);

  await box("Tempo").fill("91");
  const roll = await page.locator(".roll").boundingBox();
  await page.mouse.move(roll.x + 200, roll.y + 60);
  await page.mouse.down();
  await page.mouse.move(roll.x + 260, roll.y + 60);
  await page.mouse.up();
  await saveAll(page);
  expect(readFile(project, SONG)).toContain("tempo: 91");

  await box("Tempo").fill("92");
  await press("Alt+PageUp");
  await saveAll(page);
  expect(readFile(project, SONG)).toContain("tempo: 92");

  await press("Alt+PageDown");
  await box("Tempo").fill("93");
  await chooseFromMenu(page, "File", "Close tab");
  await button(page, "Cancel").click();
  await saveAll(page);

  await box("Tempo").fill("94");
  page.on("dialog", (dialog) => dialog.dismiss());
  await page.evaluate(() => location.reload());
  await journaled(project, "tempo: 94");
});

it("autosaves a value without disturbing its typing, but not a length that would cut notes", async () => {
  const { page, project, box, press, isSaved } = await platformer();
  await chooseFromMenu(page, "File", "Autosave");
  await goToFile(page, SONG);
  const before = readFile(project, SONG);

  await box("Pan value").fill("0.50");
  await expect.poll(() => readFile(project, SONG)).not.toBe(before);
  await page.keyboard.type("5");
  expect(await box("Pan value").inputValue()).toBe("0.505");

  const steps = await box("Steps").inputValue();
  await box("Tempo").fill("95");
  await box("Steps").fill("1");
  await expect.poll(() => readFile(project, SONG)).toContain("tempo: 95");
  expect(await isSaved()).toBe(false);
  await press("Escape");
  expect(await box("Steps").inputValue()).toBe(steps);
});

it("goes from a property's name to its value", async () => {
  const { page, project, press, focused } = await platformer();
  await goToFile(page, LEVEL);
  await button(page, /^Objects?/).click();
  await page.locator(".object-list button").first().click();
  const objects = await page.locator(".object-list button").count();
  await button(page, "Add a property").click();
  await page.getByLabel("Property name").last().fill("locked");
  await press("Tab");
  await page.keyboard.type("truer");
  await press("Backspace");
  await saveAll(page);
  expect(readFile(project, LEVEL)).toContain("locked: true");
  expect(await page.locator(".object-list button").count()).toBe(objects);

  await press("Escape");
  await focused(".canvas");
});

it("holds up a dialog whose number is refused, and gives the keyboard back when it closes", async () => {
  const { page, press, focused, isSaved } = await platformer();
  await goToFile(page, "assets/sprites/coin.spr");
  await focused(".canvas");
  await press("c");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Width").focus();
  await page.keyboard.type("99999");
  await dialog.locator('[type="submit"]').click();
  await page.getByRole("alert").getByText("Type a whole number from 1 to").waitFor();
  await button(page, "Cancel").click();
  await focused(".canvas");
  expect(await isSaved()).toBe(true);
});

it("takes the keyboard from the tree at once, and not from where the user went while an editor loaded", async () => {
  const { page, press, focused } = await platformer();
  const release = await holdScripts(page);
  await openFile(page, "main.ts");
  await page.getByText("Loading the editor").waitFor();
  await press("Delete", "F1");
  await page.getByText("Loading the manual").waitFor();
  expect(await page.getByRole("dialog").count()).toBe(0);

  await page.getByRole("menuitem", { name: "View" }).click();
  release();
  await page.locator(".monaco-editor .view-line").first().waitFor();
  await page.locator(".manual-page").waitFor();
  expect(await page.locator(".menu:focus-within").count()).toBe(1);

  await press("Escape");
  await button(page, "Close the manual").click();
  await focused(".monaco-editor textarea");
});
