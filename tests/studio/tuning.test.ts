import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { runCommand } from "../support/command";
import { cartSource, makeFolder, makeProject, readFile, writeFiles } from "../support/project";
import { chooseFromMenu, openFile, openStudio, previewShows, saveAll } from "../support/studio";

/** Pixels of dragging. */
const STEP = 6;

async function edit(files, file, project = makeProject({}, files)) {
  const { page, errors } = await openStudio(project);
  const editor = page.getByRole("main", { name: "Editor" });
  const { mouse, keyboard } = page;

  async function open(name) {
    await openFile(page, name);
    await editor.locator(`textarea[aria-label$="${name}"]:focus`).waitFor({ state: "attached" });
    // Until its language has loaded, a file is all one colour.
    await editor.locator(".view-line span span:not(.mtk1)").first().waitFor();
  }

  /** Moves the pointer to the character that follows `before`, and gives its place. */
  async function pointAfter(before) {
    const place = await editor.locator(".view-lines").evaluate((lines, wanted) => {
      const textOf = (node) => node.textContent.replaceAll("\u00a0", " ");
      const line = [...lines.children].find((each) => textOf(each).includes(wanted));
      const { left, top, width, height } = line.firstChild.getBoundingClientRect();
      const column = textOf(line).indexOf(wanted) + wanted.length + 0.5;
      return { x: left + (width * column) / textOf(line).length, y: top + height / 2 };
    }, before);
    await mouse.move(place.x, place.y);
    return place;
  }

  /** Leaves the button down. The result moves to so many steps from the start. */
  async function grab(before) {
    const { x, y } = await pointAfter(before);
    await keyboard.down("Control");
    await mouse.down();
    await keyboard.up("Control");
    return (steps) => mouse.move(x + steps * STEP + Math.sign(steps), y, { steps: 3 });
  }

  async function drag(before, steps) {
    await (await grab(before))(steps);
    await mouse.up();
  }

  async function press(...keys) {
    for (const key of keys) await keyboard.press(key);
  }

  const text = async () => (await editor.locator(".view-lines").innerText()).replaceAll("\u00a0", " ");
  await open(file);
  return {
    project,
    page,
    editor,
    errors,
    mouse,
    keyboard,
    open,
    pointAfter,
    grab,
    drag,
    press,
    code: () => expect.poll(text),
  };
}

test("the game follows a drag, which is one step to undo, and Escape takes one back", async () => {
  const main = cartSource({ render: "screen.clear(3);" });
  const { page, mouse, keyboard, grab, drag, press, code, errors } = await edit(
    { "main.ts": main },
    "main.ts",
  );
  await press("Control+End");
  await keyboard.type("// typed");

  const moveTo = await grab("clear(");
  await moveTo(5);
  await previewShows(page, 8);
  await moveTo(9);
  await previewShows(page, 12);
  await mouse.up();
  await drag("clear(", -2);
  await code().toContain("clear(10)");

  const moveAgain = await grab("clear(");
  await moveAgain(-9);
  await previewShows(page, 1);
  await press("x", "Control+Z", "Escape");
  await moveAgain(-5);
  await mouse.up();
  await previewShows(page, 10);

  // There and back again is no step at all.
  const wander = await grab("clear(");
  await wander(1);
  await code().toContain("clear(11)");
  await wander(-0.01);
  await mouse.up();

  await press("Control+Z");
  await code().toContain("clear(12)");
  await press("Control+Z");
  await code().toMatch(/clear\(3\)[\s\S]*\/\/ typed/);

  const cancelled = await grab("clear(");
  await cancelled(2);
  await code().toContain("clear(5)");
  await press("Escape");
  await mouse.up();
  await press("Control+Shift+Z", "Control+End", "!");
  await code().toMatch(/clear\(3\)[\s\S]*\/\/ typed!/);
  expect(errors).toEqual([]);
});

const NUMBERS = [
  "export const speed = 0.25; // was 7",
  'export const name = "level 1";',
  "export const left = speed /* less */ -1;",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a cart's code.
  "export const label = `row 4 ${speed + 2}`;",
  "/*",
  " count 9",
  "*/",
  "export const vec2 = /x{3}/;",
  "",
].join("\n");

test("only numbers in code can be dragged, and they show it", async () => {
  const { project, page, editor, keyboard, pointAfter, drag, press, errors } = await edit(
    { "numbers.ts": NUMBERS },
    "numbers.ts",
  );
  const underlined = editor.locator(".code-number-draggable");

  await pointAfter("speed = 0");
  await page.locator(".monaco-hover").getByText("hold Ctrl and drag it sideways").waitFor();
  await keyboard.down("Control");
  await expect.poll(() => underlined.allInnerTexts()).toEqual(["0.25"]);
  await keyboard.up("Control");
  await underlined.waitFor({ state: "detached" });

  for (const before of ["was ", "level ", "row ", "count ", "const vec", "x{"]) {
    await press("Escape", "Control+End");
    await drag(before, 3);
  }
  await drag("speed + ", 1);
  await drag("less */ -", -3);
  await drag("speed = 0", -35);
  await press("Control+S");

  const tuned = NUMBERS.replace("0.25", "-0.10").replace("-1;", "- -2;").replace("+ 2", "+ 3");
  await expect.poll(() => readFile(project, "numbers.ts")).toBe(tuned);
  expect(errors).toEqual([]);
});

