// Projects of format 1 still check, play and open as they did when it was released.
import { describe, expect, it } from "vitest";
import { runCommand } from "../support/command";
import { readPng } from "../support/picture";
import { button, openWithNoTab, preview } from "../support/studio";
import { copyOf, frozen } from "./copies";

/** `backdrop` is a released frame, and a pixel of it whose colour shows for as long as no key is pressed. */
const PROJECTS = [
  {
    name: "platformer",
    replays: ["every-coin.replay: 6 checks", "game-over.replay: 5 checks"],
    backdrop: ["game-over.frames/000010.png", 0, 0],
    editors: { "turtle.spr": "Sprite canvas", "ground.tile": "Tile canvas", "shore.map": "Map canvas" },
  },
  {
    name: "own-formats",
    replays: ["every-event.replay: 4 checks", "no-check.replay: 1 check"],
    backdrop: ["every-event.frames/000000.png", 127, 95],
    editors: { "dusk.palette": "Hex colour", "zap.sfx": "Pitch value", "tune.song": "Piano roll" },
  },
  {
    name: "foreign-formats",
    replays: ["tour.replay: 8 checks"],
    backdrop: ["tour.frames/000010.png", 130, 40],
    editors: { "tones.ogg": "Waveform" },
  },
  {
    name: "entry-points",
    replays: ["pages.replay: 4 checks"],
    backdrop: ["pages.frames/000005.png", 0, 0],
    editors: { "bands.kage": "Shader result" },
  },
];

/** How much of a picture has the colour, from 0 to 1. */
function shareOf(picture, color) {
  let count = 0;
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      if (picture.at(x, y).every((value, channel) => value === color[channel])) count++;
    }
  }
  return count / (picture.width * picture.height);
}

async function goToFile(page, name) {
  await page.keyboard.press("Control+p");
  await page.getByRole("dialog").getByRole("combobox").fill(name);
  await page.getByRole("option", { name, selected: true }).waitFor();
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

describe.each(PROJECTS)("$name", ({ name, replays, backdrop, editors }) => {
  const folder = `format-1/projects/${name}`;

  it("has no error and no warning", async () => {
    expect(await runCommand(["check", copyOf(folder)])).toEqual({
      status: 0,
      stdout: "No problems.\n",
      stderr: "",
    });
  });

  it("plays its replays to the released frames and sound", async () => {
    const { status, stdout, stderr } = await runCommand(["test", copyOf(folder)]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    for (const replay of replays) expect(stdout).toContain(`ok    tests/${replay}`);
  });

  it("runs in the studio, and its assets open in their editors unchanged", async () => {
    const [frame, x, y] = backdrop;
    const color = readPng(frozen(`${folder}/tests/${frame}`)).at(x, y);
    const { page, errors } = await openWithNoTab(copyOf(folder));
    await expect
      .poll(async () => shareOf(readPng(await preview(page).screenshot()), color))
      .toBeGreaterThan(0.02);

    await button(page, "Pause").click();
    for (const [file, label] of Object.entries(editors)) {
      await goToFile(page, file);
      await page.getByLabel(label, { exact: true }).waitFor();
    }
    await page.getByText("All saved").waitFor();
    expect(errors).toEqual([]);
  });
});
