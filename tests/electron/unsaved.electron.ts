import { expect } from "vitest";
import { makeProject, readFile } from "../support/project";
import { journaled } from "../support/studio";
import { desktopTest, enterCode, press, type, windowComesForward } from "./support/desktop";
import { aboutWindow, launchStudio } from "./support/launch";

desktopTest("an edit typed just before the window closes is back at the next start", async () => {
  const project = makeProject();
  const { page, home, ended } = await launchStudio(project);

  await enterCode(page);
  await type("// last words");
  await press("alt+F4");
  await ended;
  expect(readFile(project, "main.ts")).not.toContain("last words");

  const again = await launchStudio(project, { home });
  await again.page.locator(".monaco-editor").getByText("last words").waitFor();
  await press("ctrl+s");
  await expect.poll(() => readFile(project, "main.ts")).toContain("// last words");
});

desktopTest("a page that crashes is reopened with its unsaved edits", async () => {
  const project = makeProject();
  const { app, page } = await launchStudio(project);

  await enterCode(page);
  await type("// survivor");
  await journaled(project, "survivor");
  await aboutWindow(app, (window) => process.kill(window.webContents.getOSProcessId(), "SIGKILL"));

  await windowComesForward(/^Tortuga Studio has crashed/);
  await press("Return");
  // Playwright has given this page up, so the shell reads it.
  const shown = () =>
    aboutWindow(
      app,
      ({ webContents }) =>
        !webContents.isCrashed() &&
        !webContents.isLoading() &&
        webContents.executeJavaScript("document.body.innerText"),
    );
  await expect.poll(shown).toContain("survivor");
  await press("ctrl+s");
  await expect.poll(() => readFile(project, "main.ts")).toContain("// survivor");
});
