import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../build/find-chromium";
import { parseReplay, printReplay } from "../engine/formats/replay/replay";
import { Recording } from "../renderer/preview/frame/session/recording";
import { play, runCommand, tortuga } from "./support/command";
import { builderOf, LiveGame, SETTINGS } from "./support/live";
import { cartSource, makeFolder, makeProject, readFile, writeFiles } from "./support/project";

const browser = await launchChromium();
afterAll(() => browser.close());

async function exported(project) {
  const folder = makeFolder();
  await tortuga(["export", project, "--target", "html", "--out", `${folder}/game.html`]);
  return folder;
}

async function logOfExport(project) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const said = page.waitForEvent("console");
  await page.goto(pathToFileURL(`${await exported(project)}/game.html`).href);
  return (await said).text();
}

test("promises and timers take the same ticks in every kind of run, in packages too", async () => {
  const setup = `const seen = []; const note = (name) => seen.push(name + "@" + game.tick);
    async function* beats() { for (let i = 0; i < 2; i++) { await game.wait(0.05); yield i; } }
    (async () => {
      for await (const beat of beats()) note("beat" + beat);
      const { sleep } = await import("sleepy"); note("import");
      await sleep(50); note("package");
      await new Promise((go) => window.setTimeout(go, 50)); note("window");
      await new Promise((go) => self.requestAnimationFrame(go)); note("frame");
      await Promise.all([game.tween({ x: 0 }, { x: 1 }, 0.1), new globalThis.Promise(queueMicrotask)]); note("all");
      await Promise.race([game.wait(9), game.until(() => game.tick === 25)]); note("race");
      console.log(seen.join(" "));
    })();`;
  const project = makeProject(
    { setup },
    {
      "node_modules/sleepy/package.json": '{ "name": "sleepy", "version": "1.0.0", "license": "MIT" }',
      "node_modules/sleepy/index.js": `if (typeof Promise === "undefined") Promise = null;
        exports.sleep = async (time) => { await new Promise((go) => setTimeout(go, time)); };`,
    },
  );
  const expected = "beat0@3 beat1@6 import@6 package@9 window@12 frame@13 all@19 race@25";

  const builder = builderOf(project);
  for (const [program, isPlain] of [
    [await builder.live(), false],
    [await builder.plain(), true],
  ]) {
    const game = new LiveGame(program);
    game.play(30);
    expect([program.isPlain === true, game.crash, game.lines]).toEqual([isPlain, undefined, [expected]]);
  }
  expect((await play(project, 30)).log).toBe(expected);
  expect(await logOfExport(project)).toBe(expected);
});

test("a cart may have a function or a variable with a timer's name", async () => {
  const main = `function setTimeout() { return "mine"; } const setInterval = "too";
    ${cartSource({ setup: "globalThis.setTimeout(() => console.log(setTimeout(), setInterval));" })}`;
  const project = makeProject({}, { "main.ts": main });
  expect([(await play(project, 2)).log, await logOfExport(project)]).toEqual(["mine too", "mine too"]);
});

test("an export carries promises and tweens only if its cart names them", async () => {
  const partsOf = async (setup) => {
    const page = readFile(await exported(makeProject({ setup })), "game.html");
    return ["Chaining cycle", "This loop never ends", "tween cannot move"].map((text) => page.includes(text));
  };
  expect(await partsOf("console.log(Math.sin(Date.now()));")).toEqual([false, false, false]);
  expect(await partsOf("setTimeout(() => {});")).toEqual([true, true, false]);
});

test("a rewind and an edit in the middle of a wait and a tween lose neither", async () => {
  const source = (label) => ({
    "main.ts": cartSource({
      setup: `const box = { at: { x: 0, y: 0 } }; let beats = 0; setInterval(() => beats++, 100);
        function report() { console.log("${label}", game.tick, box.at.x, beats); }
        (async () => { await game.tween(box, { at: { x: 60 } }, 1); report(); })();
        (async () => { await game.wait(0.75); report(); })();`,
    }),
  });
  const builder = builderOf();
  const game = new LiveGame(await builder.live(source("old")));
  game.play(70, { snapshotAt: 20 });
  game.goBackTo(game.snapshots.find(({ tick }) => tick === 20));
  game.play(30);
  game.edit(await builder.live(source("new")));
  game.play(20);
  expect(game.lines).toEqual(["old 45 45 7", "old 60 60 10", "old 45 45 7", "new 60 60 10"]);
});

