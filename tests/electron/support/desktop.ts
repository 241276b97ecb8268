// The virtual display's own keyboard, pointer and windows. What they send passes through the window
// manager and Electron's native side, as a user's does, where Playwright's goes straight to the page.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import type { Locator, Page } from "playwright-core";
import { expect, test } from "vitest";

/** A test that needs the virtual display, which only Linux has. */
export const desktopTest = test.runIf(process.platform === "linux");

export async function xdotool(...args: (string | number)[]): Promise<string> {
  return (await promisify(execFile)("xdotool", args.map(String))).stdout.trim();
}

/** Presses keys in turn, by X's names: "ctrl+shift+s", "Return", "Right". */
export async function press(...keys: string[]): Promise<void> {
  await xdotool("key", ...keys);
}

export async function type(text: string): Promise<void> {
  await xdotool("type", "--", text);
}

/** Moves the pointer to a place in an element, given as fractions of its size. */
export async function pointAt(target: Locator, across = 0.5, down = 0.5): Promise<void> {
  // A trial waits until the element stands still and nothing covers it.
  await target.hover({ trial: true });
  const box = await target.boundingBox();
  const page = await target.page().evaluate(() => ({
    left: screenX + (outerWidth - innerWidth * devicePixelRatio) / 2,
    top: screenY + (outerHeight - innerHeight * devicePixelRatio),
    scale: devicePixelRatio,
  }));
  const x = page.left + (box.x + box.width * across) * page.scale;
  const y = page.top + (box.y + box.height * down) * page.scale;
  await xdotool("mousemove", Math.round(x), Math.round(y));
}

export async function click(target: Locator, across?: number, down?: number): Promise<void> {
  await pointAt(target, across, down);
  await xdotool("click", 1);
}

/** The title of the window that has the keyboard. */
export function frontWindow(): Promise<string> {
  return xdotool("getactivewindow", "getwindowname").catch(() => "");
}

export async function windowComesForward(title: string | RegExp): Promise<void> {
  await expect.poll(frontWindow).toMatch(title);
}

/** Chooses from the page's menu bar with the pointer: a menu, any submenu, and an item. */
export async function choose(page: Page, menu: string, ...items: (string | RegExp)[]): Promise<void> {
  await click(page.getByRole("menubar").getByRole("menuitem", { name: menu }));
  for (const item of items) await click(page.getByRole("menu").last().getByText(item).first());
  await page.getByRole("menu").first().waitFor({ state: "detached" });
}

/** Clicks at the end of the code that is shown. */
export async function enterCode(page: Page): Promise<void> {
  await click(page.locator(".monaco-editor").getByText("defineCart").first());
  await page.locator(".monaco-editor.focused").waitFor();
  await press("ctrl+End");
}
