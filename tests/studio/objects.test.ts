import { expect, it } from "vitest";
import { parseDocument } from "../../engine/formats/assets/asset-formats";
import { easel } from "../support/drawing";
import { makeProject, readFile } from "../support/project";
import { answer, button, openFile, openWithNoTab, saveAll } from "../support/studio";

const TYPES = `# Kept.
objectTypes:
  door: {}
  lever:
    properties:
      seconds: 4
      route: { kind: path }
      opens: { kind: object }
`;

it("draws a path, links and copies objects, and edits their type", async () => {
  const project = makeProject(
    {
      update:
        'for (const { properties } of game.assets.map("level").objects("lever")) console.log(Object.values(properties).filter(Number.isFinite)[0], "s");',
    },
    {
      "game.wad":
        "game: { width: 48, height: 24 }\nbackgrounds:\n  level: level.map\ndata:\n  object-types: types.yaml\n",
      "level.map": "......\n".repeat(3),
      "types.yaml": TYPES,
    },
  );
  const { page, errors } = await openWithNoTab(project);
  await openFile(page, "level.map");
  const pen = await easel(page, "Map canvas", 6, 3, 8);
  const logged = (text) => page.getByRole("log").getByText(text).first().waitFor();

  async function saved() {
    await saveAll(page);
    return parseDocument("map", readFile(project, "level.map"), "level.map").document.objects;
  }

  async function type(label, text) {
    await page.getByLabel(label).fill(text);
    await page.keyboard.press("Enter");
  }

  await page.keyboard.press("o");
  await button(page, "Place door").click();
  await pen.click([0, 0]);
  await button(page, "Place lever").click();
  await pen.click([1, 1]);
  await button(page, "Pick opens on the map").click();
  await pen.click([0, 0]);
  await button(page, "Draw route on the map").click();
  await pen.click([3, 1]);
  await pen.click([3, 2]);
  await page.keyboard.press("Escape");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+c");
  await page.keyboard.press("ControlOrMeta+v");
  await page.keyboard.press("Shift+ArrowRight");
  expect(await saved()).toMatchObject([
    { name: "door", x: 0 },
    { x: 8, properties: { opens: "door", route: "20 4, 20 12" } },
    { name: "door-2", x: 16 },
    { x: 24, properties: { opens: "door-2", route: "20 4, 20 12" } },
  ]);

  await button(page, "Edit the type lever").click();
  await type("Default of seconds", "7");
  await logged("7 s");
  await type("Name of opens", "shuts");
  expect((await saved())[3].properties.shuts).toBe("door-2");
  await page.keyboard.press("ControlOrMeta+z");
  await page.getByLabel("Name of opens").waitFor();
  expect((await saved())[3].properties.opens).toBe("door-2");

  await button(page, "Rename the type").click();
  await answer(page, "handle");
  await expect.poll(() => readFile(project, "main.ts")).toContain('objects("handle")');
  await expect
    .poll(() => readFile(project, "types.yaml"))
    .toBe(TYPES.replace("lever", "handle").replace("4", "7"));
  expect(readFile(project, "level.map").match(/type: handle/g)).toHaveLength(2);
  expect(errors).toEqual([]);
});

it("makes the file of types with a project's first type", async () => {
  const project = makeProject({}, { "game.wad": "backgrounds:\n  level: level.map\n", "level.map": "...\n" });
  const { page, errors } = await openWithNoTab(project);
  await openFile(page, "level.map");
  await button(page, /^Objects?/).click();
  await button(page, "New object type").click();
  await answer(page, "raft");
  await button(page, "Add to the type").click();
  await page.getByLabel("Kind of value").selectOption({ label: "path" });
  await saveAll(page);

  expect(readFile(project, "object-types.yaml")).toMatch(
    /^objectTypes:\n {2}raft:\n.*value:\n +kind: path\n$/s,
  );
  expect(errors).toEqual([]);
});
