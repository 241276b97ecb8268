import { expect, test } from "vitest";
import { CartLog } from "./cart-log";
import { CartRunner } from "./cart-runner";

const SETTINGS = { title: "", width: 64, height: 64, scale: 1, tileSize: 8, color: "indexed" };
const LOOK = { overlays: { fps: false, pipeline: false, palette: false }, fps: 60 };

function boot(loop) {
  const lines = [];
  const time = { now: 0 };
  const log = new CartLog(
    (message) => lines.push(message.text),
    () => time.now,
    () => [],
  );
  const code = `exports.default = require("tortuga").defineCart((game) => ({ ${loop} }));`;
  const program = { entry: "a", isPlain: true, modules: { a: { code, places: '{ "mappings": "" }' } } };
  const runner = new CartRunner(
    { program, data: { settings: SETTINGS, assets: [] }, seed: 1, saved: {} },
    log,
  );
  runner.prepare({});
  runner.boot();

  function advance(to, quietUntil = 0) {
    while (runner.tick < to) runner.advance({ to, events: [], edits: [], quietUntil });
  }
  return { runner, log, lines, time, advance };
}

test("ticks that were seen before log nothing", () => {
  const { lines, advance } = boot("update() { console.log(game.tick); }");
  advance(5, 3);
  expect(lines).toEqual(["3", "4"]);
});

test("a quiet tick that crashes has its own lines to show", () => {
  const { log, lines, advance } = boot("update() { console.log(game.tick); if (game.tick === 2) throw 1; }");
  expect(() => advance(5, 5)).toThrow();
  log.releaseHeld();
  expect(lines).toEqual(["2"]);
});

test("a flood is cut with one message, and the log opens again a second later", () => {
  const { lines, time, advance } = boot("update() { for (let n = 0; n < 5000; n++) console.log(n); }");
  advance(2);
  expect(lines).toHaveLength(201);
  expect(lines.at(-1)).toMatch(/left out/);

  time.now = 1000;
  advance(3);
  expect(lines[201]).toBe("0");
});

test("drawing a paused frame again repeats its tick and takes no random numbers", () => {
  const loop = "render() { game.screen.clear(game.tick); console.log(game.random.next()); }";
  const undisturbed = boot(loop);
  undisturbed.advance(6);

  const { runner, lines, advance } = boot(loop);
  advance(3);
  expect(runner.redraw({ edits: [{ tick: 3, assets: [] }], present: LOOK }).picture.bytes[0]).toBe(2);
  advance(6);
  expect(lines).toEqual(undisturbed.lines);
});

test("the studio's overlays show without the cart seeing them, in the buffer handed back", () => {
  const { runner, lines, advance } = boot("update() { console.log(game.overlays.palette); }");
  advance(1);
  const { buffer } = runner.redraw({ edits: [], present: LOOK }).picture.bytes;
  const { picture } = runner.redraw({
    edits: [],
    present: { overlays: { ...LOOK.overlays, palette: true }, fps: 60, buffer },
  });
  advance(2);

  expect(picture.bytes.buffer).toBe(buffer);
  expect(picture.bytes.some((index) => index !== 0)).toBe(true);
  expect(lines).toEqual(["false", "false"]);
});

test("each wanted tick comes with its watched values, and watching disturbs nothing", () => {
  const loop = `update() { game.watch("tick", game.tick); game.watch("dice", () => game.random.next() >= 0); game.watch("bad", () => nothing); console.log(game.random.next()); }`;
  const unwatched = boot(loop);
  unwatched.advance(4);

  const { runner, lines } = boot(loop);
  const shots = [];
  while (runner.tick < 4)
    shots.push(
      ...runner.advance({ to: 4, events: [], edits: [], quietUntil: 0, present: { ...LOOK, from: 2 } }),
    );
  expect(shots.map(({ tick, watches }) => [tick, watches[0].text, watches[1].text])).toEqual([
    [2, "2", "true"],
    [3, "3", "true"],
  ]);
  expect(shots[0].watches[2].text).toMatch(/nothing is not defined/);
  expect(lines).toEqual(unwatched.lines);
});
