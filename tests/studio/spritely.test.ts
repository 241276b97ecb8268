import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parseDocument } from "../../engine/formats/assets/asset-formats";
import { easel } from "../support/drawing";
import { rowsOf } from "../support/grids";
import { readPng } from "../support/picture";
import { makeFolder, makeWallpaper, readFile } from "../support/project";
import {
  answer,
  button,
  openFile,
  openStudio,
  openWithNoTab,
  previewShows,
  saveAll,
} from "../support/studio";

const BLANK = `idle:\n    - ${"0".repeat(32)}\n`;

async function openSprite(files = {}) {
  const project = makeWallpaper({ "wall.spr": BLANK, ...files });
  const { page, errors } = await openWithNoTab(project);
  await openFile(page, "wall.spr");
  const hex = () => page.getByLabel("Hex string", { exact: true }).inputValue();
  const rows = async () => (await hex()).replaceAll("0", ".").match(/.{8}/g);
  const saved = () => parseDocument("sprite", readFile(project, "wall.spr"), "wall.spr").document;
  return { project, page, errors, rows, saved, pen: await easel(page, "Sprite canvas", 8, 4) };
}

it("draws with both buttons, cancels with Escape, and undoes across tabs and saves", async () => {
  const { project, page, errors, rows, pen } = await openSprite();
  await button(page, "Color 9").click();
  await button(page, "Color 12").click({ button: "right" });

  await pen.drag([
    [0, 0],
    [7, 0],
  ]);
  await pen.drag(
    [
      [1, 1],
      [1, -9],
      [6, -9],
      [6, 2],
    ],
    "right",
  );
  const drawn = ["9c9999c9", ".c....c.", "......c.", "........"];
  await expect.poll(rows).toEqual(drawn);

  await pen.hover([0, 3]);
  await page.mouse.down();
  await pen.hover([7, 3]);
  await expect.poll(async () => (await rows())[3]).toBe("99999999");
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect.poll(rows).toEqual(drawn);

  await saveAll(page);
  expect(readFile(project, "wall.spr")).toBe(`idle:\n    - ${drawn.join("").replaceAll(".", "0")}\n`);

  await openFile(page, "game.wad");
  await openFile(page, "wall.spr");
  await page.getByLabel("Sprite canvas").waitFor();
  await page.keyboard.press("Control+z");
  await expect.poll(rows).toEqual(["99999999", "........", "........", "........"]);
  expect(errors).toEqual([]);
});

it("shows a stroke in the game before the button is let go", async () => {
  const { page } = await openWithNoTab(makeWallpaper());
  await previewShows(page, 3);
  await openFile(page, "wall.spr");
  await button(page, "Color 9").click();
  await page.keyboard.press("g");

  await (await easel(page, "Sprite canvas", 8, 8)).hover([2, 2]);
  await page.mouse.down();
  await previewShows(page, 9);
  await page.keyboard.press("Escape");
  await previewShows(page, 3);
});

it("selects, moves, flips, and pastes into another file", async () => {
  const { page, rows, pen } = await openSprite({
    "wall.spr": `idle:\n    - ${"12".padEnd(32, "0")}\n`,
    "other.spr": BLANK,
  });
  await page.keyboard.press("m");
  await pen.drag([
    [0, 0],
    [1, 0],
  ]);
  await pen.drag([
    [0, 0],
    [3, 1],
  ]);
  await page.keyboard.press("Shift+H");
  await page.keyboard.press("ArrowDown");
  await expect.poll(rows).toEqual(["........", "........", "...21...", "........"]);

  await page.keyboard.press("Control+x");
  await openFile(page, "other.spr");
  await page.getByText("The wad does not list this sprite").waitFor();
  await page.keyboard.press("Control+v");
  await expect.poll(rows).toEqual(["........", "........", "...21...", "........"]);
});

