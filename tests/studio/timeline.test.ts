import { existsSync, readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import path from "node:path";
import { expect, it } from "vitest";
import { runCommand, tortuga } from "../support/command";
import { readPng } from "../support/picture";
import { cartSource, makeProject, writeFiles } from "../support/project";
import { button, chooseFromMenu, openWithNoTab, preview, previewShows, tapInGame } from "../support/studio";

/** Colour 1 at first, `color` once Z has been pressed, and 12 once X has. */
function door(color = 3, more = "") {
  return {
    setup: `const state = game.keep("state", () => ({ pressed: "" })); game.watch("pressed", () => state.pressed || "nothing");`,
    update: `for (const name of ["primary", "secondary"] as const) if (game.input.justPressed(name)) state.pressed = name; ${more}`,
    render: `screen.clear({ primary: ${color}, secondary: 12 }[state.pressed] ?? 1);`,
  };
}

async function start(parts = door()) {
  const project = makeProject(parts);
  const { page, errors } = await openWithNoTab(project);
  const timeline = page.getByRole("slider", { name: "Timeline" });
  const tick = async () => Number(await timeline.inputValue());

  return {
    project,
    page,
    errors,
    timeline,
    tick,
    shows: (color) => previewShows(page, color),
    rewrite: (next) => writeFiles(project, { "main.ts": cartSource(next) }),
    async press(key) {
      await preview(page).click();
      await tapInGame(page, key);
    },
    /** The timeline lags behind a game that plays. Once it has shown a step back and on, it stands at the last tick. */
    async pause() {
      await button(page, "Pause").click();
      await button(page, "Step one tick back").click();
      await button(page, "Take over").waitFor();
      await button(page, "Step one tick on").click();
      await button(page, "Take over").waitFor({ state: "detached" });
    },
  };
}

it("scrubs with the mouse, steps, and takes over into another future", async () => {
  const { page, errors, timeline, tick, shows, press, pause } = await start();
  await shows(1);
  await expect.poll(tick).toBeGreaterThan(10);
  await press("z");
  await shows(3);
  await pause();
  const end = await tick();

  const bar = await timeline.boundingBox();
  await page.mouse.move(bar.x + bar.width - 6, bar.y + 10);
  await page.mouse.down();
  await page.mouse.move(bar.x, bar.y + 10, { steps: 8 });
  await page.mouse.up();
  await shows(1);

  for (const name of ["on", "on", "back"]) await button(page, `Step one tick ${name}`).click();
  await expect.poll(tick).toBe(1);
  await timeline.fill(String(end));
  await shows(3);

  await timeline.fill("2");
  await button(page, "Take over").click();
  await expect.poll(tick).toBeGreaterThan(end);
  await shows(1);
  await tapInGame(page, "x");
  await shows(12);
  expect(errors).toEqual([]);
});

it("loops a stretch, and shows it again with each edit", async () => {
  const { page, timeline, tick, shows, press, pause, rewrite } = await start();
  await shows(1);
  await press("z");
  await shows(3);
  await expect.poll(tick).toBeGreaterThan((await tick()) + 40);
  await pause();
  const end = await tick();

  await button(page, "Start a loop here").click();
  await timeline.fill(String(end - 30));
  await button(page, "End the loop here").click();
  rewrite(door(9));
  await shows(9);

  await expect.poll(tick).toBeGreaterThan(end - 15);
  await expect.poll(tick).toBeLessThan(end - 15);
  expect(await timeline.getAttribute("max")).toBe(String(end));
});

it("keeps declared state across an edit that a replay would not", async () => {
  const { page, shows, press, rewrite } = await start();
  await shows(1);
  await chooseFromMenu(page, "Game", "keep what the cart declares");
  await press("z");
  await shows(3);

  rewrite({ ...door(9), update: "" });
  await shows(9);
  await button(page, "Restart").click();
  await shows(1);
});

it("saves a run whose frames pass headless, bit for bit, and plays it back", async () => {
  const swirl =
    "for (let n = 0; n < 200; n++) screen.setPixel(160 + Math.sin(n + Math.random()) * 90, 120 + Math.tan(Date.now() + n) ** 3, n);";
  const parts = {
    ...door(),
    render: `${door().render} ${swirl} screen.print(game.storage.get("runs", 0), 0, 0); screen.fillRect(150, 110, 20, 20, state.pressed ? 3 : 1);`,
  };
  const { project, page, tick, shows, press, pause } = await start({
    ...parts,
    setup: `${parts.setup} game.storage.set("runs", game.storage.get("runs", 0) + 1);`,
  });
  await shows(1);

  // A new run has no marks, which tells its ticks from those of the run before.
  await button(page, "Mark a checkpoint for a test").click();
  await page.locator(".scrubber-checkpoint").waitFor();
  await button(page, "Restart").click();
  await page.locator(".scrubber-checkpoint").waitFor({ state: "detached" });
  await expect.poll(tick).toBeGreaterThan(10);
  await button(page, "Mark a checkpoint for a test").click();
  await press("z");
  await shows(3);
  await pause();
  await button(page, "Mark a checkpoint for a test").click();

  await chooseFromMenu(page, "Game", "Save the run as a test…");
  await button(page, "Save").click();
  await page.getByText("Saved tests/run.replay").waitFor();
  expect(readFileSync(path.join(project, "tests/run.replay"), "utf8")).toContain('saved "runs" 1');
  expect(await tortuga(["test", project])).toContain("ok    tests/run.replay: 2 checks");

  await button(page, "Restart").click();
  await shows(1);
  await page.getByRole("treeitem", { name: "run.replay" }).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Play it in the game" }).click();
  await shows(3);
});

it("offers the replay of a crash, which then fails in the same place", async () => {
  const { project, page, shows, press } = await start(
    door(3, 'if (state.pressed) throw new Error("trapdoor");'),
  );
  await shows(1);
  await press("z");
  await button(page, "Save the replay that leads here…").click();
  await button(page, "Save").click();
  await page.getByText("Saved tests/crash.replay").waitFor();
  expect(await runCommand(["test", project])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/main.ts:4:\d+: trapdoor/),
  });
});

