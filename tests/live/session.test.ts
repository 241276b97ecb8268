// Editing in place through the preview's session, with real builds in real workers, and time stood in for.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { CartWorker } from "../../renderer/preview/worker/cart-worker";
import { builderOf, SETTINGS } from "../support/live";
import { startSession } from "../support/session";

const PRESS = { type: "button", player: 1, button: "primary", down: true };
const wait = (seconds) => vi.advanceTimersByTime(seconds * 1000);

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => vi.useRealTimers());

/** `x` goes up by `speed` at every tick, and `taps` by `step` at every press. */
function sourceOf({ x = 0, speed = "1", step = "1", update = "" } = {}) {
  return `import { defineCart } from "tortuga";
    export default defineCart((game) => {
      let x = ${x};
      let taps = 0;
      game.watch("state", () => JSON.stringify({ x, taps, tick: game.tick, held: game.input.pressed("primary"), color: game.palette.get(0) }));
      return { update() { x += ${speed}; if (game.input.justPressed("primary")) taps += ${step}; ${update} } };
    });`;
}

/** A tick takes `cost` milliseconds of the test's time. */
function workerOf(listener, cost) {
  const stand = {
    ticksRun: 0,
    terminated: false,
    terminate: () => Object.assign(stand, { terminated: true }),
  };
  let answers = [];
  const worker = new CartWorker((message) => answers.push(message));

  stand.post = (request) => {
    const before = worker.runner?.console.step;
    let ticks = 0;
    if (before)
      worker.runner.console.step = (...values) => before.apply(worker.runner.console, values, ticks++);
    worker.obey(structuredClone(request));
    if (before) delete worker.runner.console.step;

    stand.ticksRun += ticks;
    for (const answer of answers) setTimeout(() => listener(answer), 1 + ticks * cost);
    answers = [];
  };
  return stand;
}

async function start(parts, { cost = 0 } = {}) {
  const builder = builderOf();
  const preview = startSession(
    (listener) => workerOf(listener, cost),
    { settings: SETTINGS, assets: [] },
    { reload: "in-place" },
  );
  const { session, world } = preview;
  const edit = async (next, origin) =>
    preview.edit(await builder.live({ "main.ts": sourceOf(next) }), origin);

  function tap() {
    for (const down of [true, false]) {
      world.input.push({ ...PRESS, down });
      wait(0.1);
    }
  }
  await edit(parts);
  wait(1);
  const state = () => JSON.parse(session.shown.watches[0].text);
  return {
    ...preview,
    edit,
    tap,
    state,
    ticksRun: () => world.workers.reduce((sum, { ticksRun }) => sum + ticksRun, 0),
  };
}

test("an edit changes the future and not the past, and costs no tick again", async () => {
  const { session, world, edit, tap, state, pause, ticksRun } = await start();
  tap();
  wait(20);
  const before = state();
  await edit({ speed: "0", step: "10" });
  wait(2);
  tap();
  expect(state()).toMatchObject({ x: before.x, taps: 11 });
  expect([world.workers.length, ticksRun()]).toEqual([1, state().tick + 1]);
  expect(world.timeline.edits.map(({ kind }) => kind)).toEqual(["code"]);

  pause();
  session.seek(300);
  wait(0.5);
  expect(state()).toMatchObject({ x: 301, taps: 1, tick: 300 });
  expect(ticksRun()).toBeLessThan(world.timeline.length + 120);
});

test("a build that the next key replaces leaves no trace", async () => {
  const { world, edit, state } = await start();
  for (const speed of ["1000", "({}).sp", "sprin", "(x = -5, 0)", "1 + 0 * taps"]) {
    await edit({ speed });
    wait(0.3);
  }
  wait(3);
  expect(state().x).toBe(state().tick + 1);
  expect([world.status.crash, world.timeline.edits.length, world.workers.length]).toEqual([undefined, 1, 1]);
});

test("a burst goes on through keys whose code does not compile", async () => {
  const { edit, state } = await start();
  await edit({ speed: "1000" });
  wait(3);
  await edit({ speed: "1 + 0" }, { how: "typed", typedFor: 3000 });
  wait(1);
  expect(state().x).toBe(state().tick + 1);
});

