import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../build/find-chromium";
import { runCommand, tortuga } from "../support/command";
import { readPng } from "../support/picture";
import { makeFolder, makeProject, readFile, writeFiles } from "../support/project";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
};

const browser = await launchChromium();
afterAll(() => browser.close());

/** Its title is its edition and how often it has started. */
function exportGame(out, id, edition) {
  const project = makeProject(
    {
      setup: 'const starts = game.storage.get("starts", 0) + 1; game.storage.set("starts", starts);',
      update: `if (game.tick > 0) game.title = "${edition} " + starts;`,
    },
    {
      "game.wad": `game: { id: ${id}, title: 'A "<b>" game', icon: gem }\nsprites: { gem: gem.spr }`,
      "gem.spr": `idle:\n  - ${"c".repeat(64)}\n`,
    },
  );
  return tortuga(["export", project, "--target", "pwa", "--out", out]);
}

/** Like many hosts, it lets browsers keep files for long, and redirects index.html to its folder. */
async function serve(folder) {
  const site = { state: "up" };
  const server = createServer((request, response) => {
    const [address] = request.url.split("?");
    const file = path.join(folder, address.replace(/\/$/, "/index.html"));
    if (site.state === "stalled") return;

    if (site.state === "down") request.socket.destroy();
    else if (site.state === "failing" || !existsSync(file)) response.writeHead(503).end();
    else if (address.endsWith("index.html")) response.writeHead(308, { Location: "./" }).end();
    else {
      const headers = { "Content-Type": TYPES[path.extname(file)], "Cache-Control": "max-age=86400" };
      response.writeHead(200, headers).end(readFileSync(file));
    }
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(site, { address: `http://127.0.0.1:${server.address().port}` });
}

test("two games on a site play offline, and a new export takes over at the next start with the saved data", async () => {
  const folder = makeFolder();
  await exportGame(folder, "outer", "first");
  await exportGame(`${folder}/inner`, "inner", "other");
  const site = await serve(folder);
  const page = await browser.newPage();
  const protocol = await page.context().newCDPSession(page);

  async function start(address, title) {
    await protocol.send("Network.clearBrowserCache");
    await page.goto(site.address + address);
    await expect.poll(() => page.title()).toBe(title);
    const isInstalled = async () => (await navigator.serviceWorker.getRegistration("./"))?.active?.scriptURL;
    await expect.poll(() => page.evaluate(isInstalled)).toBe(new URL("service-worker.js", page.url()).href);
  }

  await start("/", "first 1");
  const { errors, data } = await protocol.send("Page.getAppManifest");
  expect([errors, JSON.parse(data).name]).toEqual([[], 'A "<b>" game']);
  await start("/inner/", "other 1");

  site.state = "down";
  await start("/index.html", "first 2");
  await start("/inner/?from=a-friend", "other 2");

  site.state = "up";
  await start("/", "first 3");
  await exportGame(folder, "outer", "second");
  await page.goto(`${site.address}/index.html`);
  await expect.poll(() => page.title()).toBe("second 4");

  site.state = "failing";
  await start("/", "second 5");
  await start("/inner/", "other 3");
  site.state = "stalled";
  await start("/", "second 6");
});

test("the icons are the game's, and only an earlier export's files are ever replaced", async () => {
  const out = `${makeFolder()}/app`;
  await exportGame(out, "one", "first");
  for (const { src, sizes, purpose } of JSON.parse(readFile(out, "manifest.json")).icons) {
    const icon = readPng(`${out}/${src}`);
    const side = purpose === "maskable" ? 280 : icon.width;
    expect([`${icon.width}x${icon.height}`, icon.count(12)]).toEqual([sizes, side * side]);
  }

  writeFiles(out, { CNAME: "mine", "press/kit.txt": "mine too" });
  await exportGame(out, "one", "second");
  expect([readFile(out, "CNAME"), readFile(out, "press/kit.txt")]).toEqual(["mine", "mine too"]);
  expect(readFile(out, "index.html")).toContain("second ");

  const site = makeFolder({ "index.html": "my site" });
  const { status, stderr } = await runCommand(["export", makeProject(), "--target", "pwa", "--out", site]);
  expect([status, readdirSync(site), readFile(site, "index.html")]).toEqual([1, ["index.html"], "my site"]);
  expect(stderr).toContain("is not an earlier export");
});
