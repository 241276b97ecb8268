// What the studio and an export of format 1 stored is still read whole.
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { tortuga } from "../support/command";
import { readPng } from "../support/picture";
import { makeFolder, readFile, writeFiles } from "../support/project";
import {
  button,
  chooseFromMenu,
  openFile,
  openStudio,
  openWindow,
  openWithNoTab,
  previewShows,
  saveAll,
} from "../support/studio";
import { copyOf, frozen } from "./copies";

const STORED = "format-1/stored";

/** How the cart reports the game that was saved. */
const SAVED_GAME = '[["best",1250],["hero",{"name":"Zoé","bag":["key",2.5,true,null]}]]';

const onDisk = (name) => readFile(frozen(`${STORED}/project`), name);
const sprite = (start) => `idle:\n    - ${start.padEnd(64, "3")}\n`;

/** The project, with the named folders of its `.tortuga/`. */
function notebook(...areas) {
  const project = copyOf(`${STORED}/project`, "notebook");
  for (const area of areas) {
    cpSync(frozen(`${STORED}/dot-tortuga/${area}`), path.join(project, ".tortuga", area), {
      recursive: true,
    });
  }
  return project;
}

function openTabs(page, options) {
  const tabs = page.getByRole("tablist", { name: "Open files" }).getByRole("tab", options);
  return tabs.allTextContents();
}

/** A running game takes time from the editors, which a busy machine cannot spare. */
async function pauseGame(page) {
  await page.getByText("Running", { exact: true }).waitFor();
  await button(page, "Pause").click();
}

async function isTicked(page, menu, name) {
  await page.getByRole("menubar").getByRole("menuitem", { name: menu }).click();
  const ticked = await page.getByRole("menuitemcheckbox", { name }).isChecked();
  await page.keyboard.press("Escape");
  await page.getByRole("menu").waitFor({ state: "detached" });
  return ticked;
}

it("brings back the tabs, the cart's saved data, and the unsaved edits of every kind of document", async () => {
  const edited = {
    "main.ts": `${onDisk("main.ts")}// à suivre`,
    "floor.tile": "77".padEnd(64, "4"),
    "wall.spr": sprite("7"),
    "level.map": ".#.\n",
    "spare.palette": "0,0,0,\n10,20,30,\n",
    "hum.sfx": onDisk("hum.sfx").replace("440", "1000"),
    "theme.song": onDisk("theme.song").replace("8:c4:4", "0:a4:2 8:c4:4"),
    "glow.kage": `${onDisk("glow.kage")}// redder`,
    "game.wad": `${onDisk("game.wad")}# more to come`,
  };
  const names = Object.keys(edited);
  const project = notebook("journal", "history", "state");
  const { page, errors } = await openStudio(project);

  await button(page, "9 unsaved files").waitFor();
  await expect.poll(() => openTabs(page)).toEqual([...names, "tsconfig.json"]);
  expect(await openTabs(page, { selected: true })).toEqual(["level.map"]);
  await page.getByText(`Found ${SAVED_GAME}`).first().waitFor();

  // The cart clears the screen to the sprite's first pixel, which is 7 only in the unsaved edit.
  await previewShows(page, 7);
  expect(names.map((name) => readFile(project, name))).toEqual(names.map(onDisk));

  await saveAll(page);
  expect(Object.fromEntries(names.map((name) => [name, readFile(project, name)]))).toEqual(edited);
  expect(errors).toEqual([]);
});

