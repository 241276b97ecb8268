import { expect } from "vitest";
import { makeWallpaper } from "../support/project";
import { previewShows, tabOpens } from "../support/studio";
import { choose, click, desktopTest, enterCode, press, type, windowComesForward } from "./support/desktop";
import { aboutWindow, homeWith, launchStudio } from "./support/launch";

const X_NAMES = {
  "+": "plus",
  "-": "minus",
  ",": "comma",
  "'": "apostrophe",
  Esc: "Escape",
  PageUp: "Prior",
  PageDown: "Next",
};

/** "Ctrl+Shift+Z", as a menu shows it, in X's words. */
function xKeys(shown) {
  const names = shown.split(/\+(?=.)/).map((name) => X_NAMES[name] ?? name);
  return names.map((name) => (/^(Ctrl|Shift|Alt|[A-Z])$/.test(name) ? name.toLowerCase() : name)).join("+");
}

/** Gives a function that takes the titles of the commands that have run since it was last called. */
async function hearCommands(page) {
  await page.evaluate(() => {
    window.heard = [];
    const note = (list) =>
      heard.push(...list.getEntries().flatMap(({ name }) => name.match(/^Command: (.*)/)?.[1] ?? []));
    new PerformanceObserver(note).observe({ type: "mark" });
  });

  return async () => {
    await expect.poll(() => page.evaluate("heard.length")).toBeGreaterThan(0);
    // A second firing would come through the main process, so it has arrived once that has answered.
    await page.evaluate(() => fetch("/icon.svg").then(() => new Promise(requestAnimationFrame)));
    return page.evaluate("heard.splice(0)");
  };
}

/** A menu, a dialog and the game each hand the focus back a moment after they close. */
async function keyboardIsBack(page) {
  await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).not.toMatch(/BODY|IFRAME/);
}

/** Opens a menu with Alt and its letter, and reads its rows. */
async function readMenu(page, menu) {
  await keyboardIsBack(page);
  await press(`alt+${menu[0].toLowerCase()}`);
  await page.getByRole("menu", { name: menu }).waitFor();
  const rows = await page.locator(".menu-item").evaluateAll((items) =>
    items.map((item) => ({
      title: item.childNodes[1].textContent,
      keys: item.querySelector("kbd")?.textContent,
      isGreyed: item.hasAttribute("data-disabled"),
      checked: item.ariaChecked,
    })),
  );
  await press("Escape");
  await page.getByRole("menu").waitFor({ state: "detached" });
  await keyboardIsBack(page);
  return rows;
}

async function openSprite(options) {
  const studio = await launchStudio(makeWallpaper(), options);
  await previewShows(studio.page, 3);
  await click(studio.page.getByRole("treeitem", { name: "wall.spr" }));
  await tabOpens(studio.page, "wall.spr");
  await studio.page.getByLabel("Sprite canvas").waitFor();
  return studio;
}

