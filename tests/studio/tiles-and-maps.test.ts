import { expect, it } from "vitest";
import { parseDocument } from "../../engine/formats/assets/asset-formats";
import { easel } from "../support/drawing";
import { readPng } from "../support/picture";
import { makeProject, readFile } from "../support/project";
import {
  answer,
  button,
  openFile,
  openStudio,
  openWithNoTab,
  previewShows,
  saveAll,
} from "../support/studio";

const WAD =
  "game: { width: 48, height: 24 }\ntiles:\n  '#': wall.tile\n  '=': sand.tile\nbackgrounds:\n  level: level.map\n";
const LEVEL = "@.....\n......\n...\n";

async function open(name, files = {}, parts = {}) {
  const project = makeProject(
    { render: 'screen.clear(1); screen.drawMap(game.assets.map("level"));', ...parts },
    {
      "game.wad": WAD,
      "wall.tile": "4".repeat(64),
      "sand.tile": "a".repeat(64),
      "level.map": LEVEL,
      ...files,
    },
  );
  const studio = await openWithNoTab(project);
  await openFile(studio.page, name);
  return { project, ...studio };
}

it("paints a map into the running game, and saves only what changed", async () => {
  const { project, page, errors } = await open("level.map");
  const pen = await easel(page, "Map canvas", 6, 3, 8);
  await previewShows(page, 1);

  await pen.drag([
    [1, 1],
    [4, 1],
  ]);
  await previewShows(page, 4);
  await pen.click([1, 1], "right");
  await saveAll(page);
  expect(readFile(project, "level.map")).toBe("@.....\n..###.\n...\n");
  expect(errors).toEqual([]);
});

it("takes stamps from the palette and from the map, and copies a selection", async () => {
  const { project, page } = await open("level.map");
  const pen = await easel(page, "Map canvas", 6, 3, 8);

  await button(page, "Tile #").hover();
  await page.mouse.down();
  await button(page, "Tile =").hover();
  await page.mouse.up();
  await pen.click([1, 0]);

  await page.keyboard.press("i");
  await pen.drag([
    [0, 0],
    [2, 0],
  ]);
  await pen.click([4, 0]);

  await page.keyboard.press("m");
  await pen.drag([
    [1, 0],
    [2, 0],
  ]);
  await page.keyboard.down("Control");
  await pen.drag([
    [1, 0],
    [1, 2],
  ]);
  await page.keyboard.up("Control");
  await saveAll(page);
  expect(readFile(project, "level.map")).toBe("@#=@#=\n......\n.#=\n");
});

it("adds a layer and an object that the cart reads", async () => {
  const update =
    'for (const door of game.assets.map("level").objects("door")) console.log("door at", door.x, "to", door.properties.value);';
  const { project, page } = await open("level.map", {}, { update });
  const pen = await easel(page, "Map canvas", 6, 3, 8);

  await button(page, "Add a layer").click();
  await pen.click([5, 2]);
  await page.keyboard.press("o");
  await pen.click([2, 1]);
  await page.getByLabel("Type", { exact: true }).fill("door");
  await button(page, "Add a property").click();
  await page.getByLabel("Value of value").fill("cave");
  await pen.drag([
    [2, 1],
    [3, 1],
  ]);
  await page.getByRole("log").getByText("door at 24 to cave").first().waitFor();

  await saveAll(page);
  const { layers, objects } = parseDocument("map", readFile(project, "level.map"), "level.map").document;
  expect(layers.map(({ grid }) => grid.cells.findLastIndex(Boolean))).toEqual([0, 17]);
  expect(objects).toEqual([
    { type: "door", name: "", x: 24, y: 8, width: 8, height: 8, properties: { value: "cave" } },
  ]);
});

