import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cartSource, makeProject, writeFiles } from "./support/project";
import { openFile, openStudio } from "./support/studio";

const HERO = "/** How fast the hero runs. */\nexport const speed: number = 2;\n";
const USES_HERO = `${cartSource()}import { speed } from "./the crew/héro";\nconsole.log(speed.toFixed());\n`;

/** The studio on a new project, with the keyboard at the end of `file`. */
async function edit(files = {}, file = "main.ts") {
  const project = makeProject({}, files);
  const { page, errors } = await openStudio(project);
  const editor = page.getByRole("main", { name: "Editor" });

  const textOf = async (locator) => (await locator.allInnerTexts()).join("\n").replaceAll("\u00a0", " ");
  const shows = (selector) => expect.poll(() => textOf(page.locator(selector)));

  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }

  async function open(name) {
    await openFile(page, name);
    await editor.locator(`textarea[aria-label$="${name}"]:focus`).waitFor({ state: "attached" });
  }

  await open(file);
  await press("Control+End");
  return {
    ...{ project, page, editor, errors, shows, press, open },
    type: (text) => page.keyboard.type(text),
    word: (text) => editor.locator(".view-lines").getByText(text, { exact: true }).last(),
    code: () => shows(".view-lines"),
    saved: (name) => expect.poll(() => readFileSync(path.join(project, name), "utf8")),
    showProblems: () => page.getByRole("tab", { name: /Problems/ }).click(),
    problems: () => shows('[role="tabpanel"]'),
  };
}

test("completes the engine's names, imports them, and explains their parameters", async () => {
  const { type, press, shows, code, errors } = await edit();

  await type("new Surf");
  await shows(".suggest-widget .focused").toMatch(/Surface\s+tortuga/);
  await press("Tab");
  await code().toContain('import { defineCart, Surface } from "tortuga"');

  await type('(8, 8, "indexed").fillC');
  await shows(".suggest-widget .focused").toContain("fillCircle");
  await press("Enter");
  await type("(1, ");
  await shows(".parameter-hints-widget .parameter.active").toContain("y: number");
  expect(errors).toEqual([]);
});

test("completes the wad's names for the kind of asset that is asked for", async () => {
  const { type, press, shows, code } = await edit({
    "game.wad": "sprites: { heart: a.spr }\ntiles: { b: b.tile }\n",
    "a.spr": `idle: ["${"1".repeat(64)}"]\n`,
    "b.tile": "2".repeat(64),
  });

  await type('defineCart((game) => game.assets.sprite("');
  await shows(".suggest-widget .monaco-list-row").toMatch(/^heart\s+a\.spr$/);
  await press("Enter");
  await code().toContain('game.assets.sprite("heart")');
});

test("a hover shows the doc comment, and go to definition opens the other file", async () => {
  const { page, word, shows, press, type, code, errors } = await edit({
    "main.ts": USES_HERO,
    "the crew/héro.ts": HERO,
  });

  await word("speed").hover();
  await shows(".monaco-hover").toContain("How fast the hero runs.");

  await word("speed").click();
  await press("F12");
  await page.getByRole("tab", { name: "héro.ts", selected: true }).waitFor();
  await type("top_");
  await code().toContain("export const top_speed");
  expect(errors).toEqual([]);
});

test("the engine's declarations open read-only, and Escape leads back", async () => {
  const { editor, word, press, type, code, errors } = await edit();

  await word("defineCart").click();
  await press("F12");
  await editor.getByText("Read-only").waitFor();
  await type("zzz");
  await code().toContain("function defineCart");

  await press("Escape", "Escape");
  await code().toContain("export default defineCart");
  expect(errors).toEqual([]);
});

test("an error shows as it is typed, in whichever file it breaks", async () => {
  const { project, editor, type, press, open, problems, showProblems } = await edit({
    "main.ts": `${cartSource()}import { speed } from "./hero";\nconsole.log(speed.toFixed(), performance.now());\n`,
    "hero.ts": HERO,
  });
  await showProblems();
  await open("main.ts");

  await type("document;");
  await editor.locator(".squiggly-error").waitFor();
  await problems().toContain("Cannot find name 'document'");

  await open("hero.ts");
  await press("Control+A");
  await type("export const speed = true;");
  await problems().toMatch(/'toFixed' does not exist[\s\S]*main\.ts:8/);

  writeFiles(project, { "late.ts": 'import { gone } from "./gone";\nexport const text: string = gone;' });
  await problems().toContain("Cannot find module './gone'");
  writeFiles(project, { "gone.ts": "export const gone = 1;" });
  await problems().toContain("'number' is not assignable to type 'string'");
  rmSync(path.join(project, "gone.ts"));
  await problems().toContain("Cannot find module './gone'");
});

