import { expect, it } from "vitest";
import { easel } from "../support/drawing";
import { makeProject, readFile } from "../support/project";
import { button, chooseFromMenu, openFile, openWithNoTab, previewShows } from "../support/studio";

const WAD = "game: { width: 48, height: 24 }\nbackgrounds:\n  level: level.map\n  cave: cave.map\n";

async function open(render) {
  const rows = "......\n......\n......\n";
  const project = makeProject({ render }, { "game.wad": WAD, "level.map": rows, "cave.map": rows });
  const studio = await openWithNoTab(project);
  await openFile(studio.page, "level.map");
  return { project, ...studio };
}

it("plays from the cell under the pointer, across Restart, until that is cleared", async () => {
  const { page, errors } = await open(
    'screen.clear(game.startPlace?.column ?? 1); screen.drawMap(game.assets.map("level"));',
  );
  const pen = await easel(page, "Map canvas", 6, 3, 8);
  await previewShows(page, 1);
  await page.locator(".game-on-map .game-view").waitFor();

  await pen.click([4, 1], "right");
  await page.keyboard.press("p");
  await previewShows(page, 4);
  await chooseFromMenu(page, "Game", "Restart");
  await page.getByText("Starts in level at 4, 1").waitFor();
  await previewShows(page, 4);

  await button(page, "Start from the beginning again").click();
  await previewShows(page, 1);
  expect(errors).toEqual([]);
});

it("lays maps out by keyboard, for the running cart to read, with undo", async () => {
  const { project, page, errors } = await open(
    'screen.clear(game.assets.map("level").worldPosition?.y ?? 1);',
  );
  await previewShows(page, 1);
  await button(page, "Overview of all maps…").click();
  await page.getByText("level has no place in the world yet").waitFor();

  await page.keyboard.press("Shift+ArrowDown");
  await expect.poll(() => readFile(project, "game.wad")).toBe(`${WAD}world:\n  level: [0, 8]\n`);
  await page.keyboard.press("Escape");
  await previewShows(page, 8);

  await chooseFromMenu(page, "View", "Overview of all maps…");
  await page.getByText("level is at 0, 8").waitFor();
  await page.keyboard.press("Control+z");
  await expect.poll(() => readFile(project, "game.wad")).toBe(WAD);
  expect(errors).toEqual([]);
});
