// An exported Linux game. Its fuses shut out Playwright's Electron driver, so it is watched as a browser.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { chromium, type Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { readPng } from "../../support/picture";
import { startAsUser, userEnvironment } from "./unprivileged";

/**
 * Runs what follows where no user namespace can be made, as on Ubuntu 24.04. The kernel allows
 * none inside one whose user has no identity.
 */
export const WITHOUT_NAMESPACES = ["unshare", "--user"];

/** `command` is the program, and then its arguments. */
export async function launchGame([program, ...args]: string[], home: string, env = {}) {
  const flags = ["--remote-debugging-port=0", "--force-color-profile=srgb"];
  const child = startAsUser(program, [...args, ...flags], { ...userEnvironment(home), ...env });
  const ended = once(child, "exit");

  const said: string[] = [];
  const address = await new Promise<string>((resolve, reject) => {
    createInterface(child.stderr).on("line", (line) => {
      said.push(line);
      if (line.startsWith("DevTools listening on")) resolve(line.split(" ").at(-1));
    });
    child.on("close", () => reject(new Error(`The game ended at once:\n${said.join("\n")}`)));
  });

  const browser = await chromium.connectOverCDP(address);
  onTestFinished(() => browser.close());
  const [context] = browser.contexts();
  return { page: context.pages()[0] ?? (await context.waitForEvent("page")), ended, said };
}

export async function gameShows(page: Page, color: number): Promise<void> {
  async function middle(): Promise<number> {
    const picture = readPng(await page.screenshot());
    return picture.index(picture.width >> 1, picture.height >> 1);
  }
  await expect.poll(middle).toBe(color);
}

/** Asks the kernel: a sandboxed page's process is in a namespace of its own, where it has a second id. */
export async function isSandboxed(page: Page): Promise<boolean> {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const [main, renderer] = ["browser", "renderer"].map((kind) => {
    const { id } = processInfo.find(({ type }) => type === kind);
    return readFileSync(`/proc/${id}/status`, "utf8")
      .match(/^NSpid:.*/m)[0]
      .split("\t").length;
  });
  return renderer > main;
}