test("a line that does not compile is marked, with one message", async () => {
  const { editor, page, type, word } = await edit();

  await type("const broken = ;");
  await editor.locator(".view-overlays .code-line-error").waitFor();
  await word(";").hover();
  await page.locator(".monaco-hover .marker").first().waitFor();
  expect(await page.locator(".monaco-hover .marker").count()).toBe(1);
});

test("a JavaScript cart knows an npm package's types, and gets no strict errors", async () => {
  const { type, shows, open, problems, showProblems } = await edit(
    {
      "game.wad": "game: { entry: cart.js }\n",
      "cart.js": `${cartSource()}import { dice } from "@games/dice";\nexport const loose = (value) => value;\n`,
      "main.ts": 'import { dice } from "@games/dice";\nexport const text: string = dice.roll();\n',
      "package.json": '{ "dependencies": { "@games/dice": "1.0.0" } }',
      "node_modules/@games/dice/package.json": '{ "name": "@games/dice", "main": "d.js", "types": "d.d.ts" }',
      "node_modules/@games/dice/d.js": "export const dice = { roll: () => 4 };",
      "node_modules/@games/dice/d.d.ts": "export declare const dice: { roll(): number };",
    },
    "cart.js",
  );
  await showProblems();
  await problems().toContain("'number' is not assignable to type 'string'");
  await problems().not.toContain("cart.js");

  await open("cart.js");
  await type("dice.");
  await shows(".suggest-widget .focused").toContain("roll");
});

test("renaming a symbol changes every file, and they are saved together", async () => {
  const { page, word, press, type, saved, code, errors } = await edit(
    { "hero.ts": HERO, "main.ts": USES_HERO.replace("the crew/héro", "hero") },
    "hero.ts",
  );

  await word("speed").click();
  await press("F2");
  await page.locator(".rename-box input:focus").waitFor();
  await type("pace\n");
  await code().toContain("const pace");
  await page.getByRole("tab", { name: "main.ts (unsaved)" }).waitFor();

  await press("Control+S");
  await saved("main.ts").toContain('import { pace } from "./hero";\nconsole.log(pace.toFixed());');
  expect(errors).toEqual([]);
});

test("undo and the cursor survive a save, another tab and a new name", async () => {
  const { page, type, press, open, saved, errors } = await edit({ "notes.txt": "one\nend\n" }, "notes.txt");

  await press("Control+Home", "End");
  await type("two");
  await press("Control+S");
  await saved("notes.txt").toBe("onetwo\nend\n");

  await open("main.ts");
  await open("notes.txt");
  await type("!");
  await press("Control+S");
  await saved("notes.txt").toBe("onetwo!\nend\n");

  await page.getByRole("treeitem", { name: "notes.txt" }).press("F2");
  await page.getByRole("dialog").getByRole("textbox").fill("plan.txt");
  await press("Enter");
  await open("plan.txt");
  await type("?");
  await press("Control+S");
  await saved("plan.txt").toBe("onetwo!?\nend\n");

  await press("Control+Z", "Control+Z", "Control+Z", "Control+S");
  await saved("plan.txt").toBe("one\nend\n");
  expect(errors).toEqual([]);
});

test("an outside edit arrives around the cursor, and undo takes it back", async () => {
  const { project, type, press, code, saved } = await edit(
    { "notes.txt": "a\r\nhere\r\nz\r\n" },
    "notes.txt",
  );
  await press("Control+Home", "ArrowDown", "End");

  writeFiles(project, { "notes.txt": "first\r\nsecond\r\nhere\r\nlast\r\n" });
  await code().toContain("second");
  await type("!");
  await press("Control+S");
  await saved("notes.txt").toBe("first\r\nsecond\r\nhere!\r\nlast\r\n");

  await press("Control+Z", "Control+Z", "Control+S");
  await saved("notes.txt").toBe("a\r\nhere\r\nz\r\n");
});

test("a broken asset opens as text with its line marked, and can be mended", async () => {
  const files = { "game.wad": "tiles: { b: b.tile }\n", "b.tile": `${"2".repeat(63)}z` };
  const { editor, type, press, saved, errors } = await edit(files, "b.tile");
  const mark = editor.locator(".view-overlays .code-line-error");
  await mark.waitFor();

  await press("Backspace");
  await type("3");
  await mark.waitFor({ state: "detached" });
  await press("Control+S");
  await saved("b.tile").toBe(`${"2".repeat(63)}3`);
  expect(errors).toEqual([]);
});
