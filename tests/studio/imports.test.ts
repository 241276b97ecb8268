import { expect, it } from "vitest";
import { DEFAULT_COLORS } from "../../engine/graphics/default-colors";
import { asepriteFile, cel, layer } from "../support/aseprite-files";
import { play } from "../support/command";
import { rgbaPng } from "../support/png-files";
import { makeProject, makeWallpaper, readFile, writeFiles } from "../support/project";
import { button, dropFiles, openFile, openWithNoTab, previewShows, tabOpens } from "../support/studio";
import { layer as tiledLayer, tileset, tmx } from "../support/tiled-files";

const plain = (color) => rgbaPng(8, 8, () => DEFAULT_COLORS[color]);
const wallOf = (color) =>
  asepriteFile([[layer({}), cel(0, Array(8).fill(Array(8).fill([...DEFAULT_COLORS[color], 255])))]], {
    width: 8,
    height: 8,
    depth: 32,
  });

it("follows an Aseprite file as it is saved, and keeps the last good one while it is broken", async () => {
  const render = 'screen.draw(game.assets.sprite("wall").frame(), 156, 116);';
  const project = makeProject(
    { render },
    { "game.wad": "sprites:\n  wall: wall.aseprite\n", "wall.aseprite": wallOf(3) },
  );
  const { page, errors } = await openWithNoTab(project);
  await previewShows(page, 3);
  await openFile(page, "wall.aseprite");
  await page.getByText("This Aseprite file is read-only here").waitFor();

  writeFiles(project, { "wall.aseprite": wallOf(9) });
  await previewShows(page, 9);

  writeFiles(project, { "wall.aseprite": wallOf(5).slice(0, 140) });
  await page.getByText("Showing it as it last was").waitFor();
  await previewShows(page, 9);
  expect(errors).toEqual([]);
});

it("adds a dropped picture to the wad, and cuts it into a map whose repeated tiles are merged", async () => {
  const project = makeProject({ render: 'screen.drawMap(game.assets.map("level"), 0, 0);' });
  const { page } = await openWithNoTab(project);
  await dropFiles(page, { "level.png": rgbaPng(24, 8, (x) => DEFAULT_COLORS[x >= 8 && x < 16 ? 9 : 3]) });
  await page.getByText('In code it is game.assets.image("level")').waitFor();

  await button(page, "Make an editable copy…").click();
  await page.getByRole("combobox", { name: "Make" }).selectOption({ label: "A map, and its tiles" });
  await page.getByText("A map of 3 × 1, with 2 different tiles.").waitFor();
  await button(page, "Make the copy").click();
  await tabOpens(page, "level.map");
  await page.getByLabel("Map canvas").waitFor();

  expect(readFile(project, "assets/level.map")).toContain("#=#");
  const { frame } = await play(project);
  expect([4, 12, 20].map((x) => frame.index(x, 4))).toEqual([3, 9, 3]);
});

it("puts the editable copy of a sprite in the original's place", async () => {
  const project = makeWallpaper({ "game.wad": "sprites:\n  wall: art.png # mine\n", "art.png": plain(9) });
  const { page } = await openWithNoTab(project);
  await openFile(page, "art.png");
  await button(page, "Make an editable copy…").click();
  await page.getByText("Nothing is lost.").waitFor();
  await button(page, "Make the copy").click();

  await tabOpens(page, "art.spr");
  expect(readFile(project, "game.wad")).toBe("sprites:\n  wall: art.spr # mine\n");
  await page.getByLabel("Sprite canvas").waitFor();
  expect(readFile(project, "art.spr")).toContain("9".repeat(64));
  await previewShows(page, 9);
});

it("takes a Tiled map with its tileset's picture, and lists only the map", async () => {
  const project = makeProject();
  const { page, errors } = await openWithNoTab(project);
  await dropFiles(page, { "cave.tmx": tmx(tileset() + tiledLayer("1,2")), "sheet.png": plain(4) });

  await tabOpens(page, "cave.tmx");
  await page.getByLabel("Map canvas").waitFor();
  expect(readFile(project, "game.wad")).toBe("format: 1\nbackgrounds:\n  cave: assets/cave.tmx\n");
  expect(errors).toEqual([]);
});
