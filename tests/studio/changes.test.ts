import { cpSync } from "node:fs";
import { expect, it } from "vitest";
import { runCommand } from "../support/command";
import { contentsOf } from "../support/host";
import { cartSource, makeFolder, makeProject, readFile } from "../support/project";
import {
  answer,
  button,
  openFile,
  openStudio,
  openWithNoTab,
  previewShows,
  tabOpens,
} from "../support/studio";

async function chooseInTree(page, file, item) {
  await page.getByRole("treeitem", { name: file }).click({ button: "right" });
  await page.getByRole("menuitem", { name: item }).click();
}

it("renames the platformer's coin wherever it is meant, so that the game plays the same", async () => {
  const project = makeFolder();
  cpSync("examples/platformer", project, { recursive: true });
  const first = contentsOf(project);
  const { page, errors } = await openWithNoTab(project);

  await page.getByRole("tree").waitFor();
  await page.keyboard.press("Control+p");
  await page.getByRole("dialog").getByRole("combobox").fill("coin.spr");
  await page.keyboard.press("Enter");
  await tabOpens(page, "coin.spr");
  await chooseInTree(page, "coin.spr", "Change name in code…");
  const uses = page.getByRole("list", { name: "Possible uses" });
  expect(
    await uses
      .getByRole("checkbox", { name: /play\("coin"/ })
      .first()
      .isChecked(),
  ).toBe(false);
  expect(await uses.getByRole("checkbox", { name: /shore\.map/ }).isChecked()).toBe(true);
  await answer(page, "pearl");

  const renamed = makeFolder();
  cpSync(project, renamed, { recursive: true, filter: (file) => !file.includes(".tortuga") });
  await page.getByRole("status").getByRole("button", { name: "Undo" }).click();
  await expect.poll(() => contentsOf(project)).toEqual(first);
  expect(errors).toEqual([]);

  await page.close();
  expect(readFile(renamed, "assets/levels/shore.map")).toContain("type: pearl");
  expect(await runCommand(["test", renamed])).toMatchObject({ status: 0 });
});

it("shows what uses a tile before deleting it, lists what then leads nowhere, and undoes it from the tree", async () => {
  const project = makeProject(
    { render: 'screen.clear(1); screen.drawMap(game.assets.map("level"));' },
    {
      "game.wad": "tiles:\n  '#': ground.tile\nbackgrounds:\n  level: level.map\n",
      "ground.tile": "4".repeat(64),
      "level.map": `${"#".repeat(40)}\n`.repeat(30),
    },
  );
  const { page } = await openWithNoTab(project);
  await previewShows(page, 4);

  await chooseInTree(page, "ground.tile", "Delete…");
  await page.getByRole("list", { name: "Uses" }).getByText("1200 cells").waitFor();
  await button(page, "Delete").click();
  await previewShows(page, 1);
  await page.getByRole("tab", { name: /^Problems/ }).click();
  await page
    .getByRole("list", { name: "Problems" })
    .getByText(/"#" is in 1200 cells/)
    .waitFor();
  expect((await runCommand(["check", project])).stderr).toMatch(/level\.map.*"#" is in 1200 cells/);

  await page.getByRole("tree").focus();
  await page.keyboard.press("Control+z");
  await previewShows(page, 4);
  await page.getByText("No problems").waitFor();
});

it("undoes and redoes a symbol's rename in all of its files, between each file's own steps", async () => {
  const main = `import { WHITE } from "./colors";\n${cartSource({ render: "screen.clear(WHITE);" })}`;
  const project = makeProject({}, { "main.ts": main, "colors.ts": "export const WHITE = 7;\n" });
  const { page, errors } = await openStudio(project);
  const code = page.locator(".monaco-editor .view-lines");
  const lines = async () => (await code.innerText()).replaceAll("\u00a0", " ");

  async function rename(name) {
    await page.keyboard.press("F2");
    await page.locator(".rename-input").fill(name);
    await page.keyboard.press("Enter");
  }

  await openFile(page, "colors.ts");
  await code.getByText("export").first().waitFor();
  await expect.poll(lines).toContain("const WHITE");
  await code.getByText("WHITE").click();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText("//before");
  await code.getByText("WHITE").click();
  await rename("pure white");
  await page
    .getByText(/cannot be a name/)
    .first()
    .waitFor();
  await rename("SNOW");
  await button(page, "2 unsaved files").waitFor();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText("after");

  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await button(page, "1 unsaved file").waitFor();
  await page.keyboard.press("Control+z");
  await page.getByText("All saved").waitFor();

  await page.keyboard.press("Control+y");
  await page.keyboard.press("Control+y");
  await button(page, "2 unsaved files").waitFor();
  await page.keyboard.press("Control+y");
  await expect.poll(lines).toMatch(/SNOW.*beforeafter/s);

  // From the other file, what was typed since is in the way.
  await openFile(page, "main.ts");
  await code.getByText("defineCart").first().click();
  await page.keyboard.press("Control+z");
  await page.getByRole("dialog").getByText("your edits to colors.ts").waitFor();
  await button(page, "Undo all of it").click();
  await button(page, "1 unsaved file").waitFor();
  await expect.poll(lines).toContain("{ WHITE }");
  await previewShows(page, 7);
  expect(errors).toEqual([]);
});
