import { existsSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { easel } from "../support/drawing";
import { cartSource, makeFolder, makeProject, makeWallpaper, readFile, writeFiles } from "../support/project";
import {
  answer,
  button,
  chooseFromMenu,
  openFile,
  openStudio,
  openWithNoTab,
  previewShows,
  saveAll,
} from "../support/studio";

async function fromRowMenu(page, name, item) {
  await page.getByRole("treeitem", { name, exact: true }).click({ button: "right" });
  await page.getByRole("menuitem", { name: item }).click();
}

it("makes, renames, moves and deletes an asset with the wad kept in step", async () => {
  const wad = "# Mine\nsprites:\n  wall: wall.spr # the wallpaper\n";
  const project = makeWallpaper({ "game.wad": wad });
  const { page, errors } = await openWithNoTab(project);

  await chooseFromMenu(page, "File", "New tile…");
  await answer(page, "mossy stone");
  await page.getByLabel("Tile canvas").waitFor();
  expect(readFile(project, "game.wad")).toBe(`${wad}tiles:\n  '#': assets/mossy stone.tile\n`);

  await openFile(page, "wall.spr");
  await (await easel(page, "Sprite canvas", 8, 8)).click([0, 0]);
  await fromRowMenu(page, "wall.spr", "Rename…");
  await answer(page, "mür.spr");
  await page
    .getByRole("treeitem", { name: "mür.spr" })
    .dragTo(page.getByRole("treeitem", { name: "assets" }));
  await expect.poll(() => readFile(project, "game.wad")).toContain("wall: assets/mür.spr # the wallpaper");

  await page.getByRole("tab", { name: "mür.spr (unsaved)" }).waitFor();
  await saveAll(page);
  expect(readFile(project, "assets/mür.spr")).toContain("7".padEnd(64, "3"));
  expect(existsSync(path.join(project, "wall.spr"))).toBe(false);

  await fromRowMenu(page, "mossy stone.tile", "Delete…");
  await button(page, "Delete").click();
  await expect.poll(() => readFile(project, "game.wad")).not.toContain("mossy");
  await expect.poll(() => existsSync(path.join(project, "assets/mossy stone.tile"))).toBe(false);
  expect(errors).toEqual([]);
});

it("saves a file that is still being moved, at its new place", async () => {
  const project = makeWallpaper();
  const { page } = await openWithNoTab(project);
  await openFile(page, "wall.spr");
  await (await easel(page, "Sprite canvas", 8, 8)).click([0, 0]);

  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route("**/files.change", (route) => held.then(() => route.continue()));
  await fromRowMenu(page, "wall.spr", "Rename…");
  await answer(page, "brick.spr");
  await page.keyboard.press("Control+s");
  release();

  await page.getByText("All saved").waitFor();
  expect(readFile(project, "brick.spr")).toContain("7".padEnd(64, "3"));
});

it("mends imports when a code file moves, and saves no edit that was unsaved", async () => {
  const main = `import { color } from "./color";\r\n${cartSource({ render: "screen.clear(color);" }).replaceAll("\n", "\r\n")}`;
  const project = makeProject(
    {},
    {
      "main.ts": main,
      "color.ts": 'import { base } from "./base";\nexport const color = base + 1;\n',
      "base.ts": "export const base = 2;\n",
      "code/notes.txt": "",
    },
  );
  const { page, errors } = await openStudio(project);
  await previewShows(page, 3);
  await page.locator(".monaco-editor").getByText("defineCart").first().click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("// unsaved");

  await page.getByRole("treeitem", { name: "color.ts" }).dragTo(page.getByRole("treeitem", { name: "code" }));
  await expect.poll(() => readFile(project, "main.ts")).toBe(main.replace("./color", "./code/color"));
  await page.locator(".monaco-editor").getByText('"./code/color"').waitFor();
  await expect.poll(() => readFile(project, "code/color.ts")).toContain('from "../base"');

  writeFiles(project, { "base.ts": "export const base = 8;\n" });
  await previewShows(page, 9);
  await button(page, "1 unsaved file").waitFor();
  await saveAll(page);
  expect(readFile(project, "main.ts")).toBe(`${main.replace("./color", "./code/color")}// unsaved`);
  expect(errors).toEqual([]);
});

it("leaves the wad's unsaved edits unsaved when the tree changes it", async () => {
  const project = makeWallpaper();
  const { page } = await openWithNoTab(project);
  await openFile(page, "game.wad");
  await page.locator('textarea[aria-label$="game.wad"]:focus').waitFor({ state: "attached" });
  await page.keyboard.type("# note\n");

  await fromRowMenu(page, "wall.spr", "Rename…");
  await answer(page, "brick.spr");
  await expect.poll(() => readFile(project, "game.wad")).toBe("sprites:\n  wall: brick.spr\n");
  await saveAll(page);
  expect(readFile(project, "game.wad")).toBe("# note\nsprites:\n  wall: brick.spr\n");
  await previewShows(page, 3);
});

it("refuses a name that is taken, and shows markup in a name as text", async () => {
  const title = "<img src=x onerror=alert(1)>";
  const { page } = await openStudio(
    makeWallpaper({ "game.wad": `game: { title: "${title}" }\n`, "<b>.txt": "" }),
  );
  await page.getByRole("heading", { name: title }).waitFor();
  await fromRowMenu(page, "<b>.txt", "Rename…");
  await page.getByRole("dialog").getByRole("textbox").fill("MAIN.ts");
  await page.getByText("main.ts already exists.").waitFor();
  expect(await button(page, "Rename").isDisabled()).toBe(true);
});

it("changes the game's settings and the theme through the command palette, and remembers them with the tabs", async () => {
  const project = makeWallpaper();
  const env = { TORTUGA_HOME: makeFolder() };
  const first = await openStudio(project, { env });
  await openFile(first.page, "wall.spr");

  for (const words of ["light theme", "game settings"]) {
    await first.page.keyboard.press("Control+k");
    await first.page.getByRole("dialog").getByRole("combobox").fill(words);
    await first.page.keyboard.press("Enter");
    await first.page.getByPlaceholder("Find a command").waitFor({ state: "detached" });
  }
  await answer(first.page, "Walls: the game");
  await first.page.getByRole("heading", { name: "Walls: the game" }).waitFor();
  await expect.poll(() => readFile(project, ".tortuga/state/tabs.json")).toContain("wall.spr");
  await expect.poll(() => readFile(env.TORTUGA_HOME, "preferences.json")).toContain("light");
  await first.close();

  const { page } = await openStudio(project, { env });
  await page.getByRole("tab", { name: "wall.spr", selected: true }).waitFor();
  await expect.poll(() => page.locator("html").getAttribute("data-theme")).toBe("light");
});

it("starts projects from the welcome screen, lists them, and opens a folder", async () => {
  const home = makeFolder();
  const other = makeProject({ render: "screen.clear(12);" });
  const { page, errors } = await openStudio(makeWallpaper(), { env: { TORTUGA_HOME: home } });

  await button(page, "Welcome screen").click();
  await button(page, "New project…").click();
  await page.getByLabel("Name").fill("Über Spiel");
  await button(page, "Create").click();
  await page.getByRole("heading", { name: "Über Spiel" }).waitFor();

  await button(page, "Welcome screen").click();
  await page.getByRole("button", { name: /^Über Spiel/ }).waitFor();
  await button(page, "Open project…").click();
  await page.getByRole("list", { name: "Folders" }).getByRole("listitem").first().waitFor();
  await page.getByLabel("Folder", { exact: true }).fill(other);
  await page.keyboard.press("Enter");
  await previewShows(page, 12);
  expect(errors).toEqual([]);
});

it("searches the API from the keyboard, and shows the entry", async () => {
  const { page, errors } = await openWithNoTab(makeProject());
  await page.getByRole("tree").waitFor();
  await page.keyboard.press("F1");
  await page.getByPlaceholder("Search the manual").waitFor();
  await page.keyboard.type("moveAndSlide");
  await page.getByRole("option", { name: /^TileMap\.moveAndSlide/ }).click();

  const heading = page.getByRole("heading", { name: "TileMap.moveAndSlide" });
  const top = async () => (await heading.boundingBox()).y;
  await expect.poll(top).toBeLessThan(900);
  expect(await top()).toBeGreaterThan(0);
  expect(errors).toEqual([]);
});
