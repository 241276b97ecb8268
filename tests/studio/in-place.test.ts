// Editing in place as a user meets it. tests/live has the kinds of edit, and the session's rules.
import { expect, it } from "vitest";
import { cartSource, makeProject, writeFiles } from "../support/project";
import {
  answer,
  button,
  chooseFromMenu,
  openFile,
  openWithNoTab,
  preview,
  previewShows,
  tapInGame,
} from "../support/studio";

/** It shows the colour `count`, which each tap raises by `step`. */
function counter({ start = 0, step = 1, bias = 0, more = "" } = {}) {
  return {
    setup: `let count = ${start};`,
    update: `if (game.input.justPressed("primary")) count += ${step}; ${more}`,
    render: `screen.clear(count + ${bias});`,
  };
}

async function start(parts = counter(), files = {}) {
  const project = makeProject(parts, files);
  const { page, errors } = await openWithNoTab(project);
  const shows = (color) => previewShows(page, color);
  await shows(0);

  return {
    page,
    errors,
    shows,
    game: page.getByRole("region", { name: "Game" }),
    rewrite: (next) => writeFiles(project, { "main.ts": cartSource(counter(next)) }),
    async tapTo(color) {
      await preview(page).click({ position: { x: 20, y: 20 } });
      await tapInGame(page, "z");
      await shows(color);
    },
  };
}

it("keeps the state through typing, a crash and its mending, and says when a saved test ends differently", async () => {
  const source = `import { step } from "./step";\n${cartSource(counter({ step: "step()", more: "step();" }))}`;
  const { page, errors, game, shows, tapTo } = await start(
    {},
    { "main.ts": source, "step.ts": "const one = 1, four = 4;\nexport const step = () => one" },
  );
  await tapTo(1);
  await tapTo(2);

  await openFile(page, "step.ts");
  await page.locator(".monaco-editor").first().click();
  await page.keyboard.press("Control+End");
  await page.keyboard.type(" * fo");
  await expect.poll(() => game.getByRole("alert").textContent()).toMatch(/step\.ts:2.*fo is not defined/);
  await game.getByText("Mend the code, and the game carries on").waitFor();

  await page.keyboard.type("ur");
  await game.getByRole("alert").waitFor({ state: "detached" });
  await shows(2);
  await tapTo(6);
  expect(await page.locator(".scrubber-edit.code").count()).toBeGreaterThan(0);

  const tick = async () => Number(await page.getByRole("slider", { name: "Timeline" }).inputValue());
  await expect.poll(tick).toBeGreaterThan((await tick()) + 20);
  await chooseFromMenu(page, "Game", "Save the run as a test");
  await answer(page, "edited");
  await page.getByText(/ends differently/).waitFor();
  expect(errors).toEqual([]);
});

it("takes back what an edit did to the game", async () => {
  const { page, game, shows, rewrite, tapTo } = await start();
  await tapTo(1);
  rewrite({ more: "count = 9;" });
  await shows(9);

  await page.keyboard.press("Control+F5");
  await game.getByText("Paused").first().waitFor();
  await shows(1);
  rewrite({ bias: 2 });
  await shows(3);
  await button(page, "Run").click();
  await tapTo(4);
});

it("names a line that has already run when a replay would be slow, and replays on request", async () => {
  const slowly = "for (const end = self.performance.now() + 10; self.performance.now() < end; );";
  const { page, game, shows, rewrite, tapTo } = await start(counter({ more: slowly }));
  await tapTo(1);
  await expect
    .poll(async () => Number(await page.getByRole("slider", { name: "Timeline" }).inputValue()))
    .toBeGreaterThan(150);

  rewrite({ start: 5, bias: 1, more: slowly });
  await expect
    .poll(() => game.getByRole("status").allTextContents())
    .toContainEqual(expect.stringMatching(/Not in effect.*main\.ts:3/));
  await shows(2);
  await button(page, "Replay").click();
  await shows(7);
});

it("says when the preview has died, and starts it again at the next edit", async () => {
  const { page, game, shows, rewrite } = await start();
  // A frame whose process is gone answers nothing, and neither does this one.
  await page.frames()[1].evaluate(() => void setTimeout(() => location.replace("about:blank")));
  await game.getByText(/used up its memory/).waitFor();
  await game.getByText("Stopped", { exact: true }).waitFor();

  rewrite({ bias: 8 });
  await shows(8);
  await game.getByText("Running").waitFor();
});