test("what the player did with a build is not taken back by the next", async () => {
  const { edit, tap, state } = await start();
  await edit({ step: "10" });
  tap();
  await edit({ step: "100" });
  tap();
  expect(state().taps).toBe(110);
});

test.each([
  ["throws", { update: "x = -50; nothing();" }, "ReferenceError: nothing is not defined"],
  ["makes a NaN", { speed: "({}).speed" }, undefined],
])(
  "mending an edit that %s carries on from the state before it, however long that takes",
  async (_, broken, message) => {
    const { world, edit, state } = await start();
    const before = state();
    await edit(broken);
    wait(30);
    expect(world.status.crash?.message).toBe(message);

    await edit({ speed: "2" });
    wait(0.1);
    expect(world.status.crash).toBeUndefined();
    expect(state().x).toBe(before.x + 2 * (state().tick - before.tick));
    expect(state().tick - before.tick).toBeLessThan(10);
  },
);

test("a crash that no edit brought about is mended in its own tick, with its input", async () => {
  const { world, edit, tap, state } = await start({ step: "nothing" });
  wait(10);
  tap();
  expect(world.status.crash.places[0]).toMatchObject({ file: "main.ts", line: 6 });

  await edit({ step: "7" });
  wait(0.1);
  expect(state()).toMatchObject({ taps: 7, held: false, x: state().tick + 1 });
});

test("running a crashed game goes on from a second before, and keeps the run", async () => {
  const { session, world, tap, state } = await start({ step: "nothing" });
  wait(10);
  tap();
  const { tick } = world.status.crash;
  session.carryOn();
  wait(2);
  expect([world.status.crash, state().tick > tick, world.workers.length]).toEqual([undefined, true, 1]);
});

test("a half-typed loop does not hold up the next key, and one that is left is shown", async () => {
  const { world, edit, state } = await start();
  await edit({ update: "for (;;);" });
  wait(0.1);
  await edit({ speed: "0" });
  wait(1);
  expect([world.status.crash, state().tick > 100]).toEqual([undefined, true]);

  await edit({ update: "\nfor (;;);" });
  wait(2);
  expect(world.status.crash).toMatchObject({
    message: expect.stringContaining("4 seconds"),
    places: [{ line: 7 }],
  });
});

test("taking back goes to the state before the last edit, and then before the one before", async () => {
  const { session, edit, state, pause, control } = await start();
  const befores = [];
  for (const speed of ["100", "1000"]) {
    befores.unshift(state());
    await edit({ speed });
    wait(20);
  }

  pause();
  for (const before of befores) {
    session.takeBack();
    wait(0.1);
    expect(state()).toEqual(before);
  }

  await edit({ speed: "0" });
  control({});
  wait(1);
  expect(state().x).toBe(befores[1].x);
});

test("the game follows every step of a drag, and the drag is taken back as one", async () => {
  const { session, edit, state, pause } = await start({ speed: "0" });
  for (const speed of ["1", "2", "3"]) {
    await edit({ speed }, { how: "dragged", gesture: 1 });
    wait(0.5);
  }
  expect(state().x).toBeGreaterThan(170);

  pause();
  session.takeBack();
  wait(0.1);
  expect(state().x).toBe(0);
});

test("a starting position is replayed if that is quick, to ten seconds after the last input, and that can be taken back", async () => {
  const { session, world, edit, tap, state, pause } = await start({ speed: "0" });
  tap();
  wait(60);
  const before = state();
  await edit({ x: 50, speed: "taps * 0", update: "if (game.tick === 1) x++;" });
  await edit({ x: 50, speed: "0", update: "if (game.tick === 1) x++;" });
  wait(0.1);
  expect(state().x).toBe(50);

  await edit({ x: 50, speed: "1" }, { how: "saved" });
  wait(5);
  await edit({ x: 5000, speed: "1" });
  wait(1);
  expect(state()).toMatchObject({ taps: 1, x: 5001 + state().tick });
  expect([state().tick < 720, world.status.wasReplayed, world.status.unapplied]).toEqual([
    true,
    true,
    undefined,
  ]);

  pause();
  session.takeBack();
  wait(0.1);
  expect(state().tick).toBeGreaterThan(before.tick);
});

