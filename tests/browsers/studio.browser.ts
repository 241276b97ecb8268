// The studio in browser mode.
import { Key } from "selenium-webdriver";
import { expect, test } from "vitest";
import { cartSource, makeFolder, makeProject, makeWallpaper, readFile, writeFiles } from "../support/project";
import { BROWSER, launchBrowser } from "./support/browser";
import { PREVIEW, StudioPage } from "./support/studio";

const browser = await launchBrowser();
const studio = new StudioPage(browser);

test("the game takes keys, and typed code goes into it as it runs", async () => {
  const cart = cartSource({
    setup: "let count = 1;",
    update: 'if (game.input.justPressed("primary")) count++;',
    render: "screen.clear(count + bias());",
  });
  const project = makeProject({}, { "main.ts": `${cart}function bias() { return 0; }` });
  await studio.open(project);
  await studio.previewShows(1);

  await studio.click(PREVIEW);
  await expect.poll(() => studio.text()).toContain("The game has the keyboard");
  await studio.type("z");
  await studio.previewShows(2);

  await studio.click(".monaco-editor");
  await studio.chord(Key.CONTROL, Key.END);
  await studio.type(Key.ARROW_LEFT, Key.ARROW_LEFT, Key.ARROW_LEFT, Key.BACK_SPACE, "7");
  await studio.previewShows(9);

  await studio.chord(Key.CONTROL, "s");
  await expect.poll(() => readFile(project, "main.ts")).toContain("return 7;");
});

test("a sprite is drawn, shown in the game and saved, and the interface's text cannot be selected", async () => {
  const project = makeWallpaper();
  await studio.open(project);
  await studio.previewShows(3);

  await studio.openFile("wall.spr");
  await studio.click('[aria-label="Color 9"]');
  await studio.click('[aria-label^="Fill"]');
  await studio.click('[aria-label="Sprite canvas"]');
  await studio.previewShows(9);

  await studio.chord(Key.CONTROL, "s");
  await expect.poll(() => readFile(project, "wall.spr")).toContain("9".repeat(64));
  expect(await (await studio.find("body")).getCssValue("-webkit-user-select")).toBe("none");
});

test("an edit made after the host has stopped reaches the next launch, started as the banner says", async () => {
  const [project, options] = [makeWallpaper(), { env: { TORTUGA_HOME: makeFolder() } }];
  const host = await studio.open(project, options);
  await studio.previewShows(3);
  await studio.openFile("wall.spr");
  await studio.click('[aria-label="Color 9"]');

  host.kill("SIGKILL");
  await expect.poll(() => studio.text()).toContain("The tortuga command has stopped");
  await studio.click('[aria-label^="Fill"]');
  await studio.click('[aria-label="Sprite canvas"]');
  await studio.previewShows(9);
  const mayLeave = 'return dispatchEvent(new Event("beforeunload", { cancelable: true }))';
  await expect.poll(() => browser.executeScript(mayLeave)).toBe(true);

  const port = /--port (\d+)/.exec(await studio.text(".banner"))?.[1];
  expect(port !== undefined).toBe(BROWSER === "webkit");
  await browser.get("about:blank");
  await studio.open(project, options, port);
  await studio.previewShows(9);
  expect(await studio.text()).toContain("1 unsaved file");
});

test("logs, errors and endless loops name their lines", async () => {
  const project = makeProject(
    {},
    {
      "main.ts": `${cartSource({ setup: 'console.log("héllo");', update: "jump(game);" })}import { jump } from "./hero";`,
      "hero.ts": "export function jump(game) {\n  if (game.tick > 2) game.nothing.y--;\n}\n",
    },
  );
  const place = () => studio.text(".game-notice.error .game-place");
  await studio.open(project);
  await expect.poll(place).toBe("hero.ts:2");
  await expect.poll(() => studio.text("[role=tabpanel]")).toMatch(/héllo\s*main\.ts:3/);

  // This one is thrown inside the engine.
  writeFiles(project, { "hero.ts": 'export function jump(game) {\n\n  game.assets.sprite("none");\n}\n' });
  await expect.poll(place).toBe("hero.ts:3");

  writeFiles(project, { "hero.ts": "export function jump(game) {\n\n\n  while (game) {}\n}\n" });
  await expect.poll(place).toBe("hero.ts:4");
});

test("so does an error in a cart that cannot be edited in place", async () => {
  await studio.open(makeProject({ setup: 'eval("1");', render: "game.nothing.y--;" }));
  await expect.poll(() => studio.text(".game-notice.error .game-place")).toBe("main.ts:5");
});