test("keys, the menu and the palette step the number at the caret, and a held key is one step to undo", async () => {
  const { page, keyboard, press, code, errors } = await edit(
    { "jump.js": "export let jump = 5.4" },
    "jump.js",
  );
  async function holdUp(repeats) {
    await keyboard.down("Control");
    for (let count = 0; count < repeats; count++) await keyboard.down("ArrowUp");
  }
  async function letGo() {
    await keyboard.up("ArrowUp");
    await keyboard.up("Control");
  }

  await press("Control+End", "Control+ArrowUp", "Control+Shift+ArrowDown");
  await code().toMatch(/= 4\.5$/);
  await holdUp(5);
  await letGo();
  await code().toMatch(/= 5\.0$/);

  await holdUp(3);
  await code().toMatch(/= 5\.3$/);
  await press("Escape");
  await letGo();
  await code().toMatch(/= 5\.0$/);
  await press("Control+Z");
  await code().toMatch(/= 4\.5$/);

  await press("Control+End", "Alt+.", "Alt+.", "Alt+.", "Alt+,");
  await code().toMatch(/= 4\.52$/);
  await chooseFromMenu(page, "Edit", "Increase number by ten steps");
  await code().toMatch(/= 4\.62$/);
  await page.locator(".code-view textarea:focus").waitFor({ state: "attached" });
  await press("Control+K");
  await page.getByRole("dialog").getByRole("combobox").waitFor();
  await keyboard.type("Decrease number by a tenth\n");
  await code().toMatch(/= 4\.619$/);
  expect(errors).toEqual([]);
});

test("JSON and Kage are tuned too", async () => {
  const shader =
    "//kage:unit pixels\npackage main\n\nfunc Fragment(a vec4, b vec2, c vec4) vec4 {\n\treturn vec4(0.5)\n}\n";
  const files = {
    "rules.json": '{ "a 1": -0.1 }',
    "glow.kage": shader,
    "game.wad": "shaders: { glow: glow.kage }\n",
  };
  const { open, drag, code, errors } = await edit(files, "rules.json");

  await drag('"a ', 3);
  await drag(": -", 3);
  await code().toBe('{ "a 1": 0.2 }');

  await open("glow.kage");
  await drag("vec4(0", 5);
  await code().toContain("vec4(1.0)");
  expect(errors).toEqual([]);
});

test("a drag ends when the editor loses the keyboard, its text or its tab", async () => {
  const { project, page, mouse, grab, open, press, code, errors } = await edit(
    { "a.ts": "export const a = 10;" },
    "a.ts",
  );
  const dragging = page.locator(".code-dragging, .code-number-tuned");

  async function interrupt(reached, interruption) {
    const moveTo = await grab("a = ");
    await moveTo(2);
    await code().toContain(reached);
    await interruption();
    await expect.poll(() => dragging.count()).toBe(0);
    await moveTo(7);
    await mouse.up();
  }

  await interrupt("12", () => page.getByRole("treeitem", { name: "main.ts" }).focus());
  await code().toBe("export const a = 12;");

  await interrupt("14", () => page.getByRole("tab", { name: "main.ts" }).evaluate((tab) => tab.click()));
  await open("a.ts");
  await code().toBe("export const a = 14;");
  await press("Control+Z");
  await code().toBe("export const a = 12;");
  await press("Control+S");
  await page.getByText("All saved").waitFor();

  const moveTo = await grab("a = ");
  writeFiles(project, { "a.ts": "export const other = 5;" });
  await code().toBe("export const other = 5;");
  await moveTo(3);
  await mouse.up();
  await code().toBe("export const other = 5;");

  await grab("other = ");
  await page
    .getByRole("tab", { name: "a.ts" })
    .getByTitle("Close")
    .evaluate((close) => close.click());
  await expect.poll(() => dragging.count()).toBe(0);
  await mouse.up();
  await press("Control+K");
  await page.getByRole("dialog").waitFor();
  expect(errors).toEqual([]);
});

test.each([
  ["platformer", "jumpSpeed", "runSpeed"],
  ["shooter", "shake", "killsForMultiplier"],
  ["top-down", "lettersPerSecond", "walkSpeed"],
])("a number of the %s's TUNING can be renamed from either end", async (game, first, second) => {
  const project = makeFolder();
  cpSync(`examples/${game}`, project, { recursive: true });
  const { page, editor, keyboard, press, code, errors } = await edit({}, "main.ts", project);

  async function rename(name) {
    await editor.locator(".view-lines").getByText(name, { exact: true }).first().click();
    await press("F2");
    await page.locator(".rename-box input:focus").waitFor();
    await keyboard.type(`${name}Now\n`);
    await code().toContain(`${name}Now`);
    await saveAll(page);
  }

  await rename(first);
  await page.getByRole("tab", { name: "tuning.ts" }).click();
  await code().toContain("interface Tuning");
  await rename(second);

  for (const file of ["main.ts", "code/tuning.ts"]) {
    for (const name of [first, second]) expect(readFile(project, file)).toContain(`${name}Now:`);
  }
  expect(await runCommand(["check", project])).toMatchObject({ status: 0 });
  expect(errors).toEqual([]);
});
