import { readdirSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { colorsIn } from "../support/picture";
import { button, openWindow, preview } from "../support/studio";
import { click, desktopTest, enterCode, press, type } from "./support/desktop";
import { aboutWindow, launchStudio } from "./support/launch";

const MAGENTA = "255,0,255";

desktopTest(
  "a newcomer goes from the first start to an exported game, with real keys and clicks",
  async () => {
    const { app, page, home, errors } = await launchStudio();
    const game = preview(page);
    const file = (name) => page.getByRole("treeitem", { name, exact: true });
    const isAudible = () => aboutWindow(app, (window) => window.webContents.isCurrentlyAudible());

    // A personal copy of the platformer runs, and is heard once it is played.
    await expect.poll(async () => (await colorsIn(game)).size).toBeGreaterThan(8);
    await press("F5");
    await page.getByText("The game has the keyboard").waitFor();
    await expect.poll(isAudible).toBe(true);
    await press("F6");
    await expect.poll(isAudible).toBe(false);
    await press("F6");

    await enterCode(page);
    await type('console.log("my first change");');
    await page.getByRole("log").getByText("my first change").first().waitFor();

    await click(file("main.palette"));
    await click(button(page, "Add a colour"));
    await click(page.getByLabel("Hex colour"));
    await press("ctrl+a");
    await type("ff00ff");
    await press("Return");
    await click(file("turtle.spr"));
    await page.getByLabel("Sprite canvas").waitFor();
    await click(page.getByRole("button", { name: /^Color \d+$/ }).last());
    await press("g");
    await click(page.getByLabel("Sprite canvas"));
    await expect.poll(async () => (await colorsIn(game)).has(MAGENTA)).toBe(true);

    await press("ctrl+e");
    await click(page.getByRole("dialog").getByRole("button", { name: "Export" }));
    await page.getByText(/^Exported /).waitFor();
    expect(errors).toEqual([]);

    const html = readdirSync(home, { recursive: true }).find((name) => name.endsWith(".html"));
    const exported = await openWindow("about:blank");
    const logged = exported.page.waitForEvent("console");
    await exported.page.goto(pathToFileURL(path.join(home, html)).href);
    expect((await logged).text()).toBe("my first change");
    await expect.poll(async () => (await colorsIn(exported.page)).has(MAGENTA)).toBe(true);
  },
);
