import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { readPng } from "./support/picture";
import { cartSource, makeFolder, makeProject, readFile, writeFiles } from "./support/project";
import { chooseFromMenu, openFile, openWithNoTab, preview, previewShows, tapInGame } from "./support/studio";

const WALL = { "game.wad": "sprites:\n  wall: wall.spr\n", "wall.spr": `idle:\n  - ${"3".repeat(64)}\n` };
const DRAW_WALL = `for (let y = 0; y < 240; y += 8) for (let x = 0; x < 320; x += 8)
  screen.draw(game.assets.sprite("wall").frame("idle", 0), x, y);`;

/** Colour 1 until Z is pressed, and `color` from then on. */
function door(color, update = "") {
  return {
    setup: "let opened = false;",
    update: `if (game.input.pressed("primary")) opened = true; ${update}`,
    render: `screen.clear(opened ? ${color} : 1);`,
  };
}

async function start(parts, files = {}) {
  const folder = makeProject(parts, files);
  const { page, errors } = await openWithNoTab(folder);
  const game = page.getByRole("region", { name: "Game" });
  const frame = page.getByTitle("Preview", { exact: true });

  return {
    folder,
    page,
    errors,
    game,
    frame,
    shows: (color) => previewShows(page, color),
    rewrite: (next) => writeFiles(folder, { "main.ts": cartSource(next) }),
    click: (name) => game.getByRole("button", { name, exact: true }).click(),
    logged: (text) => page.getByRole("log").getByText(text),
    async pressZ() {
      await frame.click();
      await tapInGame(page, "z");
    },
  };
}

test("an edit keeps your place without logging it again, and a restart does not", async () => {
  const announce = `if (game.input.justPressed("primary")) console.log("opened");`;
  const { page, errors, shows, rewrite, pressZ, click, logged } = await start(door(3, announce));
  await shows(1);
  await pressZ();
  await shows(3);
  await logged("opened").waitFor();

  rewrite(door(9, announce.replace("opened", "replayed")));
  await shows(9);
  expect([await logged("opened").count(), await logged("replayed").count()]).toEqual([1, 0]);

  await click("Restart");
  await shows(1);
  await tapInGame(page, "z");
  await shows(9);

  await click("Game options");
  await page.getByRole("menuitemcheckbox", { name: "After an edit, restart" }).click();
  rewrite(door(12));
  await shows(1);
  expect(errors).toEqual([]);
});

test("a long replay shows progress over the old build, and can be skipped", async () => {
  const { page, game, shows, rewrite, pressZ, click } = await start(door(3));
  const tick = async () => Number(await page.getByRole("slider", { name: "Timeline" }).inputValue());
  await shows(1);
  await chooseFromMenu(page, "Game", "After an edit, replay the input");
  await pressZ();
  await shows(3);
  await expect.poll(tick).toBeGreaterThan((await tick()) + 240);

  // Those ticks would take a minute to replay.
  const slowly = "const end = self.performance.now() + 250; while (opened && self.performance.now() < end);";
  rewrite(door(9, slowly));
  await game.getByRole("progressbar", { name: "Replay" }).waitFor();
  await shows(3);
  await click("Skip");
  await shows(1);
});

test("unsaved text runs, and text that does not compile leaves the last good build", async () => {
  const { folder, page, game, frame, shows } = await start(
    {},
    {
      "main.ts": `import { color } from "./color";\n${cartSource({ render: "screen.clear(color);" })}`,
      "color.ts": "export const color = 1",
    },
  );
  await shows(1);
  await openFile(page, "color.ts");
  await page.locator(".monaco-editor").first().click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type("2");
  await shows(12);

  await page.keyboard.type(" -");
  await expect.poll(() => game.getByRole("alert").textContent()).toMatch(/last good build.*color\.ts:1/);
  await shows(12);

  await page.keyboard.type("3");
  await shows(9);
  await expect.poll(() => game.getByRole("alert").count()).toBe(0);

  await frame.click();
  await page.keyboard.press("Control+s");
  await expect.poll(() => readFile(folder, "color.ts")).toContain("12 -3");
});

test("assets change with no reload, paused too, and new settings reload", async () => {
  const parts = { setup: `console.log("set up " + screen.width);`, render: DRAW_WALL };
  const { folder, page, game, shows, click, logged } = await start(parts, WALL);
  await shows(3);
  await logged("set up 320").waitFor();

  writeFiles(folder, { "wall.spr": WALL["wall.spr"].replaceAll("3", "9") });
  await shows(9);
  await click("Pause");
  const built = page.waitForResponse(
    async (response) =>
      response.url().endsWith("/cart.buildLive") && (await response.text()).includes("places"),
  );
  writeFiles(folder, { "main.ts": `// The same program.\n${cartSource(parts)}` });
  await built;
  writeFiles(folder, { "wall.spr": WALL["wall.spr"].replaceAll("3", "c") });
  await shows(12);
  await game.getByText("Paused").waitFor();

  writeFiles(folder, { "game.wad": `game: { width: 160 }\n${WALL["game.wad"]}` });
  await logged("set up 160").waitFor();
  expect(await page.getByRole("log").locator(".log-text, .count").allTextContents()).toEqual([
    "set up 320",
    "set up 160",
  ]);
});

test("a cart that crashed for want of an asset runs once it is there", async () => {
  const { folder, game, shows } = await start({ render: DRAW_WALL });
  await expect.poll(() => game.getByRole("alert").textContent()).toMatch(/main\.ts:6.*wall/);
  writeFiles(folder, WALL);
  await shows(3);
});