it("inspects the tick on the display, and captures pictures", async () => {
  const parts = door();
  const { project, page, errors, timeline, shows, press, pause } = await start({
    ...parts,
    imports: ["Texture"],
    setup: `${parts.setup} const mark = new Texture(4, 6); mark.clear(9); mark.x = 10; game.pipeline.add(mark);`,
  });
  await shows(1);
  await page.getByRole("tab", { name: "Inspector" }).click();
  await press("z");
  await page.getByLabel("Watched values").getByText("primary").waitFor();
  await page.getByText("4×6 at 10, 0").waitFor();
  await page.getByText(/worst [\d.]+ of 16.7 ms/).waitFor();

  await page.keyboard.press("F8");
  await page.keyboard.press("F9");
  await expect
    .poll(() =>
      ["screenshot.png", "clip.gif"].every((name) => existsSync(path.join(project, "captures", name))),
    )
    .toBe(true);
  const screenshot = readPng(path.join(project, "captures/screenshot.png"));
  expect([screenshot.width, screenshot.index(10, 0), screenshot.index(50, 50)]).toEqual([320, 9, 3]);
  expect(readFileSync(path.join(project, "captures/clip.gif")).toString("latin1", 0, 6)).toBe("GIF89a");

  await pause();
  await timeline.fill("0");
  await page.getByLabel("Watched values").getByText("nothing").waitFor();
  expect(errors).toEqual([]);
});

it("stops the browser's debugger on the cart's own line", async () => {
  const { page, shows, press } = await start(door(3, 'if (game.input.justPressed("primary")) debugger;'));
  await shows(1);
  const plain = page.waitForResponse(
    async (response) =>
      response.url().endsWith("/cart.buildLive") && (await response.text()).includes("isPlain"),
  );
  await chooseFromMenu(page, "Game", "Wait at breakpoints");
  await plain;

  const tools = await page.context().browser().newBrowserCDPSession();
  const events = [];
  tools.on("Target.receivedMessageFromTarget", ({ message }) => events.push(JSON.parse(message)));
  const attached = new Set();
  async function attach() {
    for (const { targetId, title } of (await tools.send("Target.getTargets")).targetInfos) {
      if (title !== "Cart" || attached.has(targetId)) continue;
      attached.add(targetId);
      const { sessionId } = await tools.send("Target.attachToTarget", { targetId, flatten: false });
      await tools.send("Target.sendMessageToTarget", {
        sessionId,
        message: JSON.stringify({ id: 1, method: "Debugger.enable" }),
      });
    }
  }
  const script = () => events.find(({ params }) => params?.url === "tortuga-cart.js")?.params;
  await expect.poll(() => attach().then(script)).toBeDefined();

  await press("z");
  const stop = () => events.find(({ method }) => method === "Debugger.paused")?.params.callFrames[0].location;
  await expect.poll(stop).toBeDefined();

  const map = JSON.parse(decodeURIComponent(script().sourceMapURL.replace(/^[^,]*,/, "")));
  const place = new SourceMap(map).findEntry(stop().lineNumber, stop().columnNumber);
  expect([place.originalSource, place.originalLine + 1]).toEqual(["main.ts", 4]);
  expect(map.sourcesContent[map.sources.indexOf("main.ts")]).toContain("as const");
});
