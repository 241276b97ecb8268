import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { encode } from "fast-png";
import { expect, it } from "vitest";
import { runCommand, tortuga } from "../support/command";
import { readPng } from "../support/picture";
import { cartSource, makeProject, writeFiles } from "../support/project";

const walker = (speed) => ({
  setup: "let x = 0;",
  update: `if (game.input.pressed("right")) x += ${speed}; console.log("noise");`,
  render: "screen.clear(); screen.fillRect(x, 0, 2, 2, 7);",
});

async function testedProject() {
  const project = makeProject(walker(1), { "tests/walk.replay": "check 0\n2 +right\n7 -right\ncheck 9\n" });
  await tortuga(["test", project, "--update"]);
  return project;
}

it("asks for --update while there are no frames, then saves them and passes", async () => {
  const project = makeProject(walker(1), { "walk.replay": "2 +right\n7 -right\n" });
  expect(await runCommand(["test", project])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/walk.replay: tick 7 has no saved frame.*--update/),
  });

  await tortuga(["test", project, "--update"]);
  expect(readPng(path.join(project, "walk.frames/000007.png")).index(5, 0)).toBe(7);
  expect(await tortuga(["test", project])).toBe("ok    walk.replay: 1 check\n1 passed, 0 failed\n");
});

it("fails on a changed frame with a picture of the difference, and leaves the saved frame", async () => {
  const project = await testedProject();
  writeFiles(project, { "main.ts": cartSource(walker(2)) });
  const { status, stdout, stderr } = await runCommand(["test", project]);

  expect([status, stdout]).toEqual([1, "FAIL  tests/walk.replay\n0 passed, 1 failed\n"]);
  expect(stderr).toMatch(/tick 9 has changed: 8 pixels differ, the first at 5,0/);
  const difference = readPng(path.join(project, ".tortuga/differences/tests/walk.frames/000009.png"));
  expect([difference.index(5, 0), difference.index(324 + 10, 0), difference.at(648 + 10, 0)]).toEqual([
    7,
    7,
    [255, 0, 255, 255],
  ]);
  expect(readPng(path.join(project, "tests/walk.frames/000009.png")).index(5, 0)).toBe(7);
});

it("compares colours and not bytes, and updates only what changed", async () => {
  const project = await testedProject();
  const file = path.join(project, "tests/walk.frames/000000.png");
  const saved = readPng(file);
  const data = Uint8Array.from(
    { length: 320 * 240 * 3 },
    (_, at) => saved.at(Math.floor(at / 3) % 320, Math.floor(at / 960))[at % 3],
  );
  const recoded = Buffer.from(encode({ width: 320, height: 240, channels: 3, data }));
  writeFileSync(file, recoded);

  writeFiles(project, { "tests/walk.replay": "check 0\n", "tests/walk.frames/notes.txt": "mine" });
  await tortuga(["test", project, "--update"]);
  expect(readFileSync(file)).toEqual(recoded);
  expect(readdirSync(path.dirname(file))).toEqual(["000000.png", "notes.txt"]);
});

it("reports a crash and a broken replay, and still plays the others", async () => {
  const project = makeProject(
    { update: 'if (game.input.pressed("start")) throw new Error("boom");' },
    { "a.replay": "3 +start\n", "b.replay": "3 +strat\n", "c.replay": "check 1\n" },
  );
  const { status, stdout, stderr } = await runCommand(["test", project, "--update"]);
  expect([status, stdout.split("\n").at(-2)]).toEqual([1, "1 passed, 2 failed"]);
  expect(stderr).toMatch(/main.ts:4:\d+: boom \(in tick 3\)\nb.replay:1:3/);
  expect(existsSync(path.join(project, "c.frames/000001.png"))).toBe(true);
});

it("does not pass a project that has no replay", async () => {
  expect(await runCommand(["test", makeProject()])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no replays"),
  });
});
