// Every screen of the studio, and the way to it.

import { cpSync, writeFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { pixelTtf } from "./font-files";
import { makeFolder } from "./project";
import { button, chooseFromMenu } from "./studio";

/** The platformer, with a file of each kind that it lacks. */
export function projectWithEverything(): string {
  const project = makeFolder();
  cpSync("examples/platformer", project, {
    recursive: true,
    filter: (file) => !/tests|\.tortuga/.test(file),
  });
  cpSync("examples/shader/assets/sky.kage", `${project}/sky.kage`);
  cpSync("tests/fixtures/tones.ogg", `${project}/tones.ogg`);
  cpSync("tests/fixtures/clip.mpg", `${project}/clip.mpg`);
  writeFileSync(`${project}/foes.csv`, "name,hp,flies\nbat,3,TRUE\ncrab,12,FALSE\n");
  writeFileSync(`${project}/tiny.ttf`, pixelTtf());
  writeFileSync(`${project}/sample.particles`, "layers:\n  - { shape: disc, size: 6, speed: 40 }\n");
  writeFileSync(
    `${project}/sample.tileset`,
    "size: 1\ncolumns: 2\ntiles:\n  0: { shape: '0,1 1,0 1,1' }\nimage: thumbnail.png\n",
  );
  return project;
}

type Visit = (page: Page) => Promise<unknown>;

export function file(name: string, shows = "button"): Visit {
  return async (page) => {
    await page.keyboard.press("Control+p");
    await page.getByRole("dialog").getByRole("combobox").fill(name);
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await page.locator(`.editor ${shows}`).first().waitFor();
  };
}

function dialog(command: string): Visit {
  return async (page) => {
    await page.keyboard.press("Control+k");
    await page.getByRole("dialog").getByRole("combobox").fill(command);
    await page.keyboard.press("Enter");
    await page.locator(".dialog-title").waitFor();
  };
}

function fromTree(name: string, item: string): Visit {
  return async (page) => {
    await page.getByRole("treeitem", { name }).click({ button: "right" });
    await page.getByRole("menuitem", { name: item }).click();
    await page.locator(".dialog-title").waitFor();
  };
}

function inTurn(...visits: Visit[]): Visit {
  return async (page) => {
    for (const visit of visits) await visit(page);
  };
}

const panel =
  (name: string): Visit =>
  (page) =>
    page.getByRole("tab", { name }).click();

/** Each follows the one before, once any dialog or menu has been closed. */
const SCREENS: Record<string, Visit> = {
  code: file("main.ts", ".monaco-editor"),
  manual: async (page) => {
    await chooseFromMenu(page, "Help", "API reference");
    await page.getByRole("article").waitFor();
  },
  search: (page) => page.getByRole("combobox", { name: "Search the manual" }).fill("circle"),
  sprite: inTurn(
    (page) => button(page, "Close the manual").click(),
    file("turtle.spr", '[aria-label="Sprite canvas"]'),
    panel("Inspector"),
  ),
  spriteExport: dialog("Export as PNG"),
  resize: dialog("Resize the sprite"),
  uses: dialog("Find uses of this file"),
  rename: fromTree("turtle.spr", "Change name in code…"),
  remove: fromTree("turtle.spr", "Delete…"),
  tile: inTurn(file("ground.tile", '[aria-label="Tile canvas"]'), panel("Problems")),
  map: inTurn(file("shore.map", '[aria-label="Map canvas"]'), panel("Console")),
  allMaps: dialog("Overview of all maps"),
  palette: file("main.palette", '[aria-label="Hex colour"]'),
  presets: dialog("Palette presets"),
  remap: async (page) => {
    await button(page, "Color 3").dragTo(button(page, "Color 10"));
    await button(page, "Remap the art").waitFor();
  },
  effect: file("jump.sfx"),
  song: file(".song"),
  particles: file("sample.particles", '[aria-label="Live picture"]'),
  tileset: file("sample.tileset", '[aria-label="Tileset canvas"]'),
  shader: file("sky.kage", ".monaco-editor"),
  recording: file("tones.ogg"),
  font: file("tiny.ttf", ".font-viewer"),
  video: file("clip.mpg"),
  table: file("foes.csv", ".monaco-editor"),
  newData: dialog("New data file"),
  image: file("thumbnail.png"),
  menu: (page) => page.getByRole("menuitem", { name: "Game" }).click(),
  commands: (page) => page.keyboard.press("Control+k"),
  newSprite: dialog("New sprite"),
  settings: dialog("Game settings"),
  preferences: dialog("Preferences"),
  shortcuts: dialog("Keyboard shortcuts"),
  about: dialog("About Tortuga Studio"),
  history: dialog("Local history"),
  saveTest: dialog("Save the run as a test"),
  export: dialog("Export game"),
  welcome: async (page) => {
    await chooseFromMenu(page, "File", "Close project");
    await page.getByRole("heading", { name: "Recent" }).waitFor();
  },
  newProject: (page) => button(page, "New project…").click(),
  folders: (page) => button(page, "Open project…").click(),
  tutorial: async (page) => {
    await button(page, "Tutorial").click();
    await page.getByRole("article").waitFor();
  },
};

/** Goes through them all, and has `look` see each. */
export async function visitScreens(page: Page, look: (name: string) => Promise<void>): Promise<void> {
  const overlay = page.locator('[role="dialog"], [role="menu"]');
  await page.getByRole("tree").waitFor();

  for (const [name, visit] of Object.entries(SCREENS)) {
    await visit(page);
    await look(name);
    if ((await overlay.count()) === 0) continue;

    await page.keyboard.press("Escape");
    await overlay.waitFor({ state: "detached" });
  }
}
