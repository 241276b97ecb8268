import { expect, test } from "vitest";
import { projectWithEverything, visitScreens } from "../support/screens";
import { button, openStudio } from "../support/studio";

/** Runs in the page. Gives the labels and controls that are cut off, where no scrolling brings the rest into view. */
async function cutOff() {
  const ending = document.getAnimations().filter(({ effect }) => effect.getTiming().iterations === 1);
  await Promise.allSettled([document.fonts.ready, ...ending.map(({ finished }) => finished)]);

  /** Texts of any length, which are shortened on purpose: code, excerpts, paths. */
  const UNBOUNDED = ".monaco-editor, .manual-result, .recent, textarea, option, [cmdk-label]";
  const root = document.querySelector('[role="dialog"], [role="menu"]') ?? document.body;
  const pen = document.createElement("canvas").getContext("2d");

  function isClipped(box, from) {
    let [across, down] = [true, true];
    for (let parent = from; parent && (across || down); parent = parent.parentElement) {
      const { overflowX, overflowY, position } = getComputedStyle(parent);
      const edge = parent.getBoundingClientRect();
      if (across && /hidden|clip/.test(overflowX) && (box.left < edge.left - 1 || box.right > edge.right + 1))
        return true;
      if (down && /hidden|clip/.test(overflowY) && (box.top < edge.top - 2 || box.bottom > edge.bottom + 2))
        return true;
      across &&= !/auto|scroll/.test(overflowX);
      down &&= !/auto|scroll/.test(overflowY);
      if (position === "fixed") break;
    }
    return false;
  }

  function isTooNarrow(control) {
    const style = getComputedStyle(control);
    pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    const text = control.selectedOptions?.[0]?.text ?? (control.value || control.placeholder || "");
    const room =
      control.clientWidth - Number.parseFloat(style.paddingLeft) - Number.parseFloat(style.paddingRight);
    return pen.measureText(text).width > room + 1 && text;
  }

  const found = [];
  for (const element of root.querySelectorAll("*")) {
    if (element.closest(UNBOUNDED) || !element.checkVisibility({ visibilityProperty: true })) continue;

    const name = `${element.localName}.${element.getAttribute("class") ?? element.parentElement.className}`;
    for (const node of element.childNodes) {
      if (node.nodeType !== Node.TEXT_NODE || !node.data.trim()) continue;
      const range = document.createRange();
      range.selectNode(node);
      const [text, own] = [range.getBoundingClientRect(), element.getBoundingClientRect()];
      const spills = element.matches("button") && text.width > own.width + 1;
      if (spills || isClipped(text, element)) found.push(`${name} "${node.data}"`);
    }
    if (
      element.matches("button, input, select") &&
      isClipped(element.getBoundingClientRect(), element.parentElement)
    )
      found.push(`${name} ${element.ariaLabel ?? element.textContent}`);

    const isOverfull = element.matches(".bar") && element.scrollWidth > element.clientWidth + 1;
    if (isOverfull) found.push(`${name} holds more than it has room for`);

    const text =
      element.matches('select, input:is([type="number"], :placeholder-shown)') && isTooNarrow(element);
    if (text) found.push(`${name} "${text}"`);
  }
  return found;
}

test("no label or control is cut off in a window of 1024 by 640", { timeout: 900_000 }, async () => {
  const { page } = await openStudio(projectWithEverything());
  await page.setViewportSize({ width: 1024, height: 640 });
  await page.reload();
  await button(page, "Pause").click();

  const faults = new Map();
  async function look(screen) {
    for (const fault of await page.evaluate(cutOff))
      if (!faults.has(fault)) faults.set(fault, `${screen}: ${fault}`);
  }

  await visitScreens(page, async (screen) => {
    await look(screen);
    if (screen !== "sprite" && screen !== "map") return;

    // Each tool has options of its own.
    for (const tool of await page.locator(".tool-rail button").all()) {
      await tool.click();
      await look(`${screen}, ${await tool.getAttribute("aria-label")}`);
    }
  });
  expect([...faults.values()]).toEqual([]);

  await page.addStyleTag({ content: ".welcome-actions { width: 90px; overflow: hidden }" });
  expect((await page.evaluate(cutOff)).join()).toContain("New project…");
});
