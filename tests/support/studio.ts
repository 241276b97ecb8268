// The studio in browser mode, driven in Chromium.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Browser, Locator, Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../../build/find-chromium";
import { type CommandOptions, startCommand } from "./command";
import { readPng } from "./picture";
import { type Files, writeFiles } from "./project";

export interface StudioWindow {
  page: Page;
  /** What the page's console reported as errors, and its uncaught exceptions. */
  errors: string[];
}

export interface Studio extends StudioWindow {
  url: string;
  host: ChildProcess;
  /** Kills the host and closes the page, with no chance for either to tidy up. */
  close(): Promise<void>;
}

let browser: Promise<Browser> | undefined;

afterAll(async () => (await browser)?.close());

/** A window of its own on any address. It is closed when the test ends. */
export async function openWindow(url: string): Promise<StudioWindow> {
  browser ??= launchChromium();
  const context = await (await browser).newContext({ viewport: { width: 1440, height: 900 } });
  onTestFinished(() => context.close());

  const page = await context.newPage();
  const errors: string[] = [];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(url);
  return { page, errors };
}

/** Runs `tortuga` on a project's folder, or with other arguments, and gives the address that it prints. */
export async function serveStudio(
  project: string | string[],
  options?: CommandOptions,
  port = 0,
): Promise<{ host: ChildProcess; url: string }> {
  const host = startCommand([project, "--browser", "--no-open", "--port", port].flat(), options);
  let complaint = "";
  host.stderr.on("data", (chunk) => {
    complaint += chunk;
  });

  const [url] = await Promise.race([once(createInterface(host.stdout), "line"), once(host, "close")]);
  if (typeof url !== "string") throw new Error(`The studio did not start:\n${complaint}`);
  return { host, url };
}

/** As `serveStudio`, and opens that address. */
export async function openStudio(project: string | string[], options?: CommandOptions): Promise<Studio> {
  const { host, url } = await serveStudio(project, options);
  const window = await openWindow(url);
  async function close(): Promise<void> {
    if (host.kill("SIGKILL")) await once(host, "close");
    await window.page.context().close();
  }
  return { ...window, url, host, close };
}

/** As a user left it who had closed every tab, which spares a test of another editor the seconds that Monaco takes. */
export function openWithNoTab(project: string, options?: CommandOptions): Promise<Studio> {
  writeFiles(project, { ".tortuga/state/tabs.json": JSON.stringify({ format: 1, value: { tabs: [] } }) });
  return openStudio(project, options);
}

export function preview(page: Page): Locator {
  return page.locator('iframe[title="Preview"]');
}

export function openFile(page: Page, name: string): Promise<void> {
  return page.getByRole("treeitem", { name, exact: true }).click();
}

/** Opens a file by its path, which need not be in sight in the tree. */
export async function goToFile(page: Page, file: string): Promise<void> {
  await page.keyboard.press("Control+p");
  await page.getByPlaceholder("Find a file").fill(path.posix.basename(file));
  await page.locator(`[cmdk-item][data-value="file:${file}"]`).click();
  await tabOpens(page, path.posix.basename(file));
}

export function button(page: Page, name: string | RegExp): Locator {
  return page.getByRole("button", { name, exact: true });
}

/** Chooses an item from the menu bar. */
export async function chooseFromMenu(page: Page, menu: string, item: string): Promise<void> {
  await page.getByRole("menubar").getByRole("menuitem", { name: menu }).click();
  await page.getByRole("menu").getByText(item).first().click();
}

/** Waits until the middle of the game shows a colour of the default palette. */
export async function previewShows(page: Page, color: number): Promise<void> {
  async function middle(): Promise<number> {
    const picture = readPng(await preview(page).screenshot());
    return picture.index(picture.width >> 1, picture.height >> 1);
  }
  await expect.poll(middle).toBe(color);
}

/** Taps a key once the game has the keyboard. However short the tap, the game sees it for one tick. */
export async function tapInGame(page: Page, key: string): Promise<void> {
  await page.getByText("The game has the keyboard").waitFor();
  await page.keyboard.press(key);
}

/** The studio opens a new file only when the whole change that makes it is on disk. */
export function tabOpens(page: Page, name: string): Promise<void> {
  return page.getByRole("tab", { name, selected: true }).waitFor();
}

/** Waits until a file of the studio's journal of unsaved edits holds the text. */
export async function journaled(project: string, text: string): Promise<void> {
  const folder = path.join(project, ".tortuga/journal");
  const records = (): string =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".json"))
      .map((name) => readFileSync(path.join(folder, name), "utf8"))
      .join();
  await expect.poll(records).toContain(text);
}

/** Saves everything with the keyboard, and waits until it is on disk. */
export async function saveAll(page: Page): Promise<void> {
  await button(page, /unsaved file/).waitFor();
  await page.keyboard.press("Control+Shift+s");
  await page.getByText("All saved").waitFor();
}

/** Fills the open dialog's first text box, and answers it. */
export async function answer(page: Page, text: string): Promise<void> {
  await page.getByRole("dialog").getByRole("textbox").first().fill(text);
  await page.keyboard.press("Enter");
  await page.getByRole("dialog").waitFor({ state: "detached" });
}

/** Drops files on the window, as from a file manager. */
export async function dropFiles(page: Page, files: Files): Promise<void> {
  const contents = Object.entries(files).map(([name, content]) => ({
    name,
    bytes: [...Buffer.from(content)],
  }));
  const dataTransfer = await page.evaluateHandle((dropped) => {
    const transfer = new DataTransfer();
    for (const { name, bytes } of dropped) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, contents);
  await page.getByRole("tree").dispatchEvent("drop", { dataTransfer });
}
