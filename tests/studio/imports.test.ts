import { expect, it } from "vitest";
import { DiskFiles } from "../../electron/host/files/disk-files";
import { loadProject } from "../../engine/formats/project/project";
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

  expect(readFile(project, "assets/level.map")).toContain("ABA");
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

const SMALL_MAP = tmx(
  `${tileset()}${tiledLayer("1,2")}<objectgroup><object id="1" x="2" y="1"/></objectgroup>`,
);
const TWO_COLORS = rgbaPng(8, 4, (x) => (x < 2 ? [200, 10, 10] : [10, 10, 200]));

it.each([
  ["Scale them to the game's 8 pixels", 8, 8, /x: 8, y: 4/],
  ["Keep them at 2, and the game at 8", 8, 2, /x: 2, y: 1/],
  ["Make 2 pixels the game's tile size", 2, 2, /x: 2, y: 1/],
])("copies a map with other tiles as chosen: %s", async (label, gameSize, ownSize, object) => {
  const wad =
    "palettes: { main: main.gpl }\ntiles: { '#': a.tile }\nbackgrounds: { old: old.map, cave: cave.tmx }\n";
  const project = makeProject(
    {},
    {
      ...{ "game.wad": wad, "a.tile": "1".repeat(64), "old.map": "#=\n" },
      ...{ "main.gpl": "GIMP Palette\n0 0 0\n255 0 0\n", "cave.tmx": SMALL_MAP, "sheet.png": TWO_COLORS },
    },
  );
  const { page, errors } = await openWithNoTab(project);
  await openFile(page, "cave.tmx");
  await button(page, "Make an editable copy…").click();
  const [colors, sizes] = ["Colours", "Tiles of another size"].map((name) =>
    page.getByRole("combobox", { name }),
  );
  await sizes.waitFor();
  expect(await page.getByText("This changes the whole game").count()).toBe(0);

  await colors.selectOption({ label: "Add its colours to the game's palette" });
  await page.getByText("main.gpl cannot be changed here, so the game stops following it").waitFor();
  await colors.selectOption({ label: "Match the game's palette" });
  await sizes.selectOption({ label });
  await expect.poll(() => page.getByText("tile size goes from 8 to 2").count()).toBe(Number(gameSize === 2));
  await button(page, "Make the copy").click();
  await tabOpens(page, "cave.map");

  const { settings, assets } = loadProject(new DiskFiles(project)).data;
  const tiles = assets.filter(({ kind }) => /^tile/.test(kind)).map(({ name, data }) => [name, data.size]);
  expect(settings.tileSize).toBe(gameSize);
  expect(tiles).toEqual([
    ["#", 8],
    [expect.any(String), ownSize],
  ]);
  expect(readFile(project, "cave.map")).toMatch(object);
  expect(readFile(project, "game.wad")).toContain("main: main.gpl");
  expect(errors).toEqual([]);
});

it("keeps what it cannot read out of the game, and reads a map with a picture that the project has", async () => {
  const project = makeProject({}, { "game.wad": "format: 1\n", "assets/sheet.png": plain(4) });
  const { page } = await openWithNoTab(project);
  await dropFiles(page, { "lost.tmx": SMALL_MAP.replace("sheet.png", "gone.png") });
  await page
    .getByText(/lost\.tmx cannot be read\. It is in the project, but not in the game.*gone\.png/)
    .waitFor();

  await dropFiles(page, { "torn.map": "<<<<<<< HEAD\n#\n=======\n.\n>>>>>>> b\n", "cave.tmx": SMALL_MAP });
  await page.getByText("Line 1: there is a merge conflict from here to line 5").waitFor();
  expect(await button(page, "Add to the game…").count()).toBe(0);
  expect(readFile(project, "game.wad")).toBe("format: 1\nbackgrounds:\n  cave: assets/cave.tmx\n");
  expect(loadProject(new DiskFiles(project)).problems).toEqual([]);
});

it("asks before dropped files change the game's palette or its tile size", async () => {
  const project = makeProject({}, { "game.wad": "format: 1\n" });
  const { page } = await openWithNoTab(project);
  await dropFiles(page, {
    "main.hex": "000000\nff0000\n",
    "a.tile": "format: 1\nsize: 2\nframes: [{ pixels: 1111 }]\n",
  });
  await button(page, "Only add it").click();
  await button(page, "Keep 8").click();
  await page.getByText("Added 2 files.").waitFor();

  const { settings, assets } = loadProject(new DiskFiles(project)).data;
  expect([settings.tileSize, ...assets.map(({ name }) => name).sort()]).toEqual([8, "#", "main-2"]);
});

it("undoes a copy whole, with the colours and the tile size that it brought", async () => {
  const files = {
    "game.wad": "palettes:\n  main: main.palette\nbackgrounds:\n  cave: cave.tmx\n",
    "main.palette": "0,0,0 # night\n9,9,9\n",
  };
  const project = makeProject({}, { ...files, "cave.tmx": SMALL_MAP, "sheet.png": TWO_COLORS });
  const { page, errors } = await openWithNoTab(project);
  await openFile(page, "cave.tmx");
  await button(page, "Make an editable copy…").click();
  await page.getByText("The palette gains 2 colours. The game's tile size goes from 8 to 2").waitFor();
  await button(page, "Make the copy").click();
  await tabOpens(page, "cave.map");
  expect(readFile(project, "main.palette")).toMatch(/^0,0,0 # night\n9,9,9\n(.+\n){2}$/);

  await page.getByRole("treeitem", { name: "game.wad" }).press("Control+z");
  await page.getByRole("treeitem", { name: "cave.map" }).waitFor({ state: "detached" });
  expect(Object.keys(files).map((file) => readFile(project, file))).toEqual(Object.values(files));
  expect(errors).toEqual([]);
});
