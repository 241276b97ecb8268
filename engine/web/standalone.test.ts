import { buildSync } from "esbuild";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../build/find-chromium";
import { readPng } from "../../tests/support/picture";

const settings = { title: "Test", width: 40, height: 30, scale: 1, tileSize: 8, color: "indexed" };

const browser = await launchChromium();
afterAll(() => browser.close());

/** A page that plays a cart whose `update` is given, and which leaves `game` on the window. */
function pageOf(update) {
  const contents = `import { prepare } from "./standalone";
    import { defineCart } from "../index";
    prepare(${JSON.stringify({ settings, assets: [] })}, "test")(
      defineCart((game) => ({ update() { window.game = game; ${update} } })));`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  return `<!doctype html><body><script>${buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text}</script>`;
}

async function open(html, options = {}) {
  const page = await browser.newPage({ viewport: { width: 400, height: 400 }, ...options });
  onTestFinished(() => page.close());
  await page.setContent(html);
  return page;
}

test.each([1, 1.25, 1.75, 2])("pixels are equal and sharp at a pixel ratio of %d", async (ratio) => {
  const stripes = "for (let x = 0; x < 40; x++) game.screen.fillRect(x, 0, 1, 30, x % 2 ? 8 : 12);";
  const page = await open(pageOf(stripes), {
    viewport: { width: 412, height: 500 },
    deviceScaleFactor: ratio,
  });
  await page.waitForFunction("window.game?.tick > 1");

  const shot = readPng(await page.screenshot());
  const scale = Math.floor((412 * ratio) / 40);
  const row = Array.from({ length: shot.width }, (_, x) => shot.index(x, shot.height >> 1));
  const expected = Array.from({ length: 40 * scale }, (_, x) => (Math.floor(x / scale) % 2 ? 8 : 12));
  expect(row.filter((color) => color !== 0)).toEqual(expected);
});

test("the mouse is in the game's pixels, through a drag that leaves the screen", async () => {
  const page = await open(pageOf(""));
  await page.waitForFunction("window.game");
  const mouse = () =>
    page.evaluate("[game.input.mouse.x, game.input.mouse.y, game.input.mouse.pressed('right')]");

  await page.mouse.move(105, 255);
  await page.mouse.down({ button: "right" });
  await expect.poll(mouse).toEqual([10, 20, true]);

  await page.mouse.move(5, 5);
  await page.mouse.up({ button: "right" });
  await expect.poll(mouse).toEqual([0, -5, false]);
});

test("in a frame with no storage it takes focus, keeps the page still and lets go of keys", async () => {
  const page = await open(
    '<input><iframe sandbox="allow-scripts"></iframe><div style="height:5000px"></div>',
  );
  const html = pageOf('game.storage.set("tick", game.tick);');
  await page.locator("iframe").evaluate((iframe, srcdoc) => Object.assign(iframe, { srcdoc }), html);

  const inGame = (code) => () => page.frames()[1].evaluate(code);
  await expect.poll(inGame("window.game?.storage.get('tick') > 0")).toBe(true);

  await page.keyboard.press("Space");
  await page.keyboard.down("ArrowDown");
  await expect.poll(inGame("game.input.pressed('down')")).toBe(true);

  await page.locator("input").evaluate((input) => input.focus({ preventScroll: true }));
  await expect.poll(inGame("game.input.pressed('down')")).toBe(false);
  expect(await page.evaluate("scrollY")).toBe(0);
});

test("a crash stops the game and shows its message as text", async () => {
  const page = await open(pageOf('if (game.tick === 3) throw new Error("<b>boom</b>");'));

  expect(await page.getByRole("alert").textContent()).toContain("Error: <b>boom</b>");
  expect(await page.evaluate("game.tick")).toBe(3);
});
