// Single acts that touch many files, through the studio's real stores and host.
import { expect, test } from "vitest";
import { contentsOf } from "../support/host";
import { makeFolder, readFile, writeFiles } from "../support/project";
import { openPage, user } from "./page";

const FILES = {
  "game.wad":
    "game:\n  icon: hero\npalettes:\n  main: main.palette\nsprites:\n  hero: art/hero.spr\ntiles:\n  '#': art/deep/wall.tile\n",
  "main.ts": 'import "./code/b";\n',
  "code/b.ts": "",
  "main.palette": "0,0,0,\n255,0,0,\n0,0,255,\n",
  "art/hero.spr": `idle:\n    - ${"12".repeat(32)}\n`,
  "art/deep/wall.tile": "2222",
  "art/.notes": "hidden",
};

async function open(files = FILES) {
  const root = makeFolder(files);
  Object.assign(user, { questions: [], answer: "confirm" });
  return { root, page: await openPage(root), first: contentsOf(root) };
}

const swapColors = (page) =>
  page.remap(
    "main.palette",
    "Swap",
    page.arrange(page.getDocument("main.palette").settled.colors, [0, 2, 1]),
  );
const inTree = (page, direction) => page.travel(page.nextFileChange(direction), direction);
const historyOf = (page, path) => page.call("history.list", { ...page.inProject(), path });

test("a remap is saved, discarded and undone whole after a restart, from any of its files", async () => {
  const { root, page, first } = await open();
  swapColors(page);
  await page.close();

  const again = await openPage(root);
  const all = ["art/deep/wall.tile", "art/hero.spr", "main.palette"];
  await again.stepIn("art/hero.spr", "undo");
  expect(again.unsaved()).toEqual([]);
  await again.stepIn("main.palette", "redo");
  await again.discardEdits("art/deep/wall.tile");
  expect([again.unsaved(), contentsOf(root)]).toEqual([[], first]);

  await again.stepIn("main.palette", "undo");
  expect(again.unsaved()).toEqual(all);
  await again.saveDocument("art/hero.spr");
  expect([again.unsaved(), readFile(root, "art/deep/wall.tile")]).toEqual([[], "1111"]);
});

test("the files of a saved remap come back from the history together", async () => {
  const { root, page, first } = await open();
  swapColors(page);
  await page.saveAll();

  const versions = await historyOf(page);
  await page.restoreVersions(page.versionsWith(versions[0], versions));
  await page.saveDocument("main.palette");
  expect(contentsOf(root)).toEqual(first);
});

test("a deleted folder comes back whole, with its lines in the wad, by undo and from the history", async () => {
  const { root, page, first } = await open();
  await page.removePath("art");
  expect(readFile(root, "game.wad")).not.toMatch(/hero|wall/);
  await inTree(page, "undo");
  expect(contentsOf(root)).toEqual(first);

  await inTree(page, "redo");
  await page.close();
  const again = await openPage(root);
  const versions = await historyOf(again);
  await again.restoreVersions(
    again.versionsWith(
      versions.find(({ path }) => path === "art/hero.spr"),
      versions,
    ),
  );

  expect({ ...contentsOf(root), "game.wad": "" }).toEqual({ ...first, "game.wad": "" });
  expect(
    again.useProject
      .getState()
      .assets.map(({ name }) => name)
      .sort(),
  ).toEqual(["#", "hero", "main"]);
  expect(again.useProject.getState().wad.settings.icon).toBe("hero");
});

test("undo brings back the file that was deleted, and not a later one of its name", async () => {
  const { root, page, first } = await open();
  await page.removePath("art/hero.spr");
  await page.createFile("art/hero.spr", "idle:\n    - 0000\n");
  await inTree(page, "undo");
  await inTree(page, "undo");
  expect(contentsOf(root)).toEqual(first);
});