test("if a replay would be slow the game plays on, the line is named, and Replay is offered", async () => {
  const { session, world, edit, tap, state } = await start({}, { cost: 4 });
  wait(10);
  tap();
  await edit({ x: 5000, step: "10" });
  wait(8);
  tap();
  expect(state()).toMatchObject({ x: state().tick + 1, taps: 11 });
  expect(world.status.unapplied.lines).toEqual([{ file: "main.ts", line: 3 }]);

  session.replay();
  wait(8);
  expect(state()).toMatchObject({ x: state().tick + 5001, taps: 20 });
  expect(world.status.unapplied).toBeUndefined();
});

test("taking over from the past goes on with the newest code, and with the key that is held", async () => {
  const { session, world, edit, state, pause, control } = await start();
  wait(20);
  await edit({ speed: "0" });
  wait(2);
  world.input.push(PRESS);
  wait(1);

  pause();
  session.seek(200);
  session.takeOver();
  control({});
  wait(1);
  expect(state()).toMatchObject({ x: 201, held: true, taps: 1 });
  expect(world.workers).toHaveLength(1);
});

test("a loop starts from the state that it really began in, plays the newest code, and leaves the run as it was", async () => {
  const { session, edit, state, pause, control, ticksRun } = await start();
  wait(30);
  pause();
  session.seek(900);
  control({ loop: { from: 900, to: 959 } });
  wait(2);

  const before = ticksRun();
  await edit({ speed: "10" });
  for (let look = 0; look < 10; look++) {
    wait(0.25);
    expect(state().x).toBe(900 + 10 * (state().tick - 899));
  }
  expect(ticksRun() - before).toBeLessThan(130);

  control({ paused: true });
  session.seek(950);
  wait(0.5);
  expect(state().x).toBe(951);
});

test("an edit to an asset is on the timeline, and the past does not have it", async () => {
  const { session, world, state, pause } = await start();
  const { color } = state();
  wait(15);
  session.updateAssets([{ kind: "palette", name: "main", data: { colors: [[9, 9, 9]] } }]);
  wait(1);
  expect([state().color === color, world.timeline.edits[0].kind]).toEqual([false, "asset"]);

  pause();
  session.seek(5);
  wait(0.5);
  expect(state()).toMatchObject({ tick: 5, color });
});

test("neither a replay, nor a rewound stretch, nor a build that was taken back, leaves anything in the saved data", async () => {
  const update = "if (taps > 0) game.storage.set('taps', taps);";
  const { session, world, edit, tap, control } = await start({ update });
  tap();
  wait(15);
  tap();
  const mine = { by: "yesterday", taps: "2" };

  await edit({ update: `${update} game.storage.set("junk", 1);` });
  wait(0.2);
  await edit({ update, speed: "2" });
  wait(0.2);
  expect(world.saves.splice(0).at(-1)).toEqual(mine);

  session.seek(10);
  control({});
  wait(20);
  session.load({ seed: 1, saved: { by: "a stranger" }, events: [{ tick: 5, event: PRESS }], checks: [30] });
  wait(2);
  tap();
  expect(world.saves).toEqual([]);
});

test("new code that crashes only for want of its new setup is replayed", async () => {
  const { world, edit, state } = await start();
  wait(1);
  await edit({ x: "-1000", update: "if (x > 0) nothing();" });
  wait(2);
  expect([world.status.crash, state().x]).toEqual([undefined, state().tick - 999]);
});

test("taking over from the past never starts a replay, even if an edit since could not go in", async () => {
  const { session, world, edit, state, pause, control } = await start();
  pause();
  session.seek(30);
  await edit({ x: 5000 });
  session.takeOver();
  control({});
  wait(3);
  expect([state().x, world.status.unapplied.lines.length]).toEqual([state().tick + 1, 1]);
});

test("a build that crashed in a loop, and was mended there, does not crash the run afterwards", async () => {
  const { session, world, edit, state, pause, control } = await start();
  pause();
  session.seek(20);
  control({ loop: { from: 20, to: 40 } });
  await edit({ speed: "BAD; } }; }); const BAD = nothing; (() => { return { f() {" });
  wait(3);
  expect(world.status.crash.message).toMatch(/nothing/);

  await edit({ speed: "0" });
  wait(1);
  control({});
  wait(3);
  expect([world.status.crash, state().tick > 120, state().x < 70]).toEqual([undefined, true, true]);
});
