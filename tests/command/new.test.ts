import { spawnSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import catalog from "../../examples/catalog.json";
import { play, runCommand, tortuga } from "../support/command";
import { makeFolder, writeFiles } from "../support/project";

const TEMPLATES = catalog.filter(({ template }) => template).map(({ id }) => id);

test.each(TEMPLATES)(
  "a new %s project has its folder's title, passes its check and draws",
  async (template) => {
    const project = `${makeFolder()}/games/Mein Spiel #1 ü`;
    await tortuga(["new", project, "--template", template]);

    expect(JSON.parse(await tortuga(["inspect", `${project}/game.wad`])).game.title).toBe("Mein Spiel #1 ü");
    expect(readdirSync(project)).not.toContain("thumbnail.png");
    expect(await tortuga(["check", project])).toBe("No problems.\n");

    const { frame } = await play(project, 30);
    const middleColumn = Array.from({ length: frame.height }, (_, y) => frame.at(frame.width / 2, y).join());
    expect(new Set(middleColumn).size).toBeGreaterThan(1);
  },
);

test("another editor's TypeScript understands it, also after a clone has lost the typings", async () => {
  const project = makeFolder();
  const typeErrors = () =>
    spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", project], { encoding: "utf8" })
      .stdout;

  await tortuga(["new", project]);
  expect(typeErrors()).toBe("");

  rmSync(`${project}/.tortuga`, { recursive: true });
  await tortuga(["check", project]);
  writeFiles(project, { "more.ts": 'import { Surface } from "tortuga";\nconsole.log(new Surface(1, "2"));' });
  expect(typeErrors()).toMatch(/^\S*more\.ts\(2,28\): error TS2345.*\n$/);
});

test("a folder with files in it is left alone", async () => {
  const folder = makeFolder({ "notes.txt": "mine" });
  expect(await runCommand(["new", folder])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not empty/),
  });
  expect(readdirSync(folder)).toEqual(["notes.txt"]);
});