test("a file's history follows it to its new name and back", async () => {
  const { page } = await open();
  await page.readIndex();
  page.editText("code/b.ts", "// one");
  await page.saveAll();

  await page.movePath("code", "source");
  expect([(await historyOf(page, "source/b.ts")).length, await historyOf(page, "code/b.ts")]).toEqual([
    1,
    [],
  ]);
  await inTree(page, "undo");
  expect((await historyOf(page, "code/b.ts")).length).toBe(1);
});

test("later edits in the way of an undo are named, and stay if the user says no", async () => {
  const { root, page, first } = await open();
  await page.movePath("code/b.ts", "c.ts");
  page.editText("main.ts", `${page.getDocument("main.ts").text}// later`);

  user.answer = undefined;
  await inTree(page, "undo");
  expect(user.questions[0].message).toContain("your edits to main.ts");
  expect(readFile(root, "main.ts")).toContain("./c");

  user.answer = "confirm";
  await inTree(page, "undo");
  expect([contentsOf(root), page.unsaved()]).toEqual([first, []]);
  await inTree(page, "redo");
  expect(page.getDocument("main.ts").text).toBe('import "./c";\n// later');
  expect(readFile(root, "main.ts")).toBe('import "./c";\n');
});

test("a replay's frames move and go with it", async () => {
  const { root, page, first } = await open({
    ...FILES,
    "tests/a.replay": "0 A\n",
    "tests/a.frames/000001.png": "frame",
  });
  await page.movePath("tests/a.replay", "b.replay");
  expect(readFile(root, "b.frames/000001.png")).toBe("frame");

  await page.removePath("b.replay");
  expect(Object.keys(contentsOf(root)).filter((name) => name.includes("frames"))).toEqual([]);
  await inTree(page, "undo");
  await inTree(page, "undo");
  expect(contentsOf(root)).toEqual(first);
});

test("a Tiled map that moves keeps its line endings, and undo gives back its bytes", async () => {
  const map = '<map>\r\n <tileset source="set.tsx"/>\r\n</map>\r\n';
  const { root, page, first } = await open({ ...FILES, "one.tmx": map, "set.tsx": "<tileset/>" });

  await page.movePath("one.tmx", "maps/one.tmx");
  expect(readFile(root, "maps/one.tmx")).toBe(map.replace("set.tsx", "../set.tsx"));
  await inTree(page, "undo");
  expect(contentsOf(root)).toEqual(first);
  await inTree(page, "redo");
  expect(readFile(root, "maps/one.tmx")).toContain("../set.tsx");
});

test("a change that cannot be made in one of its files is made in none", async () => {
  const { root, page } = await open();
  await page.readIndex();
  page.editText("main.ts", 'import "./code/b"; // mine');
  writeFiles(root, { "main.ts": 'import "./code/b"; // theirs' });
  const before = contentsOf(root);

  await expect(page.movePath("code/b.ts", "c.ts")).rejects.toThrow(/main\.ts/);
  expect([contentsOf(root), page.nextFileChange("undo")]).toEqual([before, undefined]);
});

test("the wad itself can be moved and deleted, and both undone", async () => {
  const { root, page, first } = await open();
  const names = () => page.useProject.getState().assets.map(({ name }) => name);

  await page.movePath("game.wad", "assets/game.wad");
  expect(names()).toEqual(["main", "hero", "#"]);
  await page.removePath("assets");
  expect(names()).toEqual([]);
  await inTree(page, "undo");
  await inTree(page, "undo");
  expect([contentsOf(root), names()]).toEqual([first, ["main", "hero", "#"]]);
});

test("a sprite that is saved in another form and then undone is written as it first was", async () => {
  const { root, page, first } = await open();
  const sprite = page.getDocument("art/hero.spr").settled;
  page.editAsset("art/hero.spr", "Hide", { ...sprite, layers: [{ name: "Ink", visible: false }] });
  await page.saveAll();
  expect(readFile(root, "art/hero.spr")).toContain("format: 1");

  await page.stepIn("art/hero.spr", "undo");
  await page.saveAll();
  expect(contentsOf(root)).toEqual(first);
});
