import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { play, runCommand, startCommand, tortuga } from "../support/command";
import { makeFolder, makeProject } from "../support/project";

const runFor = (project, frames, ...flags) => runCommand(["run", project, "--frames", frames, ...flags]);

test("a replay steers the cart, and the screenshot is the last frame", async () => {
  const project = makeProject(
    {
      setup: "let x = 0;",
      update: 'if (game.input.pressed("right")) x += 4;',
      render: "screen.clear(1); screen.fillRect(x, 0, 2, 2, 8);",
    },
    { "game.wad": "game: { width: 40, height: 10 }", "walk.replay": "2 +right\n7 -right\n" },
  );
  const { frame } = await play(project, 10, "--replay", `${project}/walk.replay`);
  expect([frame.width, frame.height, frame.count(8), frame.index(20, 0)]).toEqual([40, 10, 4, 8]);
});

test("the seed is --seed, else the replay's, else 0", async () => {
  const project = makeProject({ setup: "console.log(Math.random());" }, { "a.replay": "seed 5\n" });
  const logOf = (...flags) => tortuga(["run", ".", "--frames", 1, ...flags], { cwd: project });
  const [zero, five] = [await logOf("--seed", 0), await logOf("--seed", 5)];

  expect(zero).not.toBe(five);
  expect(await logOf()).toBe(zero);
  expect(await logOf("--replay", "a.replay")).toBe(five);
  expect(await logOf("--replay", "a.replay", "--seed", 0)).toBe(zero);
});

test("stdout has only the cart's log, and neither type errors nor timers hold the run up", async () => {
  const setup = `const n: string = 1; console.log("a", { n }); console.warn("w"); setInterval(() => {}, 1000);`;
  const { status, stdout, stderr } = await runFor(makeProject({ setup }, { "game.wad": "sprits: {}\n" }), 1);
  expect([status, stdout]).toEqual([0, "a { n: 1 }\n"]);
  expect(stderr).toMatch(/^game\.wad:1:1: warning: .*\nw\n$/);
});

test("a long log arrives whole through a pipe, even before a crash", async () => {
  const update = 'console.log("x".repeat(999)); if (game.tick === 4999) throw "over";';
  const { status, stdout, stderr } = await runFor(makeProject({ update }), 6000);
  expect([status, stdout.length]).toEqual([1, 5_000_000]);
  expect(stderr).toBe("main.ts: the cart threw 'over' (in tick 4999)\n");
});

test("a reader that leaves early is no error", async () => {
  const project = makeProject({ update: 'console.log("x".repeat(999));' });
  const child = startCommand(["run", project, "--frames", 3000, "--screenshot", `${project}/shots/last.png`]);
  child.stdout.once("data", () => child.stdout.destroy());

  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([status, stderr, readdirSync(`${project}/shots`)]).toEqual([0, "", ["last.png"]]);
});

test.each([
  ["in another file", "fail();", /^src\/fail\.ts:2:9: boom \(in tick 0\)\n$/],
  ["inside the engine", 'game.assets.sprite("nobody");', /^main\.ts:5:\d+: .*nobody.*\n$/],
  ["in a promise", "(async () => fail())();", /^src\/fail\.ts:2:9: boom.*\n$/],
  ["of recursion", "const again = () => again(); again();", /^main\.ts:5:\d+: RangeError: Maximum call.*\n$/],
])("an error %s names the cart's own line", async (_, update, message) => {
  const project = makeFolder({
    "main.ts": `import { defineCart } from "tortuga";\nimport { fail } from "./src/fail";\n\nexport default defineCart((game) => ({\nupdate() { ${update} } }));`,
    "src/fail.ts": 'export function fail(): void {\n  throw new Error("boom");\n}',
  });
  expect(await runFor(project, 1)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});

test("a tick that logs without end is stopped", async () => {
  const flood = await runFor(makeProject({ update: 'for (;;) console.log("x".repeat(9999));' }), 5);
  expect([flood.status, flood.stderr]).toEqual([
    1,
    expect.stringMatching(/^main\.ts:4:\d+: .*logged in one tick/),
  ]);
});

test("a GIF lasts as long as the run", async () => {
  const project = makeProject(
    { render: "screen.clear(game.tick % 16);" },
    { "game.wad": "game: { width: 2, height: 2 }" },
  );
  await tortuga(["run", project, "--frames", 90, "--gif", `${project}/clip.gif`]);

  const gif = readFileSync(`${project}/clip.gif`);
  const control = Buffer.from([0x21, 0xf9, 4]);
  let hundredths = 0;
  for (let at = gif.indexOf(control); at >= 0; at = gif.indexOf(control, at + 1))
    hundredths += gif.readUInt16LE(at + 4);
  expect(Math.abs(hundredths - 150)).toBeLessThanOrEqual(1);
});

test.each(["main.ts", "game.wad", "a.replay"])("a screenshot never replaces %s", async (name) => {
  const project = makeProject({}, { "a.replay": "0 +up\n" });
  const before = readFileSync(`${project}/${name}`);

  const outcome = await runFor(
    project,
    1,
    "--replay",
    `${project}/a.replay`,
    "--screenshot",
    `${project}/${name}`,
  );
  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringMatching(/is an input/) });
  expect(readFileSync(`${project}/${name}`)).toEqual(before);
});

test("a wad can stand for its project", async () => {
  const project = makeProject({}, { "assets/small.wad": "game: { width: 5, height: 6 }" });
  const { frame } = await play(`${project}/assets/small.wad`);
  expect([frame.width, frame.height]).toEqual([5, 6]);
});
