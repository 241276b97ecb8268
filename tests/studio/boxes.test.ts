// Every box of every editor, found on the screen, so that a new one is tested without being listed.
import { cpSync } from "node:fs";
import { expect, it } from "vitest";
import { ASSET_KINDS, isEditable } from "../../engine/formats/assets/asset-kinds";
import { makeFolder, readFile, writeFiles } from "../support/project";
import { button, goToFile, openWithNoTab } from "../support/studio";

const SHADER = `//kage:unit pixels
package main

var Size float
var Weights [5]float

func Fragment(dstPos vec4, srcPos vec2, color vec4) vec4 {
	return vec4(Size, Weights[0], 0, 1)
}
`;

async function chooseObject(page) {
  await button(page, /^Objects?/).click();
  await page.locator(".object-list button").first().click();
  await button(page, "Add a property").click();
}

async function animateTile(page) {
  await button(page, "Set up tiles").click();
  await page.getByLabel("Tileset canvas").focus();
  await page.keyboard.press("Shift+ArrowRight");
  await button(page, /^Play these/).click();
}

/** `outsideFile` names the boxes that only change the view. */
const EDITORS = [
  { kind: "sprite", file: "assets/sprites/coin.spr" },
  { kind: "tile", file: "assets/tiles/crate.tile" },
  { kind: "tileset", file: "assets/tiles/hills.tileset", prepare: animateTile },
  { kind: "map", file: "assets/levels/shore.map", prepare: chooseObject },
  {
    kind: "palette",
    file: "assets/palettes/sunset.palette",
    prepare: (page) => button(page, "Color 9").click(),
  },
  { kind: "sound", file: "assets/sounds/jump.sfx" },
  { kind: "sound", file: "assets/music/clear.song", outsideFile: /^Octave$/ },
  { kind: "particles", file: "assets/particles/dust.particles" },
  { kind: "shader", file: "glow.kage", outsideFile: /./ },
];

const BOXES =
  ':is(input:not([type="checkbox"], [type="radio"], [type="range"], [type="color"]), textarea):not(.monaco-editor *):visible';

/** Texts that are near to the present one. A box should take one of them. */
function variations(text) {
  const number = Number(text);
  const otherStart = (text.startsWith("1") ? "2" : "1") + text.slice(1);
  if (text === "") return ["4"];
  if (/^\d{1,5}$|^-?\d*\.\d+$|^-\d+$/.test(text))
    return [number + 5, number - 5, number + 1, number - 1, number + 0.25, number - 0.25].map((near) =>
      String(Number(near.toFixed(2))),
    );
  return [otherStart];
}

async function typeAccepted(box) {
  for (const text of variations(await box.inputValue())) {
    await box.fill(text);
    if ((await box.getAttribute("aria-invalid")) !== "true") return text;
  }
}

it("has a row for each kind of asset that can be edited", () => {
  // A data file is edited as code is, with no boxes.
  const editable = Object.keys(ASSET_KINDS).filter((kind) => isEditable(kind) && kind !== "data");
  expect(EDITORS.map(({ kind }) => kind)).toEqual(expect.arrayContaining(editable));
});

it.each(EDITORS)("saves what is typed into each box of $file, or says why not", async (editor) => {
  const { file, prepare, outsideFile } = editor;
  const project = makeFolder();
  cpSync("examples/platformer", project, { recursive: true });
  writeFiles(project, { "glow.kage": SHADER });
  const { page, errors } = await openWithNoTab(project);
  await button(page, "Pause").click();
  await goToFile(page, file);
  await prepare?.(page);

  const boxes = page.getByRole("main").locator(BOXES);
  const allSaved = page.getByText("All saved");
  await boxes.first().waitFor();
  await page.keyboard.press("Control+s");
  await allSaved.waitFor();

  for (let index = 0; index < (await boxes.count()); index++) {
    const box = boxes.nth(index);
    const name = await box.evaluate((element) => element.ariaLabel ?? element.labels[0].textContent);
    const isInFile = !outsideFile?.test(name);
    const before = readFile(project, file);

    const typed = await typeAccepted(box);
    expect(typed, `${name} takes a value`).toBeDefined();
    if (isInFile) expect(await allSaved.count(), `${name} is unsaved`).toBe(0);
    await page.keyboard.press("Control+s");
    await allSaved.waitFor();
    expect(readFile(project, file) !== before, `${name} changes the file`).toBe(isInFile);
    expect(await box.inputValue(), name).toBe(typed);
    expect(await box.evaluate((element) => element.matches(":focus")), `${name} keeps the focus`).toBe(true);

    const saved = readFile(project, file);
    await box.fill((await box.getAttribute("type")) === "number" ? "-1" : "?");
    if ((await box.getAttribute("aria-invalid")) === "true") {
      await page.locator(".refusal, .complaint").waitFor();
      expect(await allSaved.count(), `${name} is refused`).toBe(0);
      await page.keyboard.press("Control+s");
      const report = page.getByRole("alert").filter({ hasText: `${name} did not take` });
      await report.getByRole("button", { name: "Dismiss" }).click();
    } else await page.keyboard.press("Escape");
    await allSaved.waitFor();
    expect([await box.inputValue(), readFile(project, file)], name).toEqual([typed, saved]);
  }
  expect(errors).toEqual([]);
});