it("restores saved, discarded and deleted versions from the history", async () => {
  const project = notebook("history");
  const { page } = await openWithNoTab(project);
  await pauseGame(page);

  for (const [version, editor] of [
    [/floor\.tile.*Before a save/, page.getByLabel("Tile canvas")],
    [/wall\.spr.*Never saved/, page.getByLabel("Sprite canvas")],
    [/old\.png.*Deleted/, button(page, /Make an editable copy/)],
    [/ideas\.txt.*Deleted/, page.getByRole("main", { name: "Editor" }).getByText("crabs")],
  ]) {
    await chooseFromMenu(page, "File", "Local history…");
    await page
      .getByRole("dialog")
      .getByRole("combobox", { name: "File" })
      .selectOption({ label: "All files" });
    await button(page, version).click();
    await button(page, "Restore this version").click();
    await page.getByRole("dialog").waitFor({ state: "detached" });

    // An editor takes the focus as it opens, which would close the next menu.
    await editor.waitFor();
  }
  await saveAll(page);

  expect(["floor.tile", "wall.spr", "ideas.txt"].map((name) => readFile(project, name))).toEqual([
    "4".repeat(64),
    sprite("337"),
    "Café level\r\nMore crabs\r\n",
  ]);
  expect(readPng(path.join(project, "old.png")).at(1, 0)).toEqual([200, 40, 90, 255]);
});

it("applies every preference, and lists the recent projects", async () => {
  // The list names its projects by absolute path, so the folder that held them is replaced by ours.
  const project = notebook("state");
  const games = path.dirname(project);
  const settings = copyOf(`${STORED}/settings`);
  writeFiles(games, { "sketch/game.wad": "game: { title: Sketch }\n" });
  const moved = (_, name) => JSON.stringify(path.join(games, name));
  writeFiles(settings, {
    "recents.json": readFile(settings, "recents.json").replace(/"\/tmp\/games\/(\w+)"/g, moved),
  });

  const { page } = await openStudio([], { env: { TORTUGA_HOME: settings } });
  const recents = page.getByRole("button").filter({ hasText: games });
  await expect
    .poll(() => recents.allTextContents())
    .toEqual([expect.stringMatching(/^Sketch.*sketch/), expect.stringMatching(/^Notebook.*notebook/)]);
  await recents.last().click();
  await pauseGame(page);

  await openFile(page, "wall.spr");
  await page.getByLabel("Sprite canvas").waitFor();
  expect(await page.locator("html").getAttribute("data-theme")).toBe("light");
  expect(await isTicked(page, "File", "Autosave")).toBe(true);
  expect(await isTicked(page, "Game", "After an edit, restart")).toBe(true);
  expect(await isTicked(page, "Game", "Mute the game")).toBe(true);
  expect(await isTicked(page, "View", "Show the grid")).toBe(false);
  expect(await isTicked(page, "View", "Onion skin")).toBe(true);

  const percentBefore = (name) => page.getByRole("separator", { name }).getAttribute("aria-valuenow");
  expect(Number(await percentBefore("Resize the project tree"))).toBeCloseTo(21.2, 0);
  expect(Number(await percentBefore("Resize the console"))).toBeCloseTo(47.8, 0);

  await openFile(page, "main.ts");
  const code = page.locator(".monaco-editor").getByText("defineCart").first();
  await expect.poll(() => code.evaluate((element) => getComputedStyle(element).fontSize)).toBe("16px");
});

it.each([
  ["id", (wad) => wad],
  ["title", (wad) => wad.replace(/^ {2}id:.*\n/m, "")],
  ["folder", (wad) => wad.replace(/^game:\n( {2}.*\n)+/m, "")],
])("a new export finds what an old one saved under its %s", async (source, rewrite) => {
  const project = notebook();
  const html = path.join(makeFolder(), "game.html");
  writeFiles(project, { "game.wad": rewrite(onDisk("game.wad")) });
  await tortuga(["export", project, "--target", "html", "--out", html]);

  const { page } = await openWindow(pathToFileURL(html).href);
  await expect.poll(() => page.title()).toBe("[]");

  const stored = JSON.parse(readFileSync(frozen(`${STORED}/export-local-storage.json`), "utf8"))[source];
  await page.addInitScript((items) => Object.assign(localStorage, items), stored);
  await page.reload();
  await expect.poll(() => page.title()).toBe(SAVED_GAME);
});
