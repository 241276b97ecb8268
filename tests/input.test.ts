// Real key, input-method and touch events, in an export and in the studio.
import { pathToFileURL } from "node:url";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../build/find-chromium";
import { runCommand, tortuga } from "./support/command";
import { makeFolder, makeProject } from "./support/project";
import { button, openWithNoTab, preview, previewShows } from "./support/studio";

/** Z opens a text box, and Enter closes it. The screen is colour 3 while the text is "éż 日本". */
const TYPIST = {
  imports: ["Surface"],
  setup: `const seen = { text: "", jumps: 0 }; const { input } = game;
    const image = new Surface(4, 4); image.setPixel(1, 1, 8); game.cursor = { image, x: 1, y: 1 };`,
  update: `seen.text += input.text;
    if (input.keys.repeated("Backspace")) seen.text = seen.text.slice(0, -1);
    if (input.justPressed("primary")) { seen.jumps++; seen.text = ""; game.typing = true; }
    if (input.keys.justPressed("Enter")) game.typing = false;
    game.title = JSON.stringify({ ...seen, typing: game.typing, label: input.keys.label("KeyQ"),
      fingers: input.touches.map(({ x, y }) => [x, y]), isTouch: input.mouse.isTouch });`,
  render: `game.touchControls = false; screen.clear(seen.text === "éż 日本" ? 3 : game.typing ? 2 : 1);`,
};

const browser = await launchChromium();
afterAll(() => browser.close());

let exported = "";
async function openExport(options = {}) {
  if (!exported) {
    exported = `${makeFolder()}/game.html`;
    await tortuga(["export", makeProject(TYPIST), "--target", "html", "--out", exported]);
  }
  const context = await browser.newContext({ viewport: { width: 640, height: 480 }, ...options });
  onTestFinished(() => context.close());

  const page = await context.newPage();
  await page.goto(pathToFileURL(exported).href);
  const sees = (state) => expect.poll(async () => JSON.parse(await page.title())).toMatchObject(state);
  await sees({ text: "" });
  return { page, sees, cdp: await context.newCDPSession(page) };
}

async function pressKey(cdp, key) {
  await cdp.send("Input.dispatchKeyEvent", { type: "keyDown", ...key });
  await cdp.send("Input.dispatchKeyEvent", { type: "keyUp", ...key });
}

async function compose(cdp, draft, word) {
  await cdp.send("Input.imeSetComposition", {
    text: draft,
    selectionStart: draft.length,
    selectionEnd: draft.length,
  });
  await cdp.send("Input.insertText", { text: word });
}

const CTRL_AND_ALT = 3;

/** By a dead key, a key that is also a button, and an input method. */
async function typeSample(page, cdp) {
  await compose(cdp, "´", "é");
  await pressKey(cdp, { code: "KeyZ", key: "ż", text: "ż" });
  await page.keyboard.type(" ");
  await compose(cdp, "にほん", "日本");
}

test("an export takes text in any layout, from input methods and from the clipboard", async () => {
  const { page, sees, cdp } = await openExport();
  await pressKey(cdp, { code: "KeyQ", key: "a", text: "a" });
  await pressKey(cdp, { code: "KeyE", key: "€", modifiers: CTRL_AND_ALT });
  await page.keyboard.press("Control+b");
  await sees({ text: "a€", label: "A" });

  // The key that opens the box is held, and repeats.
  await page.keyboard.down("z");
  await page.locator("textarea:focus").waitFor();
  await page.keyboard.down("z");
  await page.keyboard.up("z");
  await typeSample(page, cdp);
  await sees({ text: "éż 日本", jumps: 1 });
  await page.keyboard.press("Backspace");
  await sees({ text: "éż 日" });

  // A phone's keyboard deletes with no key at all.
  await page.evaluate(() => document.execCommand("delete"));
  await sees({ text: "éż " });

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", `a\r\nb\u0007${"😀".repeat(5000)}`);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await sees({ text: `éż a b${"😀".repeat(997)}` });

  await page.keyboard.press("Enter");
  await page.locator("canvas:focus").waitFor();
  await page.keyboard.press("z");
  await sees({ jumps: 2 });
});

test("an export tells fingers apart, gives a tap to the text box, and shows a picture as its cursor", async () => {
  const { page, sees, cdp } = await openExport({ hasTouch: true });
  const touchPoints = [
    { id: 0, x: 20, y: 40 },
    { id: 1, x: 200, y: 100 },
  ];
  await cdp.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints });
  await sees({
    fingers: [
      [10, 20],
      [100, 50],
    ],
    isTouch: true,
  });
  await cdp.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await page.mouse.move(300, 300);
  await sees({ fingers: [], isTouch: false });

  await page.keyboard.press("z");
  await sees({ typing: true });
  await page.evaluate(() => {
    addEventListener("click", () => Object.assign(window, { focusedInTap: document.activeElement.tagName }));
  });
  await page.touchscreen.tap(100, 100);
  await expect.poll(() => page.evaluate(() => window.focusedInTap)).toBe("TEXTAREA");

  const cursor = await page.locator("canvas").evaluate(({ style }) => style.cursor);
  const [, url, hotspot] = /^url\("(.*)"\) (\d+ \d+)/.exec(cursor);
  const opacities = await page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const context = new OffscreenCanvas(8, 8).getContext("2d");
    context.drawImage(image, 0, 0);
    return [image.width, ...[1, 2, 3, 4].map((at) => context.getImageData(at, at, 1, 1).data[3])];
  }, url);
  expect([hotspot, opacities]).toEqual(["3 3", [8, 0, 255, 255, 0]]);
});

test("the preview takes text too, in the studio and popped out, and warns of a key that is not one", async () => {
  const project = makeProject({ ...TYPIST, update: `input.keys.pressed("Es" + "c"); ${TYPIST.update}` });
  const { page, close } = await openWithNoTab(project);
  onTestFinished(close);

  async function typeIn(window) {
    const frame = preview(window).contentFrame();
    await preview(window).click();
    await frame.locator("canvas:focus").waitFor();
    await window.keyboard.press("z");
    await frame.locator("textarea:focus").waitFor();
    await previewShows(window, 2);
    await typeSample(window, await window.context().newCDPSession(window));
    await previewShows(window, 3);
    expect(await frame.locator("canvas").evaluate(({ style }) => style.cursor)).toMatch(/^url/);

    await window.keyboard.press("Enter");
    await frame.locator("textarea").waitFor({ state: "detached" });
  }

  await previewShows(page, 1);
  await typeIn(page);
  await expect.poll(() => page.getByText('No key is called "Esc"').count()).toBe(1);

  const [popup] = await Promise.all([
    page.waitForEvent("popup"),
    button(page, "Pop the game out to its own window").click(),
  ]);
  await previewShows(popup, 3);
  await typeIn(popup);
});

test("a run and a check name the line of a key that is not one", async () => {
  const project = makeProject({ update: 'game.input.keys.pressed("q");' }, { "a.replay": "1 +key:Esc\n" });
  const run = await runCommand(["run", project, "--frames", 3, "--replay", `${project}/a.replay`]);
  const check = await runCommand(["check", project]);

  for (const { status, stdout, stderr } of [run, check]) {
    expect(status).toBe(0);
    expect(
      (stdout + stderr).match(/main\.ts:4:\d+: warning: no key is called "q".*Use "KeyQ"/g),
    ).toHaveLength(1);
    expect(stdout + stderr).toMatch(/a\.replay:1:3: warning: no key is called "Esc"/);
  }
});
