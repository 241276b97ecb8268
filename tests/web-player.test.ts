// What players meet in an exported page.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../build/find-chromium";
import { runCommand, tortuga } from "./support/command";
import { readPng } from "./support/picture";
import { makeFolder, makeProject, writeFiles } from "./support/project";

async function exported(project, target = "html", env = {}) {
  const out = `${makeFolder()}/game.${target}`;
  await tortuga(["export", project, "--target", target, "--out", out], { env });
  return readFileSync(out);
}

/** It tells what it sees in its title: the tick, its starts so far, and what each player holds. */
const REPORTER = {
  setup: `const starts = Number(game.storage.get("starts") ?? 0) + 1; game.storage.set("starts", starts);
    for (let y = 0; y < 240; y++) for (let x = y % 2; x < 320; x += 2) screen.setPixel(x, y, 7);`,
  update: `const held = [1, 2, 3, 4].map((n) => ["left", "right", "up", "primary"].filter((button) => game.input.player(n).pressed(button)).join("+"));
    game.title = JSON.stringify({ tick: game.tick, starts, held: held.join(), isFirst: game.input.pressed("left") });`,
};

const pages = { "/frame": "" };
const server = createServer((request, response) =>
  response.setHeader("Content-Type", "text/html").end(pages[request.url]),
);
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
const address = (path, host = "127.0.0.1") => `http://${host}:${server.address().port}${path}`;
pages["/frame"] =
  `<iframe src="${address("/game", "localhost")}" width="480" height="360" allowfullscreen></iframe><input><p style="height:5000px">`;

const browser = await launchChromium();
afterAll(() => Promise.all([browser.close(), server.close()]));

async function open(path, options = {}, prepare = () => {}) {
  pages["/game"] ??= await exported(makeProject(REPORTER, { "game.wad": "game: { title: Same, id: one }" }));
  const context = await browser.newContext({ viewport: { width: 700, height: 500 }, ...options });
  onTestFinished(() => context.close());

  const page = await context.newPage();
  await page.addInitScript(prepare);
  await page.goto(address(path));
  return page;
}

const report = async (frame) => JSON.parse((await frame.title()).replace(/^(?!\{).*/, "{}"));
const holds = (frame, held) => expect.poll(async () => (await report(frame)).held).toBe(held);

test("it runs at one speed on any monitor, and does not race after a hidden tab", async () => {
  const page = await open("/game", {}, () => {
    let [now, next] = [0, undefined];
    globalThis.requestAnimationFrame = (callback) => {
      next = callback;
    };
    globalThis.refresh = (count, milliseconds) => {
      for (let frame = 0; frame < count; frame++) {
        now += milliseconds;
        next(now);
      }
      return JSON.parse(document.title).tick;
    };
  });

  await expect.poll(() => page.evaluate(() => refresh(1, 0))).toBeTypeOf("number");
  let tick = await page.evaluate(() => refresh(1, 0));
  for (const hertz of [30, 60, 144, 240]) {
    const later = await page.evaluate((rate) => refresh(2 * rate, 1000 / rate), hertz);
    expect(Math.abs(later - tick - 120)).toBeLessThanOrEqual(1);
    tick = later;
  }

  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  expect(await page.evaluate(() => refresh(1, 600_000))).toBe(tick + 1);
  expect(await page.evaluate(() => refresh(60, 1000 / 60))).toBe(tick + 61);
});

test("in a frame of another site it starts by itself, takes the keys, keeps the page still, and lets go", async () => {
  const page = await open("/frame");
  const [, game] = page.frames();
  await holds(game, ",,,");
  await page.keyboard.down("ArrowRight");
  await holds(game, "right,,,");
  for (const key of ["ArrowDown", "Space", "PageDown"]) await page.keyboard.press(key);

  await page.getByRole("textbox").click();
  await holds(game, ",,,");
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await page.mouse.click(20, 20);
  await page.keyboard.down("z");
  await holds(game, "primary,,,");
});

test("keys go by their place, as on an AZERTY keyboard", async () => {
  const page = await open("/game");
  await holds(page, ",,,");
  const input = await page.context().newCDPSession(page);
  await input.send("Input.dispatchKeyEvent", { type: "keyDown", code: "KeyW", key: "z" });
  await input.send("Input.dispatchKeyEvent", { type: "keyDown", code: "KeyA", key: "q" });
  await holds(page, "left+up,,,");
});

test.each([
  [1, 667, 503],
  [1.25, 801, 611],
  [2, 667, 503],
  [3, 667, 503],
])("pixels are crisp and even at a pixel ratio of %f", async (deviceScaleFactor, width, height) => {
  const page = await open("/game", { deviceScaleFactor });
  await page.setViewportSize({ width, height });
  await holds(page, ",,,");

  const picture = readPng(await page.screenshot());
  const row = Array.from(
    { length: picture.width },
    (_, x) => ({ 0: "0", 7: "7" })[picture.index(x, picture.height >> 1)] ?? "?",
  ).join("");
  const runs = row.replace(/^0+|0+$/g, "").match(/(.)\1*/g);
  expect([runs.length, new Set(runs.map(({ length }) => length)).size, row.includes("?")]).toEqual([
    319,
    1,
    false,
  ]);
});

test("a button fills the screen, and leaves the keys with the game", async () => {
  const page = await open("/game");
  await page.getByTitle("Full screen").click();
  await expect
    .poll(() => page.evaluate(() => [document.fullscreenElement !== null, document.activeElement.tagName]))
    .toEqual([true, "CANVAS"]);
});

test("a phone gets controls for several fingers at once", async () => {
  const page = await open("/game", { hasTouch: true, isMobile: true });
  await holds(page, ",,,");
  const touch = await page.context().newCDPSession(page);
  const [pad, button] = await Promise.all(
    ["Directions", "primary"].map((name) => page.getByRole("button", { name }).boundingBox()),
  );
  const thumb = (across, down) => ({ id: 1, x: pad.x + pad.width * across, y: pad.y + pad.height * down });
  const finger = { id: 2, x: button.x + 30, y: button.y + 30 };

  await touch.send("Input.dispatchTouchEvent", {
    type: "touchStart",
    touchPoints: [thumb(0.9, 0.5), finger],
  });
  await holds(page, "right+primary,,,");
  await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [thumb(0.1, 0.1), finger] });
  await holds(page, "left+up+primary,,,");
  await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await holds(page, ",,,");

  expect(await (await open("/game")).getByRole("button", { name: "Directions" }).isVisible()).toBe(false);
});

