// An export on phones and tablets, held both ways.
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { launchChromium } from "../build/find-chromium";
import { tortuga } from "./support/command";
import { makeProject } from "./support/project";

const browser = await launchChromium();
afterAll(() => browser.close());

/** The screen, its unsafe edges, and the least width of a 320×240 picture on it. */
const SCREENS = [
  [390, 844, { top: 47, bottom: 34 }, 390],
  [844, 390, { left: 47, right: 47, bottom: 21 }, 492],
  [320, 568, {}, 320],
  [568, 320, {}, 312],
  [360, 740, {}, 360],
  [915, 412, { left: 32 }, 549],
  [820, 1180, { top: 24, bottom: 20 }, 820],
  [1180, 820, { top: 24, bottom: 20 }, 864],
  [300, 200, {}, 140],
];

function measure() {
  const [picture, ...controls] = [...document.querySelectorAll("canvas, [role=button], button")].map(
    (element) => element.getBoundingClientRect().toJSON(),
  );
  return { picture, controls };
}

const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;

test("as a device turns, the picture is large, no control covers it, and all is in the safe area", async () => {
  const project = makeProject({ update: 'window.game = game; game.input.pressed("left");' });
  await tortuga(["export", project, "--out", `${project}/game.html`]);
  const page = await browser.newPage({ hasTouch: true, isMobile: true, deviceScaleFactor: 2 });
  const device = await page.context().newCDPSession(page);
  await page.goto(pathToFileURL(`${project}/game.html`).href);

  for (const [width, height, edges, leastWidth] of SCREENS) {
    const insets = { top: 0, right: 0, bottom: 0, left: 0, ...edges };
    await page.setViewportSize({ width, height });
    await device.send("Emulation.setSafeAreaInsetsOverride", { insets });

    const isUnsafe = ({ left, top, right, bottom }) =>
      Math.min(
        left - insets.left,
        top - insets.top,
        width - insets.right - right,
        height - insets.bottom - bottom,
      ) < -0.5;
    const faults = async () => {
      const { picture, controls } = await page.evaluate(measure);
      return {
        shown: controls.filter((control) => control.width > 0).length,
        covering: controls.filter((control) => overlap(control, picture)),
        unsafe: [picture, ...controls].filter(isUnsafe),
        isLarge: picture.width > leastWidth - 1,
      };
    };
    await expect
      .poll(faults, { message: `${width}×${height}` })
      .toEqual({ shown: 6, covering: [], unsafe: [], isLarge: true });
  }

  await page.evaluate("game.touchControls = false");
  await expect.poll(async () => Math.round((await page.evaluate(measure)).picture.height)).toBe(200);
});
