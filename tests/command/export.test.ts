import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { encode as encodeJpeg } from "jpeg-js";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../build/find-chromium";
import { play, runCommand, tortuga } from "../support/command";
import { readPng } from "../support/picture";
import { rgbaPng } from "../support/png-files";
import { cartSource, makeFolder, makeProject, writeFiles } from "../support/project";
import { layer, tileset, tmx } from "../support/tiled-files";

const browser = await launchChromium();
afterAll(() => browser.close());

async function exported(project) {
  const out = `${makeFolder()}/web/game.html`;
  await tortuga(["export", project, "--target", "html", "--out", out]);
  return out;
}

async function open(file, viewport = { width: 320, height: 240 }) {
  const page = await browser.newPage({ viewport });
  onTestFinished(() => page.close());

  const seen = { logs: [], errors: [], requests: [] };
  page.on("console", (message) => seen.logs.push(message.text()));
  page.on("pageerror", (error) => seen.errors.push(error.message));
  page.on("request", (request) => seen.requests.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  return { page, ...seen };
}

test("it plays from disk with its assets and the keyboard, and loads nothing else", async () => {
  const project = makeProject(
    {
      setup: 'const wall = game.assets.sprite("wall").frame("idle", 0); let color = 1;',
      update: 'if (game.input.pressed("primary")) color = 9;',
      render: "screen.clear(color); screen.draw(wall, 0, 0);",
    },
    { "game.wad": "sprites: { wall: wall.spr }", "wall.spr": `idle:\n  - ${"c".repeat(64)}\n` },
  );
  const file = await exported(project);
  const { page, errors, requests } = await open(file);
  const colors = async () => {
    const picture = readPng(await page.screenshot());
    return [picture.index(4, 4), picture.index(160, 120)];
  };

  await expect.poll(colors).toEqual([12, 1]);
  await page.keyboard.down("z");
  await expect.poll(colors).toEqual([12, 9]);
  expect({ errors, requests }).toEqual({ errors: [], requests: [pathToFileURL(file).href] });
});

test("a cart full of maths logs and draws the same as in Node", async () => {
  const main = `
    class Hash { value = 0; bits = new DataView(new ArrayBuffer(8));
      add(number: number) { this.bits.setFloat64(0, number); this.value = Math.imul(this.value, 31) + this.bits.getInt32(4) | 0; } }
    const hash = new Hash();
    for (let i = 1; i < 3000; i++) {
      const x = i / 7;
      for (const value of [Math.sin(x), globalThis.Math.cos(x), Math.tan(x), Math.exp(x / 99), Math.log(x), Math.atan2(x, 3), x ** 1.37, 1.1 ** 30.3]) hash.add(value);
    }
    console.log([hash.constructor.name, hash.value, Date.now(), performance.now(), 3n ** 50n].join(" "));
    ${cartSource({ render: "for (let i = 0; i < 4096; i++) screen.setPixel(i % 64, i / 64, 1 + Math.abs(Math.sin(i) * 2 ** 53) % 15);" })}`;
  const project = makeFolder({ "main.ts": main, "game.wad": "game: { width: 64, height: 64 }" });
  const pixels = (picture) => Array.from({ length: 4096 }, (_, at) => picture.index(at % 64, at >> 6)).join();

  const { frame, log } = await play(project);
  const { page, logs } = await open(await exported(project), { width: 64, height: 64 });

  expect(log).toMatch(/^Hash -?\d+ \d+ 0 717897987691852588770249$/);
  await expect.poll(() => logs).toEqual([log]);
  await expect.poll(async () => pixels(readPng(await page.screenshot()))).toBe(pixels(frame));
});

test("markup in the title and in strings stays text", async () => {
  const markup = "</title></script><!--<script><b>&amp; $& é🐢";
  const setup = `console.log(${JSON.stringify(markup)}); console.log(String.raw\`${markup}\`); console.log(/(?<!--)b/.test("--b"));`;
  const project = makeProject({ setup }, { "game.wad": `game: { title: ${JSON.stringify(markup)} }` });
  const { page, logs, errors } = await open(await exported(project));

  await expect.poll(() => logs).toEqual([markup, markup, "false"]);
  expect([await page.title(), await page.locator("b").count(), errors]).toEqual([markup, 0, []]);
});

test("it carries the licences of the packages in it, as text, and of no other", async () => {
  const licence = "Copy freely. </template><script>console.log('ran')</script>";
  const project = makeFolder({
    "game.wad": "",
    "main.ts": `import { Noise } from "tortuga/procedural"; import two from "@toys/two";\n${cartSource({ setup: "console.log(two, new Noise(1) && 0);" })}`,
    "node_modules/@toys/two/package.json": '{ "version": "1.2.3", "license": "ISC" }',
    "node_modules/@toys/two/index.js": "export default 2;",
    "node_modules/@toys/two/LICENSE.md": licence,
    "node_modules/unused/LICENSE": "Unused.",
  });
  const { page, logs } = await open(await exported(project));
  const notices = await page.locator("#licences").evaluate(({ content }) => content.textContent);

  const [engine, own, noise, ...others] = notices.trim().split("\n\n---\n\n");
  expect(engine).toContain(readFileSync("LICENSE", "utf8").trim());
  expect(own).toBe(`@toys/two, 1.2.3, ISC\n\n${licence}`);
  expect(noise).toMatch(/^simplex-noise, .*MIT.*Permission is hereby granted/s);
  expect(others).toEqual([]);
  await expect.poll(() => logs).toEqual(["2 0"]);
  expect(readFileSync(await exported(makeProject()), "utf8")).not.toContain("simplex-noise");
});

test("saved data outlives an update, and another game does not see it", async () => {
  const setup =
    'const visits = game.storage.get("visits", 0) + 1; game.storage.set("visits", visits); console.log(visits);';
  const version = (title, render) =>
    exported(makeProject({ setup, render }, { "game.wad": `game: { title: ${title} }` }));
  const { page, logs } = await open(await version("One", ""));
  await expect.poll(() => logs).toEqual(["1"]);

  await page.goto(pathToFileURL(await version("One", "screen.clear(2);")).href);
  await expect.poll(() => logs).toEqual(["1", "2"]);
  await page.goto(pathToFileURL(await version("Two", "")).href);
  await expect.poll(() => logs).toEqual(["1", "2", "1"]);
});

test("the same project gives the same bytes wherever it lies, and a small game is small", async () => {
  const hello = () =>
    makeProject({ render: 'screen.print("hello", 10, 100, 4);' }, { "game.wad": "game: { title: Hi }" });
  const [first, second] = [readFileSync(await exported(hello())), readFileSync(await exported(hello()))];

  expect(first.equals(second)).toBe(true);
  expect(gzipSync(first, { level: 9 }).length).toBeLessThanOrEqual(36 * 1024);
});

test("it replaces an earlier export, but none of the project's own files", async () => {
  const project = makeProject({}, { "about.html": "<p>mine" });
  const exportTo = async (out) => (await runCommand(["export", project, "--out", out])).status;
  const link = `${makeFolder()}/link.html`;
  symlinkSync(`${project}/about.html`, link);

  expect([await exportTo(`${project}/game.html`), await exportTo(`${project}/game.html`)]).toEqual([0, 0]);
  expect([await exportTo(`${project}/about.html`), await exportTo(link), await exportTo(project)]).toEqual([
    1, 1, 1,
  ]);
  expect(readFileSync(`${project}/about.html`, "utf8")).toBe("<p>mine");
});

test.each([
  [{ "game.wad": "sprites:\n  hero: gone.spr" }, /^game\.wad:2:9: .*gone\.spr/],
  [{ "main.ts": "let = = 1" }, /^main\.ts:1:\d+: /],
  [{ "main.ts": "export const cart = 1;" }, /^main\.ts: there is no cart here/],
  [
    { "main.ts": cartSource({ imports: ["Rectangle"], setup: "new Rectangle();" }) },
    /^main\.ts:1:\d+: .*"Rectangle"/,
  ],
])("a broken project is not exported: %j", async (files, message) => {
  const project = makeProject({}, files);
  const outcome = await runCommand(["export", project, "--out", `${project}/game.html`]);
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  expect(existsSync(`${project}/game.html`)).toBe(false);
});

test("type errors, and types imported as values, do not stop it", async () => {
  const project = makeProject();
  writeFiles(project, {
    "main.ts": cartSource({ imports: ["Color"], setup: 'const c: Color = "x"; console.log(c);' }),
  });
  const { logs } = await open(await exported(project));
  await expect.poll(() => logs).toEqual(["x"]);
});

test.each([
  "screen.line(0, 0, 9, 9, 7, {}); screen.print(1, 0, 0, 7, {});",
  "const width = 3; screen.line(0, 0, 9, 9, 7, { width });",
  "const options: DrawOptions = {}; options.rotation = 1; screen.draw(Surface.fromHex('77', 2), 4, 4, options);",
  "const method = ['fill', 'llipse'].join('E'); screen[method](9, 9, 5, 3, 7);",
  "const options = JSON.parse(atob('eyJzY2FsZSI6M30=')); screen.draw(Surface.fromHex('77', 2), 4, 4, options); screen.print(1, 20, 20, 7, options);",
  "new Polygon([{ x: 0, y: 0 }, { x: 9, y: 2 }, { x: 3, y: 9 }]).fill(screen, 7);",
  "screen.drawNinePatch(Surface.fromHex('777 707 777', 3).crop(0, 0, 3, 3).resize(6, 6), 0, 0, 20, 20);",
  "game.tiles.set(0, 0, Surface.fromHex('77', 2)); game.paletteSwap = { 7: 8 }; game.overlays.palette = true;",
])("an export has the parts of the engine for: %s", async (render) => {
  const project = makeProject({ imports: ["Polygon", "Surface", "type DrawOptions"], render });
  const { page, errors } = await open(await exported(project));
  const { frame } = await play(project);
  const counts = (picture) => [0, 7, 8].map((color) => picture.count(color));

  await expect.poll(async () => counts(readPng(await page.screenshot()))).toEqual(counts(frame));
  expect([errors, frame.count(0) < 320 * 240]).toEqual([[], true]);
});

test("a part that is absent throws an error that names it", async () => {
  const { page } = await open(
    await exported(makeProject({ setup: 'game[["au", "io"].join("d")].note("c4");' })),
  );
  expect(await page.getByRole("alert").textContent()).toContain("This export has no mixer");
});

test("a JPEG and a Tiled map's flipped tiles are made again in the page, to the same pixels", async () => {
  const data = Buffer.from(Array.from({ length: 4 * 16 * 16 }, (_, at) => (at * 7) % 256));
  const project = makeProject(
    {
      render:
        'screen.draw(game.assets.image("photo"), 0, 0); screen.drawMap(game.assets.map("level"), 0, 0);',
    },
    {
      "game.wad":
        "game: { width: 16, height: 16, color: rgba }\nimages: { photo: photo.jpg }\nbackgrounds: { level: level.tmx }",
      "photo.jpg": encodeJpeg({ width: 16, height: 16, data }).data,
      "sheet.png": rgbaPng(4, 2, (x, y) => [60 * x, 200 * y, 9, 255]),
      "level.tmx": tmx(tileset() + layer(`1,${0xa0000002}`)),
    },
  );
  const pixels = (picture) => Array.from({ length: 256 }, (_, at) => picture.at(at % 16, at >> 4)).join();
  const { page } = await open(await exported(project), { width: 16, height: 16 });
  const { frame } = await play(project);
  await page.addStyleTag({ content: "button { display: none !important }" });
  await expect.poll(async () => pixels(readPng(await page.screenshot()))).toBe(pixels(frame));
});

test("the platformer is under 300 KiB, and the command says what takes the room", async () => {
  const out = `${makeFolder()}/game.html`;
  const said = await tortuga(["export", "examples/platformer", "--out", out]);
  expect(readFileSync(out).length).toBeLessThan(300 * 1024);
  expect(said).toMatch(
    /^The largest parts of its page: Engine \(.+\), Code \(.+\), .*(sprite|sound|map|tile) \S+ \(/m,
  );
});
