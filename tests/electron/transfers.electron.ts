import path from "node:path";
import { expect, test } from "vitest";
import { makeWallpaper, readFile } from "../support/project";
import { preview, previewShows, tabOpens } from "../support/studio";
import { choose, click, desktopTest, enterCode, press, type } from "./support/desktop";
import { launchStudio } from "./support/launch";
import { userFolder } from "./support/unprivileged";

desktopTest(
  "text passes through the system's clipboard, once for each paste, and pixels go from sprite to sprite",
  async () => {
    const project = makeWallpaper({ "other.spr": `idle:\n    - ${"7".repeat(64)}\n` });
    const { app, page, errors } = await launchStudio(project);
    const clipboard = () => app.evaluate(({ clipboard }) => clipboard.readText());
    const code = page.locator(".monaco-editor .view-lines");

    await app.evaluate(({ clipboard }) => clipboard.writeText("/*é*/"));
    await enterCode(page);
    await press("ctrl+v");
    await code.getByText("/*é*/").waitFor();
    await choose(page, "Edit", "Paste");
    await code.getByText("/*é*//*é*/").waitFor();
    await press("shift+Home", "ctrl+x");
    await expect.poll(clipboard).toBe("/*é*//*é*/");
    await press("ctrl+z", "ctrl+s");
    await expect.poll(() => readFile(project, "main.ts")).toMatch(/;\n\/\*é\*\/\/\*é\*\/$/);

    await press("ctrl+p");
    await page.getByRole("dialog").getByRole("combobox").waitFor();
    await type("other");
    await press("ctrl+a", "ctrl+c");
    await expect.poll(clipboard).toBe("other");
    await press("Return");

    await tabOpens(page, "other.spr");
    await page.getByLabel("Sprite canvas").waitFor();
    await press("ctrl+a", "ctrl+c");
    await click(page.getByRole("treeitem", { name: "wall.spr" }));
    await tabOpens(page, "wall.spr");
    await press("ctrl+v", "Return");
    await previewShows(page, 7);
    expect(errors).toEqual([]);
  },
);

test("a file dropped from the system joins the project, and never replaces the page", async () => {
  const project = makeWallpaper();
  const outside = userFolder({
    "crab.spr": `idle:\n    - ${"5".repeat(64)}\n`,
    "page.html": "<h1>Elsewhere</h1>",
  });
  const { page } = await launchStudio(project);
  const session = await page.context().newCDPSession(page);
  const address = page.url();

  async function drop(name, target) {
    const { x, y, width, height } = await target.boundingBox();
    const data = { items: [], files: [path.join(outside, name)], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", { type, x: x + width / 2, y: y + height / 2, data });
  }

  await previewShows(page, 3);
  await drop("page.html", preview(page));
  await drop("crab.spr", page.getByRole("tree"));
  await tabOpens(page, "crab.spr");
  expect(readFile(project, "game.wad")).toContain("crab.spr");
  expect(page.url()).toBe(address);
  await previewShows(page, 3);
});
