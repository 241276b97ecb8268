import { expect, test } from "vitest";
import { runCommand, tortuga } from "../support/command";
import { cartSource, makeFolder, makeProject, makeWallpaper } from "../support/project";

test("one run reports the wad, the assets, the imports and the types", async () => {
  const project = makeProject(
    {},
    {
      "game.wad": "sprites:\n  hero: gone.spr\ntiles:\n  a: bad.tile\n",
      "bad.tile": "11x1",
      "main.ts": `import "./src/a (1)";\nimport fs from "node:fs";\nfs;\n${cartSource({ render: 'screen.clear("red");' })}`,
      "src/a (1).ts": 'document.title = "🐢"; export const n: number = "one";',
    },
  );
  const { status, stderr } = await runCommand(["check", project]);

  expect(status).toBe(1);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringMatching(/^game\.wad:2:9: .*gone\.spr/),
    expect.stringMatching(/^bad\.tile:1:3: /),
    expect.stringMatching(/^main\.ts:2:16: "node:fs" is part of Node/),
    expect.stringMatching(/^main\.ts:8:29: .*'string' is not assignable/),
    "src/a (1).ts:1:1: Cannot find name 'document'.",
    expect.stringMatching(/^src\/a \(1\)\.ts:1:37: Type 'string' is not assignable to type 'number'/),
  ]);
});

test("console, JSON, typed packages and global declarations pass, whatever tsconfig.json says", async () => {
  const project = makeFolder({
    "main.ts": `import data from "./data.json"; import { twice } from "pack";
      ${cartSource({ setup: "const level: Level = twice(data.level); console.warn(level, performance.now());" })}`,
    "data.json": '{ "level": 1 }',
    "types/level.d.ts": "type Level = number;",
    "node_modules/pack/index.js": "export const twice = (n) => 2 * n;",
    "node_modules/pack/index.d.ts": "export function twice(n: number): number;",
    "tsconfig.json": "{ broken",
  });
  expect(await tortuga(["check", project])).toBe("No problems.\n");
});

test.each([
  ["export const cart = 1;", /^main\.js: there is no cart here/],
  [cartSource({ imports: ["Rectangle"], setup: "new Rectangle();" }), /^main\.js:1:\d+: .*"Rectangle"/],
])("what would stop an export fails the check, in JavaScript too: %#", async (main, message) => {
  const outcome = await runCommand(["check", makeFolder({ "main.js": main })]);
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("JavaScript is not held to types, and a warning does not fail the check", async () => {
  const main = cartSource({ setup: "let any = 1; any = (each) => each;" });
  const outcome = await runCommand(["check", makeFolder({ "main.js": main, "game.wad": "sprits: {}" })]);
  expect(outcome).toMatchObject({ status: 0, stdout: "0 errors and 1 warning.\n" });
});

test("an asset's name is checked against the wad, unless it is worked out as the game runs", async () => {
  const update = `game.assets.sprite("wal"); game.assets.sprite(\`wall\${game.tick}\`); game.assets.sprite(String(game.tick));`;
  const { status, stderr } = await runCommand([
    "check",
    makeWallpaper({
      "main.ts": cartSource({ update, render: 'game.assets.sprite("wall"); game.assets.palette("main");' }),
    }),
  ]);
  expect([status, stderr.match(/main\.ts:\d+/g)]).toEqual([1, ["main.ts:4"]]);
  expect(stderr).toContain('"wall"');
});

test("names merge conflicts and Git LFS pointers in assets, code and replays", async () => {
  const conflict = (line) => `\n<<<<<<< HEAD\n${line}\n=======\n${line}\n>>>>>>> other\n`;
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"4d".repeat(32)}\nsize 9\n`;
  const project = makeProject(
    {},
    {
      "game.wad":
        "backgrounds: { a: a.map }\nsprites: { b: b.png }\nimages: { c: c.png }\nsounds: { d: d.wav }\n",
      "main.ts": `import "./told";\nimport "./broken";\nexport default () => ({});\n`,
      "told.ts": `export const lesson = \`${conflict("x")}\`;`,
      "broken.ts": conflict("console.log(1);"),
      "a.map": conflict("##"),
      "tests/walk.replay": conflict("seed 1"),
      "tests/walk.frames/sound.txt": conflict("60 00000000"),
      ...Object.fromEntries(
        ["b.png", "c.png", "d.wav", "tests/walk.frames/000060.png"].map((file) => [file, pointer]),
      ),
    },
  );
  const { stderr, status } = await runCommand(["check", project]);

  expect(status).toBe(1);
  for (const file of ["a.map", "broken.ts", "walk.replay", "sound.txt"])
    expect(stderr).toContain(`${file}:2:1: there is a merge conflict`);
  for (const file of ["b.png", "c.png", "d.wav", "000060.png"])
    expect(stderr).toContain(`${file}:1:1: this is a Git LFS pointer`);
  expect(stderr).toContain("told.ts:2:1: warning: there is a merge conflict");
});
