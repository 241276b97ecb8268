import { expect, it, onTestFinished } from "vitest";
import { launchChromium, SOFTWARE_WEBGL } from "../../build/find-chromium";
import { runCommand, tortuga } from "../support/command";
import { kage } from "../support/kage";
import { readPng } from "../support/picture";
import { rgbaPng } from "../support/png-files";
import { makeFolder, makeProject, readFile } from "../support/project";
import {
  answer,
  button,
  openFile,
  openStudio,
  openWindow,
  openWithNoTab,
  preview,
  tabOpens,
} from "../support/studio";

async function middleOf(locator) {
  const picture = readPng(await locator.screenshot());
  return picture.at(picture.width >> 1, picture.height >> 1).slice(0, 3);
}

/** Runs in the page. */
function noteWebGlDraws() {
  const { drawArrays } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawArrays = function (...values) {
    globalThis.hasDrawnWithWebGl = true;
    drawArrays.apply(this, values);
  };
}

/** Runs in the page. */
function refuseWebGl() {
  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    const { getContext } = prototype;
    prototype.getContext = function (kind, options) {
      return kind === "webgl2" ? null : getContext.call(this, kind, options);
    };
  }
}

it("shows a shader beside its source, and a broken edit leaves the last good one in both it and the game", async () => {
  const render = 'screen.drawShader(game.assets.shader("glow"), 0, 0, 320, 240);';
  const files = {
    "game.wad": "game: { color: rgba }\nshaders: { glow: glow.kage }",
    "glow.kage": kage("return vec4(1, Green, 0, 1)", "var Green float"),
  };
  const { page, errors } = await openStudio(makeProject({ render }, files));
  const result = page.getByLabel("Shader result");
  const shows = (locator, color) => expect.poll(() => middleOf(locator)).toEqual(color);
  await openFile(page, "glow.kage");
  await shows(result, [255, 0, 0]);

  await page.getByLabel("Green value").fill("1");
  await page.keyboard.press("Enter");
  await shows(result, [255, 255, 0]);
  await button(page, "Bind this value of Green to a key").click();
  await page.keyboard.press("g");
  await page.getByRole("slider", { name: "Green" }).press("Home");
  await shows(result, [255, 0, 0]);
  await page.keyboard.press("g");
  await shows(result, [255, 255, 0]);

  await page.locator(".monaco-editor").getByText("return").click();
  await page.keyboard.press("End");
  await page.keyboard.insertText(".bgr");
  await page.getByText("Line 5: the result must be vec4, not vec3").waitFor();
  await shows(preview(page), [255, 0, 0]);
  await page.keyboard.insertText("a");
  await shows(result, [0, 255, 255]);
  await shows(preview(page), [0, 0, 255]);
  expect(errors).toEqual([]);
});

it("opens from the command with its flags, and supplies the mouse", async () => {
  const folder = makeFolder({
    "a.kage": kage(
      "return vec4(float(MouseButtons) / 2, imageSrc0At(src).g, Blue, 1)",
      "var MouseButtons int\nvar Blue float",
    ),
    "green.png": rgbaPng(2, 2, () => [0, 200, 0]),
  });
  const { page } = await openStudio([
    "shader",
    `${folder}/a.kage`,
    "--size",
    "64x48",
    "--uniform",
    "Blue=0.2",
    "--image0",
    `${folder}/green.png`,
  ]);
  const result = page.getByLabel("Shader result");
  await expect.poll(() => middleOf(result)).toEqual([0, 200, 51]);

  await result.hover();
  await page.mouse.down();
  await expect.poll(() => middleOf(result)).toEqual([255, 200, 51]);
});

it("draws to a file on a transparent ground, and says what is wrong with a uniform", async () => {
  const folder = makeFolder({ "a.kage": kage("return imageSrc1At(src) * Time", "var Time float") });
  const flags = ["shader", `${folder}/a.kage`, "--screenshot", `${folder}/out.png`];
  await tortuga([...flags, "--time", "0.4"]);
  const picture = readPng(`${folder}/out.png`);
  expect([picture.width, picture.at(0, 0)[3], picture.at(160, 130)]).toEqual([320, 0, [235, 140, 50, 102]]);

  expect(await runCommand([...flags, "--uniform", "time=1"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "Time"?'),
  });
  expect((await runCommand([...flags, "--size", "0x4"])).status).toBe(2);
});

it("exports a shader's result and not the compiler, and no WebGL for a cart with none", async () => {
  const exported = async (project) => {
    await tortuga(["export", project, "--target", "html", "--out", `${project}/game.html`]);
    return `file://${project}/game.html`;
  };
  const render = 'screen.drawShader(game.assets.shader("it"), 0, 0, 320, 240);';
  const files = {
    "game.wad": "game: { color: rgba }\nshaders: { it: it.kage }",
    "it.kage": kage("return vec4(0, 0.2, 1, 1)"),
  };

  const browser = await launchChromium(SOFTWARE_WEBGL);
  onTestFinished(() => browser.close());

  for (const { setup, hasWebGl, usesGpu } of [
    { setup: "", hasWebGl: true, usesGpu: true },
    { setup: "game.useGpu = false;", hasWebGl: true, usesGpu: false },
    { setup: "", hasWebGl: false, usesGpu: false },
  ]) {
    const page = await browser.newPage();
    await page.addInitScript(noteWebGlDraws);
    if (!hasWebGl) await page.addInitScript(refuseWebGl);
    await page.goto(await exported(makeProject({ setup, render }, files)));
    await expect.poll(() => middleOf(page)).toEqual([0, 51, 255]);
    expect(await page.evaluate("globalThis.hasDrawnWithWebGl ?? false")).toBe(usesGpu);
    expect(await page.content()).toContain("webgl2");
    expect(await page.content()).not.toMatch(/package main|is nested too/);
    await page.close();
  }

  const { page } = await openWindow(await exported(makeProject()));
  expect(await page.content()).not.toContain("webgl");
});

it("remembers a shader's uniforms and keys over a reload and a rename", async () => {
  const files = {
    "game.wad": "shaders: { glow: glow.kage }",
    "glow.kage": kage("return vec4(1, Green, 0, 1)", "var Green float"),
  };
  const project = makeProject({}, files);
  const { page, errors } = await openWithNoTab(project);
  const remembered = () => JSON.parse(readFile(project, ".tortuga/state/playgrounds.json")).value;
  const value = page.getByLabel("Green value");

  await openFile(page, "glow.kage");
  await value.fill("1");
  await page.keyboard.press("Enter");
  await button(page, "Bind this value of Green to a key").click();
  await page.keyboard.press("g");
  await value.fill("0.25");
  await page.keyboard.press("Enter");

  await page.getByRole("treeitem", { name: "glow.kage" }).press("F2");
  await answer(page, "shine.kage");
  await tabOpens(page, "shine.kage");
  expect(Number(await value.inputValue())).toBe(0.25);
  await expect.poll(() => Object.keys(remembered())).toEqual(["shine.kage"]);

  await page.reload();
  await openFile(page, "shine.kage");
  expect(Number(await value.inputValue())).toBe(0.25);
  await page.getByRole("slider", { name: "Green" }).press("g");
  await expect.poll(async () => Number(await value.inputValue())).toBe(1);
  expect(errors).toEqual([]);
});