test.each([
  [
    "(async () => { await game.wait(0.05);\nthrow new Error('boom'); })();",
    /^main\.ts:4:\d+: boom \(in tick 3\)/,
  ],
  [
    "setTimeout(() =>\nPromise.reject('no key').then(() => {}));",
    /^main\.ts:4:\d+: .*"no key".*\(in tick 1\)/,
  ],
  ["return (async () => ({}))();", /setup cannot be async/],
])("what goes wrong later is the cart's crash: %j", async (setup, message) => {
  const { status, stderr } = await runCommand(["run", makeProject({ setup }), "--frames", 9]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test("waiting for the platform's own promises gets one warning", async () => {
  const setup =
    "for (const _ of [1, 2]) (async () => await crypto.subtle.digest('SHA-256', new Uint8Array()))();";
  const { status, stderr } = await runCommand(["run", makeProject({ setup }), "--frames", 2]);
  expect([status, stderr.match(/promise of the browser's own/g)?.length]).toEqual([0, 1]);
});

test("timers, tweens, structuredClone and the text coders type-check, and a wrong tween does not", async () => {
  const setup = `const copy: { n: number } = structuredClone({ n: 1 });
    const text: string = new TextDecoder().decode(new TextEncoder().encode("é"));
    clearTimeout(setTimeout((n: number) => n, 5, copy.n)); clearInterval(setInterval(() => text, 5));
    new Promise((go) => setTimeout(go, 5)); new Promise<void>((go) => setTimeout(go, 5));
    class Card { x = 0; at = new Vec(0, 0); slide() { return game.tween(this, { x: 1, at: new Vec(1, 2) }, 1); } }
    game.tween(new Card(), { at: { y: 3 } }, 1, { easing: "outBack" }).cancel();
    game.tween({ x: 0, y: 0 }, new Vec(1, 2), 1);
    // @ts-expect-error
    game.tween(new Card(), { z: 1 }, 1);
    // @ts-expect-error
    game.tween({ name: "a" }, { name: 1 }, 1);`;
  expect(await runCommand(["check", makeProject({ imports: ["Vec"], setup })])).toMatchObject({
    status: 0,
    stderr: "",
  });
});

describe("the clock", () => {
  const FIXED = Date.UTC(2000, 0, 1, 12);

  test("of a new project starts at the real time, unless a seed or a replay decides the run", async () => {
    const project = `${makeFolder()}/game`;
    await tortuga(["new", project]);
    writeFiles(project, {
      "main.ts": `console.log(Date.now());\n${cartSource()}`,
      "plain.replay": "0 +up\n",
      "timed.replay": "clock 2031-05-06T07:08:09Z\n",
    });
    const startOf = async (...flags) => Number(await tortuga(["run", project, "--frames", 1, ...flags]));

    const before = Date.now();
    expect(await startOf()).toBeGreaterThanOrEqual(before);
    expect(Number(await logOfExport(project))).toBeGreaterThanOrEqual(before);
    expect(await startOf("--seed", 1)).toBe(FIXED);
    expect(await startOf("--replay", `${project}/plain.replay`)).toBe(FIXED);
    expect(await startOf("--replay", `${project}/timed.replay`)).toBe(Date.UTC(2031, 4, 6, 7, 8, 9));
  });

  test("is recorded only if it is real, and a replay's own holds whatever the wad says", () => {
    const real = { ...SETTINGS, clock: "real" };
    const recording = new Recording(7, {}, undefined, false, Date.UTC(2031, 0, 2)).copy(1);
    const text = printReplay(recording.toReplay([0], real));

    expect(text).toBe("seed 7\nclock 2031-01-02T00:00:00.000Z\ncheck 0\n");
    expect(printReplay(recording.toReplay([0], SETTINGS))).toBe("seed 7\ncheck 0\n");
    expect(Recording.of(parseReplay(text, "a")).startTimeFor(SETTINGS)).toBe(Date.UTC(2031, 0, 2));
    expect(Recording.of(parseReplay("seed 7", "a")).startTimeFor(real)).toBeUndefined();
  });

  test.each(["clock", "clock now", "clock 2031-02-30", "clock 2031-01-02T03:04", "clock 2031-01-02 03:04"])(
    "refuses the line %j",
    (line) => expect(() => parseReplay(line, "a")).toThrow("a clock is a date or a time in UTC"),
  );
});