test("an error keeps the picture, shows as text and links to its line", async () => {
  const fail = `if (opened) throw new Error("<b>boom</b>");`;
  const { page, game, shows, rewrite, pressZ, click, logged } = await start(door(3, fail));
  await shows(1);
  await pressZ();
  await game.getByText("<b>boom</b>").waitFor();
  await logged("<b>boom</b>").waitFor();
  await shows(1);

  await click("main.ts:4");
  await page.getByRole("tab", { name: "main.ts" }).waitFor();

  rewrite(door(9));
  await shows(9);
  rewrite({ setup: `Promise.reject(new RangeError("later"));` });
  await expect.poll(() => game.getByRole("alert").textContent()).toMatch(/main\.ts:3.*RangeError: later/);
});

test("a flood is throttled and an endless loop is stopped", async () => {
  const { game, shows, rewrite, logged } = await start({ setup: `console.warn({ at: [1, 2] });` });
  await logged("{ at: [ 1, 2 ] }").waitFor();

  rewrite({ setup: "for (let n = 0; n < 1e6; n++) console.log(n);", update: "for (;;) {}" });
  await logged(/left out/).waitFor();
  await game.getByText(/in this loop/).waitFor();

  rewrite({ render: "screen.clear(9);" });
  await shows(9);
});

test("the game has the keyboard on request, Escape too, and shortcuts still work", async () => {
  const update = `if (game.input.keys.pressed("Escape")) opened = true;`;
  const { page, game, frame, shows } = await start(door(3, update));
  await shows(1);
  await game.getByText("Click the game to play").waitFor();
  await page.keyboard.press("F5");
  await tapInGame(page, "Escape");
  await shows(3);

  await page.keyboard.press("F6");
  await game.getByText("Paused").waitFor();
  const paletteShows = async () => readPng(await frame.screenshot()).count(9) > 0;
  expect(await paletteShows()).toBe(false);
  await page.keyboard.press("Control+F7");
  await expect.poll(paletteShows).toBe(true);

  await page.keyboard.press("Shift+F5");
  await game.getByText("Click the game to give it the keyboard").waitFor();
  await frame.click();
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.type("rest");
  expect(await page.getByRole("dialog").getByRole("combobox").inputValue()).toContain("rest");
});

test("saved data outlasts the page, is not counted twice by a replay, and can be cleared", async () => {
  const setup = `const visits = game.storage.get("visits", 0) + 1; game.storage.set("visits", visits);`;
  const { folder, page, shows, rewrite, click } = await start({ setup, render: "screen.clear(visits);" });
  await shows(1);
  rewrite({ setup, render: "screen.clear(visits + 8);" });
  await shows(9);

  await expect.poll(() => readFile(folder, ".tortuga/state/saved-data.json")).toContain("visits");
  await page.reload();
  await shows(10);
  await click("Game options");
  await page.getByRole("menuitem", { name: /Clear/ }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Clear" }).click();
  await shows(9);
});

test("saved data is kept right up to its limit, and a set past that throws", async () => {
  const setup = `let color = game.storage.get("a", "").length === 4_999_997 ? 9 : 3;
    game.storage.set("a", "x".repeat(4_999_997));
    try { game.storage.set("b", 1); color = 1; } catch {}`;
  const { folder, page, shows } = await start({ setup, render: "screen.clear(color);" });
  await shows(3);

  await expect.poll(() => readFile(folder, ".tortuga/state/saved-data.json").length).toBeGreaterThan(5e6);
  await page.reload();
  await shows(9);
});

test("the frame is sandboxed, and only its own messages are heard", async () => {
  const { page, frame, shows, logged } = await start({
    setup: `console.log("origin " + self.origin);`,
    render: "screen.clear(3);",
  });
  await shows(3);
  await logged("origin null").waitFor();
  expect([await frame.getAttribute("sandbox"), await frame.getAttribute("src")]).toEqual([
    "allow-scripts",
    "/preview.html",
  ]);

  const line = (text) => ({ type: "log", entries: [{ level: "log", text, places: [] }] });
  await page.evaluate((message) => postMessage(message, "*"), line("from the page"));
  await page.frames()[1].evaluate((message) => parent.postMessage(message, "*"), line("from the frame"));
  await logged("from the frame").waitFor();
  expect(await logged("from the page").count()).toBe(0);
});

test("a folder of assets alone offers to create its cart", async () => {
  const folder = makeFolder({
    "game.wad": "tiles:\n  '#': a.tile\nbackgrounds:\n  level: level.map\n",
    "a.tile": "4".repeat(64),
    "level.map": `${"#".repeat(40)}\n`.repeat(30),
  });
  const { page } = await openWithNoTab(folder);
  await page.getByRole("button", { name: "Create main.ts" }).click();
  await previewShows(page, 4);
  expect(existsSync(`${folder}/main.ts`)).toBe(true);
});

test("an editor that loads after a click on the game leaves it the keyboard", async () => {
  const { page } = await openWithNoTab(makeProject(door(2)));
  const editor = new Promise((hold) => page.route("**/monaco/editor.js", hold));
  await previewShows(page, 1);
  await openFile(page, "main.ts");

  await preview(page).click();
  await page.getByText("The game has the keyboard").waitFor();
  await (await editor).continue();
  await page.locator(".view-line").first().waitFor();

  await page.keyboard.press("z");
  await previewShows(page, 2);
});
