// The limit on saved data, as a cart meets it headless and in an export.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../build/find-chromium";
import { play, tortuga } from "./support/command";
import { makeProject } from "./support/project";

const browser = await launchChromium();
afterAll(() => browser.close());

async function open(project) {
  await tortuga(["export", project, "--out", `${project}/game.html`]);
  const server = createServer((_, response) =>
    response.setHeader("Content-Type", "text/html").end(readFileSync(`${project}/game.html`)),
  );
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));

  const page = await browser.newPage();
  onTestFinished(async () => {
    await page.close();
    server.close();
  });
  const logs = [];
  page.on("console", (message) => logs.push(message.text()));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  return { page, logs };
}

test("data full of quotes is kept up to the limit, past which an export throws as a headless run does", async () => {
  const project = makeProject({
    setup: `const found = game.storage.get("words", []).length;
      game.storage.set("words", Array(1_249_990).fill("a"));
      try { game.storage.set("more", "x".repeat(100)); } catch (error) { console.log(found + " " + error); }`,
  });
  const refusal = 'RangeError: "more" cannot be saved: the saved data would be 5000072 characters';
  const { log } = await play(project);
  expect(log).toContain(`0 ${refusal}`);

  const { page, logs } = await open(project);
  await page.waitForFunction("localStorage.length > 0");
  await page.reload();
  await expect.poll(() => logs).toEqual([log, log.replace("0", "1249990")]);
});

test("a site that is full keeps the last save and tells the player, and older data over the limit can shrink", async () => {
  const project = makeProject({ setup: 'window.game = game; game.storage.set("a", 1);' });
  const { page } = await open(project);
  const stored = () =>
    page.evaluate("localStorage[Object.keys(localStorage).find((key) => key !== 'other')]");
  await expect.poll(stored).toBe('{"a":"1"}');

  await page.evaluate('localStorage.other = "x".repeat(5e6); game.storage.set("b", "x".repeat(1e6))');
  expect(await page.getByRole("status").textContent()).toContain("Not saved");
  expect(await stored()).toBe('{"a":"1"}');
  await page.evaluate('delete localStorage.other; game.storage.set("b", 2)');
  await page.getByRole("status").waitFor({ state: "detached" });

  await page.evaluate(() => {
    localStorage[localStorage.key(0)] = JSON.stringify({ a: "1", old: `"${"x".repeat(5_200_000)}"` });
  });
  await page.reload();
  await page.waitForFunction("window.game");
  expect(await page.evaluate('game.storage.get("old").length')).toBe(5_200_000);
  await page.evaluate('game.storage.set("old", "x".repeat(5_100_000))');
  await expect.poll(async () => JSON.parse(await stored()).old.length).toBe(5_100_002);
});
