import { expect } from "vitest";
import { cartSource, makeProject, writeFiles } from "../support/project";
import { button, preview, previewShows } from "../support/studio";
import { click, desktopTest, press, windowComesForward } from "./support/desktop";
import { launchStudio } from "./support/launch";

/** Colour 1 at first, and `color` once Z has been pressed, which a new run would forget. */
function door(color: number) {
  return {
    setup: "let isOpen = false;",
    update: 'if (game.input.justPressed("primary")) isOpen = true;',
    render: `screen.clear(isOpen ? ${color} : 1);`,
  };
}

desktopTest(
  "the game pops out to a locked-down window, and plays on while the studio is minimised",
  async () => {
    const project = makeProject(door(3), { "game.wad": "format: 1\ngame:\n  title: Door\n" });
    const { app, page, errors } = await launchStudio(project);
    const studio = await app.browserWindow(page);
    const windowCount = () => app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length);

    async function popOut() {
      const [popup] = await Promise.all([app.waitForEvent("window"), press("ctrl+F11")]);
      await popup.getByText("The game has the keyboard").waitFor();
      await windowComesForward(/^Door$/);
      return popup;
    }

    await previewShows(page, 1);
    let popup = await popOut();
    await press("z");
    await previewShows(popup, 3);

    const window = await app.browserWindow(popup);
    expect(await window.evaluate((own) => own.isMenuBarVisible())).toBe(false);
    expect(await window.evaluate((own) => own.webContents.getLastWebPreferences())).toMatchObject({
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
    });
    expect(await popup.evaluate("[typeof tortugaShell, open('/game-window.html')]")).toEqual([
      "undefined",
      null,
    ]);
    expect(await page.evaluate("[open('/'), open('/preview.html'), open()]")).toEqual([null, null, null]);

    await studio.evaluate((own) => own.minimize());
    await expect.poll(() => studio.evaluate((own) => own.isMinimized())).toBe(true);
    writeFiles(project, { "main.ts": cartSource(door(5)) });
    await previewShows(popup, 5);

    // The palette opens in the studio, which comes forward for it, and F5 goes back to the game.
    await press("ctrl+k");
    await expect.poll(() => studio.evaluate((own) => own.isFocused())).toBe(true);
    await page.getByRole("dialog").waitFor();
    await press("Escape");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await press("F5");
    await windowComesForward(/^Door$/);

    await window.evaluate((own) => own.close());
    await preview(page).waitFor();
    await previewShows(page, 5);

    await click(button(page, "Fill the window with the game"));
    await button(page, "Back to the editors").waitFor();
    popup = await popOut();
    await page.reload();
    await expect.poll(windowCount).toBe(1);

    await previewShows(page, 1);
    await click(preview(page));
    await popOut();
    expect(errors).toEqual([]);
    await Promise.all([
      app.waitForEvent("close"),
      studio.evaluate((own) => void setTimeout(() => own.close())),
    ]);
  },
);
