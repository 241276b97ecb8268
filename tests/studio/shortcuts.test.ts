import { expect, test } from "vitest";
import { file, projectWithEverything } from "../support/screens";
import { button, chooseFromMenu, openWithNoTab } from "../support/studio";

const EDITORS = {
  Code: file("main.ts", ".monaco-editor"),
  Sprites: file("turtle.spr", '[aria-label="Sprite canvas"]'),
  Tiles: file("water.tile", '[aria-label="Tile canvas"]'),
  Maps: file("shore.map", '[aria-label="Map canvas"]'),
  Palettes: file("main.palette", '[aria-label="Hex colour"]'),
  "Sound effects": file("jump.sfx"),
  Songs: file(".song"),
  Particles: file("sample.particles", '[aria-label="Live picture"]'),
  Shaders: file("sky.kage", ".monaco-editor"),
  Recordings: file("tones.ogg"),
  Videos: file("clip.mpg"),
  Images: file("thumbnail.png"),
};

/** The real commands that have keys, as the list marks them: each one's title, by its id and keys. */
async function offered(page): Promise<[string, string][]> {
  await chooseFromMenu(page, "Help", "Keyboard shortcuts");
  await page.getByRole("searchbox", { name: "Search the shortcuts" }).waitFor();
  const rows = await page
    .locator(".shortcut[data-offered]")
    .evaluateAll((all) => all.map(({ dataset }) => [dataset.command, dataset.offered]));
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  return [...new Map<string, string>(rows)];
}

const without = (rows, others) => rows.filter(([name]) => !others.some(([other]) => other === name));

/** The order of the rows comes from the list itself, so it is made anew: by kind of command, and then by title. */
function titles(rows) {
  const rank = ([name, title]) => `${name.split(".")[0]} ${title} ${name}`;
  return Object.fromEntries(rows.toSorted((one, other) => rank(one).localeCompare(rank(other), "en")));
}

test("the list of shortcuts is that of the real commands, in every editor", async () => {
  const { page } = await openWithNoTab(projectWithEverything());
  await button(page, "Pause").waitFor();
  const everywhere = await offered(page);
  await button(page, "Pause").click();

  const own = {};
  for (const [name, open] of Object.entries(EDITORS)) {
    await open(page);
    own[name] = without(await offered(page), everywhere);
  }

  const ofGame = everywhere.filter(([name]) => name.startsWith("game."));
  const drawing = without(own.Sprites, [
    ...without(own.Sprites, own.Tiles),
    ...without(own.Sprites, own.Maps),
  ]);
  for (const name of ["Sprites", "Tiles", "Maps"]) own[name] = without(own[name], drawing);
  const { Code, Shaders, ...others } = own;
  const groups = {
    Everywhere: without(everywhere, ofGame),
    "The game": ofGame,
    "Code and shaders": Code,
    "Drawing: sprites, tiles and maps": drawing,
    ...others,
    Shaders: without(Shaders, Code),
  };

  const listed = Object.entries(groups).flatMap(([name, rows]) =>
    rows.length > 0 ? [[name, titles(rows)]] : [],
  );
  await expect(`${JSON.stringify(Object.fromEntries(listed), null, 2)}\n`).toMatchFileSnapshot(
    "../../renderer/app/preferences/shortcuts.json",
  );
});
