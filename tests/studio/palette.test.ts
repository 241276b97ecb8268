import { expect, it } from "vitest";
import { DEFAULT_COLORS } from "../../engine/graphics/default-colors";
import { makeWallpaper, readFile } from "../support/project";
import { button, openFile, openWithNoTab, previewShows, saveAll } from "../support/studio";

const PALETTE = DEFAULT_COLORS.map((color) => `${color},\n`).join("");

async function openPalette() {
  const project = makeWallpaper({
    "game.wad": "palettes:\n  main: main.palette\nsprites:\n  wall: wall.spr\n",
    "main.palette": PALETTE,
  });
  const studio = await openWithNoTab(project);
  await previewShows(studio.page, 3);
  await openFile(studio.page, "main.palette");
  return { project, ...studio };
}

it("changes a colour in the running game, by hex and by a drag that is one step", async () => {
  const { project, page, errors } = await openPalette();
  await page.getByLabel("Art in this palette").click();
  await page.getByRole("region", { name: "Used in" }).getByText("64 px").waitFor();

  await page.getByLabel("Hex colour").fill("#faa21b");
  await page.keyboard.press("Enter");
  await previewShows(page, 9);

  const slider = await page.getByRole("slider", { name: "Blue" }).boundingBox();
  await page.mouse.move(slider.x + 20, slider.y + 6);
  await page.mouse.down();
  await page.mouse.move(slider.x + slider.width + 20, slider.y + 6, { steps: 5 });
  await page.mouse.up();
  await expect.poll(() => page.getByLabel("Hex colour").inputValue()).toBe("faa2ff");

  await page.keyboard.press("Control+z");
  await saveAll(page);
  expect(readFile(project, "main.palette")).toBe(PALETTE.replace("0,135,81", "250,162,27"));
  expect(errors).toEqual([]);
});

it("remaps the art when a colour is dragged, saves both together, and undoes both", async () => {
  const { project, page } = await openPalette();
  await button(page, "Color 3").dragTo(button(page, "Color 10"));
  await button(page, "Remap the art").click();
  await button(page, "2 unsaved files").waitFor();
  await previewShows(page, 3);

  await page.keyboard.press("Control+s");
  await page.getByText("All saved").waitFor();
  expect(readFile(project, "wall.spr")).toContain("a".repeat(64));
  expect(readFile(project, "main.palette").split("\n")[10]).toBe("0,135,81,");

  await page.keyboard.press("Control+z");
  await saveAll(page);
  expect([readFile(project, "main.palette"), readFile(project, "wall.spr").trim().at(-1)]).toEqual([
    PALETTE,
    "3",
  ]);
});

it("takes a credited preset and adds a ramp", async () => {
  const { project, page } = await openPalette();
  await button(page, "Presets…").click();
  await page.getByRole("button", { name: /^Ink.*by AprilSundae/ }).dblclick();
  await button(page, "Change only the palette").click();
  await button(page, "Add a ramp between two colours…").click();
  await button(page, "Add").click();
  await saveAll(page);

  const lines = readFile(project, "main.palette").trim().split("\n");
  expect([lines.length, lines[0]]).toEqual([8, "31,31,41,"]);
});
