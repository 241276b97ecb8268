import { expect, it } from "vitest";
import { cartSource, makeProject, readFile } from "../support/project";
import { button, journaled, openFile, openWithNoTab, previewShows, saveAll } from "../support/studio";

const CART = cartSource({
  setup: "const particles = new Particles(game);",
  update: 'particles.emit(game.assets.particles("fog"), { x: 0, y: 0 }); particles.update();',
  render: "game.screen.clear(0); particles.draw();",
});

it("edits an effect in the running game, with undo, recovery and a remap of the palette", async () => {
  const project = makeProject(
    {},
    {
      "main.ts": `import { Particles } from "tortuga/kit";\n${CART}`,
      "game.wad": "palettes: { main: main.palette }\nparticles: { fog: fog.particles }",
      "main.palette": "0,0,0\n127,36,84\n28,43,83\n0,135,81\n",
      "fog.particles": "layers:\n  - { shape: square, colors: [1], size: 1024, rate: 4, life: 1 }\n",
    },
  );
  const { page, errors } = await openWithNoTab(project);
  await openFile(page, "fog.particles");
  await previewShows(page, 1);

  await button(page, "Color 3").click();
  await previewShows(page, 3);
  await page.keyboard.press("1");
  await button(page, "Hide puffs").waitFor();
  await page.keyboard.press("Control+z");
  await button(page, "Step 1, colour 3").waitFor();

  await page.getByRole("textbox", { name: "Per burst value" }).fill("7.4");
  await page.keyboard.press("Enter");
  await journaled(project, "count: 7");
  await page.reload();
  await button(page, "Step 1, colour 3").waitFor();

  await openFile(page, "main.palette");
  await page.getByRole("textbox", { name: "Hex colour" }).waitFor();
  await button(page, "Color 3").dragTo(button(page, "Color 1"));
  await button(page, "Remap the art").click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await saveAll(page);
  expect(readFile(project, "fog.particles")).toMatch(/colors: \[1\]\n\s+count: 7\n/);
  await previewShows(page, 3);
  expect(errors).toEqual([]);
});
