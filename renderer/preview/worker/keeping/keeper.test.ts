import { expect, test } from "vitest";
import { builderOf } from "../../../../tests/support/live";
import { CartLog } from "../cart-log";
import { CartRunner } from "../cart-runner";

const SETTINGS = { title: "", width: 8, height: 8, scale: 1, tileSize: 8, color: "indexed" };
const PICTURE = { width: 1, height: 1, format: "indexed", bytes: Uint8Array.of(5) };
const HERO = {
  kind: "sprite",
  name: "hero",
  data: {
    width: 1,
    height: 1,
    animations: [{ name: "idle", mode: "loop", frames: [{ duration: 1, picture: PICTURE }] }],
  },
};

/** Runs each build for three ticks from what the one before kept, and gives the last one's log. Both forms of a build must agree. */
async function edited(...builds) {
  const builder = builderOf();
  const logs = [];
  for (const form of [builder.plain, builder.live]) {
    let [kept, lines] = [undefined, []];
    for (const { top = "", setup, update = "" } of builds) {
      lines = [];
      const code = `import { defineCart, Surface, Vec } from "tortuga";\n${top}\nexport default defineCart((game) => { ${setup}; return { update() { ${update} } }; });`;
      const log = new CartLog(
        (message) => lines.push(message.text),
        () => 0,
        () => [],
      );
      const program = await form({ "main.ts": code });
      const runner = new CartRunner(
        { program, data: { settings: SETTINGS, assets: [HERO] }, seed: 1, saved: {}, kept },
        log,
      );
      runner.prepare({});
      runner.boot();
      while (runner.tick < 3) runner.advance({ to: 3, events: [], edits: [], quietUntil: 0 });
      kept = structuredClone(runner.keeper.pack());
    }
    logs.push(lines);
  }
  expect(logs[1]).toEqual(logs[0]);
  return logs[0];
}

test("kept fields keep their values, new ones appear, and the clock goes on", async () => {
  expect(
    await edited(
      { setup: 'const p = game.keep("p", () => ({ x: 0 }))', update: "p.x++" },
      { setup: 'const p = game.keep("p", () => ({ x: 100, y: 7 })); console.log(p.x, p.y, game.tick)' },
    ),
  ).toEqual(["3 7 3"]);
});

test("objects that were made during play get the new build's methods", async () => {
  const build = (word) => ({
    top: `var Crab = class Crab { at = new Vec(3, 4); say() { return "${word} " + this.at.length; } };`,
    setup: 'const crabs = game.keep("crabs", () => []); console.log(crabs.map((crab) => crab.say()).join())',
    update: "if (game.tick === 1) crabs.push(new Crab())",
  });
  expect(await edited(build("old"), build("new"))).toEqual(["new 5"]);
});

test("closures are the new build's, and see the kept values", async () => {
  const build = (factor) => ({
    setup: `const p = game.keep("p", () => { const self = { n: 0, times: () => self.n * ${factor} }; return self; }); console.log(p.times())`,
    update: "p.n++",
  });
  expect(await edited(build(1), build(10))).toEqual(["30"]);
});

test("cycles, sharing, collections, surfaces and assets survive", async () => {
  const setup = 'const s = game.keep("s", () => ({})); const other = game.keep("other", () => ({}))';
  const update = `s.self = s; s.seen = new Set([other]); s.byName = new Map([["other", other]]); s.bytes = Uint8Array.of(9);
    s.ink = new Surface(2, 2); s.ink.setPixel(1, 1, 4); s.frame = game.assets.sprite("hero").frame("idle", 0); s.game = game;`;
  const report = `console.log(s.self === s, s.seen.has(other), s.byName.get("other") === other, s.bytes[0], s.ink.getPixel(1, 1),
    s.frame === game.assets.sprite("hero").frame("idle", 0), s.game === game)`;
  expect(await edited({ setup, update }, { setup: `${setup}; ${report}` })).toEqual([
    "true true true 9 4 true true",
  ]);
});

test("one kept object that another holds stays the same object, whichever is declared first", async () => {
  const setup =
    'const team = game.keep("team", () => ({})); const hero = game.keep("hero", () => ({ hp: 1 }))';
  expect(
    await edited(
      { setup, update: "team.lead = hero; hero.hp++" },
      { setup: `${setup}; console.log(team.lead === hero, hero.hp)` },
    ),
  ).toEqual(["true 4"]);
});

test("a value of another kind starts afresh, and a lone number is refused", async () => {
  expect(
    await edited(
      { setup: 'game.keep("p", () => ({ x: 1 }))' },
      { setup: 'console.log(game.keep("p", () => [2])[0])' },
    ),
  ).toEqual(["2"]);
  await expect(edited({ setup: 'game.keep("p", () => 1)' })).rejects.toThrow("needs an object");
});