test("a phone gets controls only once the cart has asked about a button, however it does so", async () => {
  const update = 'game.title = "ticking"; if (globalThis.asks) game.input[globalThis.asks]("up");';
  pages["/late"] = await exported(makeProject({ update }));
  const page = await open("/late", { hasTouch: true, isMobile: true });
  const isShown = () => page.getByRole("button", { name: "Directions" }).isVisible();

  await expect.poll(() => page.title()).toBe("ticking");
  expect(await isShown()).toBe(false);
  await page.evaluate('globalThis.asks = "pressed"');
  await expect.poll(isShown).toBe(true);
});

test("gamepads that are plugged in mid-game become players, up to four", async () => {
  const page = await open("/game");
  await holds(page, ",,,");
  await page.evaluate(() => {
    const pads = [0, 1, 2, 3, 4].map((index) => ({
      index,
      axes: [index % 2 ? 1 : -1, 0],
      buttons: [{ pressed: index === 3 }],
    }));
    navigator.getGamepads = () => pads;
  });
  await holds(page, "left,right,left,right+primary");
});

test("saved data belongs to the game's id, whatever its title, and is done without where storage is denied", async () => {
  pages["/twin"] = await exported(makeProject(REPORTER, { "game.wad": "game: { title: Same, id: two }" }));
  pages["/update"] = await exported(makeProject(REPORTER, { "game.wad": "game: { title: New, id: one }" }));
  const page = await open("/game");
  const starts = async (on) => (await report(on)).starts;

  await expect.poll(() => starts(page)).toBe(1);
  for (const [path, count] of [
    ["/twin", 1],
    ["/update", 2],
  ]) {
    await page.goto(address(path));
    await expect.poll(() => starts(page)).toBe(count);
  }

  const denied = await open("/game", {}, () =>
    Object.defineProperty(globalThis, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    }),
  );
  await expect.poll(() => starts(denied)).toBe(1);
});

test("a zip holds just the page, and is the same in every time zone", async () => {
  const project = makeProject({ render: 'screen.print("hello", 0, 0);' });
  const [page, tokyo, lima] = await Promise.all([
    exported(project),
    exported(project, "zip", { TZ: "Asia/Tokyo" }),
    exported(project, "zip", { TZ: "America/Lima" }),
  ]);
  expect(unzipSync(tokyo)).toEqual({ "index.html": new Uint8Array(page) });
  expect(tokyo.equals(lima)).toBe(true);
  expect(gzipSync(page, { level: 9 }).length).toBeLessThan(36 * 1024);
});

test("the icon is a sprite of the wad, and a wrong name is refused", async () => {
  const project = makeProject(
    {},
    {
      "game.wad": "game: { icon: gem }\nsprites: { gem: gem.spr }",
      "gem.spr": `idle:\n  - ${"c".repeat(64)}\n`,
    },
  );
  const icon = readPng(
    Buffer.from(
      String(await exported(project)).match(/rel="icon" href="data:image\/png;base64,(.*?)"/)[1],
      "base64",
    ),
  );
  expect([icon.width, icon.count(12)]).toEqual([64, 64 * 64]);

  writeFiles(project, { "game.wad": "game: { icon: gme }\nsprites: { gem: gem.spr }" });
  expect((await runCommand(["export", project, "--out", `${project}/a.html`])).stderr).toContain(
    'game.wad: the icon "gme" is no sprite or image',
  );
});