it("zooms at the pointer and pans with Space", async () => {
  const { page, pen } = await openSprite();
  const position = () => page.getByLabel("Pointer position").textContent();
  const fit = await page.getByLabel("Zoom", { exact: true }).textContent();

  await pen.hover([6, 1]);
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.getByLabel("Zoom", { exact: true }).textContent()).not.toBe(fit);
  expect(await position()).toBe("6, 1 · colour 0");

  await page.keyboard.down("Space");
  await pen.drag([
    [6, 1],
    [2, 3],
  ]);
  await page.keyboard.up("Space");
  expect(await position()).toBe("6, 1 · colour 0");
  await page.getByText("All saved").waitFor();
});

it("builds an animation with layers, and exports it", async () => {
  const { page, errors, saved, pen } = await openSprite();
  await button(page, "New animation…").click();
  await answer(page, "walk");
  await pen.click([0, 0]);
  await button(page, "Duplicate the frame").click();
  await button(page, "Add a layer").click();
  await pen.click([1, 0]);
  await page.getByLabel("Frame duration in milliseconds").fill("250");
  await page.keyboard.press("Enter");
  await page.getByLabel("How the animation repeats").selectOption({ label: "Ping-pong" });
  await button(page, "Frame 1").dragTo(button(page, "Frame 0"));
  await saveAll(page);

  const [, walk] = saved().animations;
  expect([walk.name, walk.mode]).toEqual(["walk", "pingpong"]);
  expect(walk.frames.map(({ duration, cels }) => [duration, ...cels.map((cel) => rowsOf(cel)[0])])).toEqual([
    [0.25, "7.......", ".7......"],
    [0.1, "7.......", "........"],
  ]);

  async function exported(label) {
    await button(page, "Sprite").click();
    await page.getByRole("menuitem", { name: /Export as/ }).click();
    await page.getByLabel("What").selectOption({ label });
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("dialog").getByRole("button", { name: "Export" }).click(),
    ]);
    return readFileSync(await download.path());
  }
  const sheet = readPng(await exported("All animations, as a PNG sheet"));
  expect([sheet.width, sheet.height, sheet.index(1, 4), sheet.index(8, 4), sheet.at(9, 4)[3]]).toEqual([
    16, 8, 7, 7, 0,
  ]);
  expect((await exported("This animation, as GIF")).toString("latin1", 0, 6)).toBe("GIF89a");
  expect(errors).toEqual([]);
});

it("takes a pasted hex string, explains a bad one, and resizes", async () => {
  const { page, rows, saved } = await openSprite();
  await page.getByLabel("Hex string", { exact: true }).fill("0123456x");
  await page.getByText(/is not a hex digit/).waitFor();
  await page.getByLabel("Hex string", { exact: true }).fill('"01234567"');
  await page.getByLabel("Sprite canvas").focus();
  await expect.poll(rows).toEqual([".1234567", "........", "........", "........"]);

  await page.keyboard.press("c");
  await page.getByLabel("Width in pixels").fill("10");
  await page.getByLabel("Top right").check();
  await button(page, "Resize").click();
  await saveAll(page);
  expect(rowsOf(saved().animations[0].frames[0].cels[0])[0]).toBe("...1234567");
});

it("opens a sprite that does not exist yet from the spritely command", async () => {
  const folder = makeFolder();
  const { page } = await openStudio(["spritely", "-sprite", "new.spr"], { cwd: folder });
  await (await easel(page, "Sprite canvas", 8, 8)).click([1, 0]);
  await saveAll(page);
  expect(readFile(folder, "new.spr")).toContain("07".padEnd(64, "0"));
});

it("shows and edits only the current layer in the Hex box", async () => {
  const { page, rows, saved } = await openSprite({ "wall.spr": BLANK.replace(/0/g, "5") });
  await button(page, "Add a layer").click();
  await expect.poll(rows).toEqual(Array(4).fill("........"));

  const box = page.getByLabel("Hex string", { exact: true });
  await box.fill(`9${(await box.inputValue()).slice(1)}`);
  await page.getByLabel("Sprite canvas").focus();
  await saveAll(page);
  expect(saved().animations[0].frames[0].cels.map((cel) => rowsOf(cel)[0])).toEqual(["55555555", "9......."]);
});
