import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../build/find-chromium";
import { runCommand, tortuga } from "../support/command";
import { pixelTtf } from "../support/font-files";
import { makeFolder, makeProject } from "../support/project";

const INTER = readFileSync("node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2");

const PRINTING = `game.screen.print("AV山é" + String.fromCodePoint(0x5ddd), 0, 0, 7, { font: game.assets.font("tiny") });
  const dots = Array.from({ length: 40 * 12 }, (_, dot) => game.screen.getPixel(dot % 40, Math.floor(dot / 40)));
  console.log(dots.join(""));`;

test("an export prints the pixels of a headless run, which names the range that both lack", async () => {
  const project = makeProject(
    { setup: PRINTING },
    {
      "game.wad": "fonts: { tiny: { file: tiny.ttf, fallback: sans }, sans: sans.woff2 }",
      "tiny.ttf": pixelTtf(),
      "sans.woff2": INTER,
    },
  );
  const { stdout, stderr } = await runCommand(["run", project, "--frames", "1"]);
  expect(stdout + stderr).toMatch(/main\.ts.*U\+5DDD/);

  const out = `${makeFolder()}/game.html`;
  await tortuga(["export", project, "--target", "html", "--out", out]);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const [logged] = await Promise.all([page.waitForEvent("console"), page.goto(pathToFileURL(out).href)]);
  expect(logged.text()).toMatch(/^070[07]{477}$/);
  expect(stdout).toContain(logged.text());
});