async function closeDialog(page) {
  await page.getByRole("dialog").waitFor();
  await press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

/** The shell hears the first four, and the others open a window. Other tests press them. */
const TRIED_ELSEWHERE = ["Ctrl+Q", "Ctrl+Shift+W", "Ctrl+Shift+I", "F11", "Ctrl+O", "Ctrl+F11"];

/** These leave the sprite's editor, and its shortcuts with it. */
const LAST = ["Alt+PageDown", "Alt+PageUp", "Ctrl+W"];

/** Keys that must come first, for a greyed shortcut to have something to do. */
const BEFORE = {
  "Ctrl+Shift+S": ["ctrl+a", "Delete"],
  Delete: ["ctrl+a"],
  "Ctrl+D": ["ctrl+a"],
  "Ctrl+F6": ["shift+F10"],
};

desktopTest("every shortcut in every menu runs its command exactly once", async () => {
  const { page, errors } = await openSprite();
  const shortcuts = [];
  for (const menu of ["File", "Edit", "View", "Help", "Game"]) {
    const rows = await readMenu(page, menu);
    shortcuts.push(
      ...rows.filter(({ keys }) => keys && !TRIED_ELSEWHERE.includes(keys)).map((row) => ({ ...row, menu })),
    );
  }
  const heard = await hearCommands(page);
  const greyed = [];

  for (const { menu, keys } of shortcuts.sort(
    (one, other) => LAST.indexOf(one.keys) - LAST.indexOf(other.keys),
  )) {
    for (const key of BEFORE[keys] ?? []) await press(key).then(heard);
    const { title, isGreyed } = (await readMenu(page, menu)).find((row) => row.keys === keys);
    expect(await heard()).toEqual([`${menu} menu`]);
    if (isGreyed) {
      greyed.push(keys);
      continue;
    }

    await press(xKeys(keys));
    expect({ keys, ran: await heard() }).toEqual({ keys, ran: [title] });
    if (title.endsWith("…")) await closeDialog(page);
    if (LAST.includes(keys)) await page.locator(".monaco-editor.focused, .canvas:focus").waitFor();
    if (keys === "F1") await page.locator("input:focus").waitFor();
    if (keys === "Ctrl+B") await press("ctrl+b").then(heard);
    if (["F5", "Shift+F11", "Ctrl+F6"].includes(keys)) await press("shift+F5").then(heard);
  }

  expect(shortcuts.length).toBeGreaterThan(40);
  // There has been no change to the files to undo or redo, and no edit to the code to take back.
  expect(greyed).toEqual(["Ctrl+Z", "Ctrl+Shift+Z", "Ctrl+F5"]);
  expect(errors).toEqual([]);
});

desktopTest("the window's own commands work, and their keys do so even in the game", async () => {
  const { app, page } = await openSprite();
  const isFullScreen = () => aboutWindow(app, (window) => window.isFullScreen());
  const hasTools = () => aboutWindow(app, (window) => window.webContents.isDevToolsOpened());

  await choose(page, "File", "Autosave");
  expect(await readMenu(page, "File")).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ title: "Autosave", checked: "true" }),
      expect.objectContaining({ title: "Revert to saved", isGreyed: true }),
    ]),
  );

  await choose(page, "Help", "About Tortuga Studio");
  const versions = await app.evaluate(({ app }) => [app.getVersion(), process.versions.electron]);
  await page.getByRole("dialog").getByText(`Version ${versions[0]}`).waitFor();
  await page.getByRole("dialog").getByText(`Electron ${versions[1]}`).waitFor();
  await closeDialog(page);

  await press("ctrl+o");
  await windowComesForward("Open project");
  await press("Escape");
  await windowComesForward("Tortuga Studio");

  await press("F5");
  await page.getByText("The game has the keyboard").waitFor();
  await press("F11");
  await expect.poll(isFullScreen).toBe(true);
  await press("F11");
  await expect.poll(isFullScreen).toBe(false);
  await press("ctrl+shift+i");
  await windowComesForward("Developer Tools");
  expect(await hasTools()).toBe(true);
});

desktopTest("the system's menus are ticked and greyed, and their keys fire once", async () => {
  const { app, page } = await launchStudio(undefined, { home: homeWith({ systemTitleBar: true }) });
  await app.evaluate(({ BrowserWindow }) => {
    const { setMenu } = BrowserWindow.prototype;
    BrowserWindow.prototype.setMenu = function (menu) {
      globalThis.shownMenu = menu;
      setMenu.call(this, menu);
    };
  });
  const stateOf = (id) => () =>
    app.evaluate((_, id) => {
      const item = globalThis.shownMenu?.getMenuItemById(id);
      return item && { enabled: item.enabled, checked: item.checked };
    }, id);

  await click(page.getByRole("button", { name: /^Blank/ }));
  await page.locator(".monaco-editor").first().waitFor();
  expect(await page.getByRole("menubar").count()).toBe(0);
  await expect.poll(stateOf("theme.dark")).toEqual({ enabled: true, checked: true });
  await expect.poll(stateOf("game.reload.in-place")).toEqual({ enabled: true, checked: true });
  await expect.poll(stateOf("file.saveAll")).toEqual({ enabled: false, checked: false });

  const heard = await hearCommands(page);
  await enterCode(page);
  await type(";");
  await expect.poll(stateOf("file.saveAll")).toEqual({ enabled: true, checked: false });
  for (const [keys, title] of [
    ["ctrl+s", "Save"],
    ["F6", "Pause"],
    ["ctrl+r", "Restart"],
  ]) {
    await press(keys);
    expect(await heard()).toEqual([title]);
  }

  // Choosing the theme that is ticked must leave it ticked.
  const chooseNatively = (id) =>
    app.evaluate((_, id) => globalThis.shownMenu.getMenuItemById(id).click(), id);
  await chooseNatively("theme.dark");
  expect(await heard()).toEqual(["Dark theme"]);
  expect(await stateOf("theme.dark")()).toEqual({ enabled: true, checked: true });
  await chooseNatively("theme.light");
  await expect.poll(stateOf("theme.light")).toEqual({ enabled: true, checked: true });
  await expect.poll(stateOf("theme.dark")).toEqual({ enabled: true, checked: false });
});
