// The studio in browser mode, driven through WebDriver.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { By, until, type WebDriver, type WebElement } from "selenium-webdriver";
import { expect, onTestFinished } from "vitest";
import { type CommandOptions, startCommand } from "../../support/command";
import { readPng } from "../../support/picture";

const PATIENCE_MILLISECONDS = 60_000;

export const PREVIEW = 'iframe[title="Preview"]';

export class StudioPage {
  constructor(private readonly browser: WebDriver) {}

  async open(project: string, options?: CommandOptions, port = "0"): Promise<ChildProcess> {
    const host = startCommand([project, "--browser", "--no-open", "--port", port], options);
    const [url] = await Promise.race([once(createInterface(host.stdout), "line"), once(host, "close")]);
    if (typeof url !== "string") throw new Error("The studio did not start.");

    onTestFinished(() => this.browser.get("about:blank"));
    await this.browser.get(url);
    return host;
  }

  find(selector: string | By): Promise<WebElement> {
    const locator = typeof selector === "string" ? By.css(selector) : selector;
    return this.browser.wait(until.elementLocated(locator), PATIENCE_MILLISECONDS);
  }

  async click(selector: string | By): Promise<void> {
    await this.browser
      .actions()
      .move({ origin: await this.find(selector), duration: 0 })
      .press()
      .release()
      .perform();
  }

  openFile(name: string): Promise<void> {
    return this.click(By.xpath(`//*[@role="treeitem"][normalize-space()="${name}"]`));
  }

  type(...keys: string[]): Promise<void> {
    return this.browser
      .actions()
      .sendKeys(...keys)
      .perform();
  }

  /** Taps a key while a modifier is held. */
  chord(modifier: string, key: string): Promise<void> {
    return this.browser.actions().keyDown(modifier).sendKeys(key).keyUp(modifier).perform();
  }

  /** The text of all that matches. */
  text(selector = "body"): Promise<string> {
    const read = (wanted) =>
      [...document.querySelectorAll(wanted)].map(({ textContent }) => textContent).join("\n");
    return this.browser.executeScript(read, selector);
  }

  /** Waits until the middle of the game shows a colour of the default palette. */
  async previewShows(color: number): Promise<void> {
    const middle = async (): Promise<number> => {
      // WebKit's picture of a frame alone is black.
      const { x, y, width, height } = await (await this.find(PREVIEW)).getRect();
      const picture = readPng(Buffer.from(await this.browser.takeScreenshot(), "base64"));
      return picture.index(Math.round(x + width / 2), Math.round(y + height / 2));
    };
    await expect.poll(middle).toBe(color);
  }
}
