import { source } from "axe-core";
import { expect, test } from "vitest";
import { projectWithEverything, visitScreens } from "../support/screens";
import { button, chooseFromMenu, openStudio } from "../support/studio";

/** Runs in the page, once what fades in has done so. What is behind a dialog or a menu has been scanned before. */
async function seriousFaults(options) {
  const ending = document.getAnimations().filter(({ effect }) => effect.getTiming().iterations === 1);
  await Promise.allSettled(ending.map(({ finished }) => finished));

  const { violations } = await axe.run(document.querySelector('[role="dialog"], [role="menu"]') ?? document, {
    iframes: false,
    resultTypes: ["violations"],
    ...options,
  });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
    );
}

/** Only colours differ between the themes. */
const SCANS = { dark: {}, light: { runOnly: ["color-contrast"] } };

test("no screen has a serious fault by axe in either theme, or logs an error", {
  timeout: 900_000,
}, async () => {
  const { page, errors } = await openStudio(projectWithEverything());
  await chooseFromMenu(page, "View", "Follow the system's theme");
  await button(page, "Pause").click();

  const faults = [];
  await visitScreens(page, async (name) => {
    if (await page.evaluate("!globalThis.axe")) await page.evaluate(source);
    for (const [colorScheme, options] of Object.entries(SCANS)) {
      await page.emulateMedia({ colorScheme });
      await page.locator(`html[data-theme="${colorScheme}"]`).waitFor();
      for (const fault of await page.evaluate(seriousFaults, options))
        faults.push(`${name}, ${colorScheme}, ${fault}`);
    }
  });
  expect(faults).toEqual([]);
  expect(errors).toEqual([]);
});