it("takes a stamp from a sheet, flips it, and opens one of its tiles", async () => {
  const pixels = `  ${"1".repeat(8)}${"2".repeat(8)}${"3".repeat(8)}\n`.repeat(8);
  const { project, page, errors } = await open("level.map", {
    "game.wad": `${WAD}tilesets:\n  cave: cave.tileset\n`,
    "cave.tileset": `format: 1\nsize: 8\ncolumns: 3\npixels: |\n${pixels}`,
  });
  await page.getByRole("combobox", { name: "Tileset" }).selectOption({ label: "cave" });
  const sheet = page.getByRole("listbox", { name: "Tiles of cave" });
  await sheet.click({ position: { x: 20, y: 8 } });
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("x");
  await (await easel(page, "Map canvas", 6, 3, 8)).click([1, 0]);
  await saveAll(page);

  const { symbols, layers } = parseDocument("map", readFile(project, "level.map"), "level.map").document;
  const placed = [...layers[0].grid.cells.subarray(1, 3)].map((value) => symbols[value]);
  expect(placed).toEqual(["cave:2|x", "cave:1|x"]);

  await sheet.dblclick({ position: { x: 20, y: 8 } });
  await page.getByRole("tab", { name: "cave.tileset", selected: true }).waitFor();
  expect(errors).toEqual([]);
});

it("paints on a map of 1024 by 1024", async () => {
  const { project, page } = await open("level.map", { "level.map": `${".".repeat(1024)}\n`.repeat(1024) });
  await page.getByLabel("Map canvas").click();
  await saveAll(page);
  expect(readFile(project, "level.map").replace(/[.\n]/g, "")).toBe("#");
});

it("edits a tile across its seam, with flags and frames", async () => {
  const { project, page, errors } = await open("sand.tile", { "level.map": "======\n".repeat(3) });
  await previewShows(page, 10);
  await button(page, "Color 12").click();
  await page.keyboard.press("g");
  await page.getByLabel("Tile canvas").click();
  await previewShows(page, 12);

  await page.keyboard.press("b");
  await page.keyboard.press("t");
  await button(page, "Color 1").click();
  await (await easel(page, "Tile canvas", 24, 24)).drag([
    [14, 8],
    [17, 8],
  ]);
  await page.getByLabel("One-way").check();
  await button(page, "Add a flag of your own…").click();
  await answer(page, "slow");
  await button(page, "Add an empty frame").click();
  await saveAll(page);

  const { flags, frames } = parseDocument("tile", readFile(project, "sand.tile"), "sand.tile").document;
  expect([flags, frames.length, [...frames[0].cels[0].cells.subarray(0, 8)]]).toEqual([
    ["one-way", "slow"],
    2,
    [1, 1, 12, 12, 12, 12, 1, 1],
  ]);

  await button(page, "Tile #").click();
  await page.getByRole("tab", { name: "wall.tile", selected: true }).waitFor();
  expect(errors).toEqual([]);
});

it("makes a terrain whose edges choose themselves as the map is painted", async () => {
  const { page } = await open("wall.tile");
  await page.getByRole("combobox", { name: "Terrain" }).selectOption({ label: "Edges: 16 pictures" });
  await button(page, "Variant 10").click();
  await button(page, "Color 11").click();
  await page.keyboard.press("g");
  await page.getByLabel("Tile canvas").click();

  await openFile(page, "level.map");
  const pen = await easel(page, "Map canvas", 6, 3, 8);
  await pen.drag([
    [2, 1],
    [3, 1],
  ]);
  await previewShows(page, 4);
  await pen.drag([
    [1, 1],
    [4, 1],
  ]);
  await previewShows(page, 11);
});

it("shows a hex string in the tile viewer", async () => {
  const { page } = await openStudio(["tileviewer", "-tile", "9".repeat(64)]);
  async function middle() {
    const picture = readPng(await page.getByLabel("Tile canvas").screenshot());
    return picture.index((picture.width >> 1) + 9, (picture.height >> 1) + 9);
  }
  await expect.poll(middle).toBe(9);
  await page.getByLabel("Hex string").fill("c".repeat(64));
  await expect.poll(middle).toBe(12);
});
