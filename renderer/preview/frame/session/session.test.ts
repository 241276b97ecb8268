// The reload modes and the timeline, on carts that take no snapshots. tests/live has editing in place.
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { startSession } from "../../../../tests/support/session";

const PRESS = { type: "button", player: 0, button: "primary", down: true };
const SPRITE = { kind: "sprite", name: "hero", data: {} };

/** Plays a cart that is a description: `{ tickCost, crashesAt, hangsAt, savesAt, needsAsset }`. */
class StandInWorker {
  tick = 0;
  edits = 0;
  events = [];
  requests = [];
  terminated = false;

  constructor(readonly listener) {}

  terminate() {
    this.terminated = true;
  }

  post(request) {
    this.requests.push(request);
    if (request.type === "start") this.cart = JSON.parse(request.program.modules.a.code);
    if (request.type === "keep")
      return void setTimeout(() => this.listener({ type: "kept", kept: { tick: this.tick } }), 1);

    const { tickCost = 0, crashesAt, hangsAt, savesAt, needsAsset } = this.cart;
    const from = this.tick;
    if (request.type === "advance") this.tick = Math.min(request.to, from + Math.ceil(50 / tickCost));
    this.events.push(...(request.events ?? []).filter(({ tick }) => tick < this.tick));

    this.edits += (request.edits ?? []).filter(
      ({ tick }) => tick < this.tick || request.type === "redraw",
    ).length;

    const passes = (tick) => from <= tick && tick < this.tick;
    if (passes(hangsAt)) return;

    const crashes = passes(crashesAt) || (needsAsset && request.data?.assets.length === 0);
    const shots = [];
    for (
      let tick = Math.max(request.type === "redraw" ? from - 1 : from, request.present?.from);
      tick < this.tick;
      tick++
    ) {
      const picture = { name: this.cart.name, tick: tick + 1, bytes: new Uint8Array(4) };
      shots.push({ tick, revision: request.present.revision, picture, watches: [] });
    }
    const saved = passes(savesAt) && savesAt >= request.quietUntil ? { by: this.cart.name } : undefined;
    const { edits } = this;
    const isSketch = request.type === "redraw" && request.edits.length > 0;
    const answer = crashes
      ? { type: "crashed", message: "boom", places: [], tick: crashesAt, edits }
      : { type: "done", tick: this.tick, edits, shots, saved, isSketch, snapshots: [] };
    setTimeout(() => this.listener(answer), 1 + (this.tick - from) * tickCost);
  }
}

function start(cart, controls = {}) {
  const data = { settings: { width: 2, height: 2 }, assets: [] };
  const preview = startSession((listener) => new StandInWorker(listener), data, {
    reload: "replay",
    ...controls,
  });
  const edit = (next) =>
    preview.edit({ entry: "a", isPlain: true, modules: { a: { code: JSON.stringify(next) } } });
  edit({ name: "old", ...cart });
  return { ...preview, edit };
}

const wait = (seconds) => vi.advanceTimersByTime(seconds * 1000);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("it runs sixty ticks a second, and schedules nothing while paused", () => {
  const { pause, last } = start();
  wait(2);
  expect(Math.abs(last().tick - 120)).toBeLessThan(4);

  pause();
  wait(0.1);
  expect(vi.getTimerCount()).toBe(0);
});

test("a new build gets the same start and input, and takes over without going back", () => {
  const { world, edit, last } = start({ savesAt: 5 });
  wait(5);
  world.input.push(PRESS);
  wait(5);

  edit({ name: "new", tickCost: 2 });
  const editedAt = last().tick;
  wait(0.8);
  expect(last().name).toBe("old");
  expect(last().tick).toBeGreaterThan(editedAt + 40);
  expect(world.status.replayed).toBeGreaterThan(0.4);

  world.input.push(PRESS);
  wait(2);
  const [old, fresh] = world.workers;
  expect([last().name, old.terminated, world.status.replayed]).toEqual(["new", true, undefined]);
  expect(fresh.events).toHaveLength(2);
  expect(fresh.events).toEqual(old.events);
  expect(fresh.requests[0]).toMatchObject({ seed: 1, saved: { by: "yesterday" } });
  expect(fresh.requests[1].quietUntil).toBeGreaterThanOrEqual(editedAt);

  const ticks = world.shown.map(({ tick }) => tick);
  expect(ticks).toEqual(ticks.toSorted((a, b) => a - b));
});

test("a further edit cancels the replay under way, and what it saved", () => {
  const { world, edit, last } = start();
  wait(10);
  edit({ name: "second", tickCost: 2, savesAt: 1 });
  wait(0.5);
  edit({ name: "third" });
  expect(world.workers[1].terminated).toBe(true);

  wait(3);
  expect(last().name).toBe("third");
  expect(world.shown.some(({ name }) => name === "second")).toBe(false);
  expect(world.saves).toEqual([]);
});

test("a build too slow to catch up is waited for", () => {
  const { edit, last } = start();
  wait(2);
  edit({ name: "slow", tickCost: 20 });
  wait(8);
  expect(last().name).toBe("slow");
});

test("a paused game reloads at its own tick and stays there", () => {
  const { edit, pause, last } = start();
  wait(1);
  pause();
  wait(1);
  const { tick } = last();

  edit({ name: "new" });
  wait(1);
  expect(last()).toMatchObject({ name: "new", tick });
});

test("in restart mode an edit begins anew, from the latest saved data", () => {
  const { world, edit } = start({ savesAt: 5 }, { reload: "restart" });
  wait(1);
  edit({ name: "new" });
  wait(0.1);
  expect(world.shown.find(({ name }) => name === "new").tick).toBe(1);

  const [first, second] = world.workers.map(({ requests }) => requests[0]);
  expect(second.saved).toEqual({ by: "old" });
  expect(second.seed).not.toBe(first.seed);
});

test("mending a build that crashed early leads back to where the game stood", () => {
  const { world, edit, last } = start();
  wait(5);
  edit({ name: "broken", crashesAt: 3 });
  wait(5);
  const { tick, name } = last();
  expect([name, world.status.crash.tick, vi.getTimerCount()]).toEqual(["old", 3, 0]);

  edit({ name: "mended" });
  wait(0.5);
  expect(world.status.crash).toBeUndefined();
  expect(world.shown.find(({ name }) => name === "mended").tick - tick).toBeLessThan(3);
  expect(last().tick).toBeGreaterThan(tick + 20);
});

test("a hung cart is stopped after a few seconds", () => {
  const { world } = start({ hangsAt: 10 });
  wait(3);
  expect(world.status.crash).toBeUndefined();
  wait(2);
  expect(world.status.crash.message).toMatch(/loop/);
  expect(world.workers[0].terminated).toBe(true);
});

test("a hung cart is stopped at once by a new build", () => {
  const { world, edit, last } = start({ hangsAt: 10 });
  wait(1);
  edit({ name: "new" });
  expect(world.workers[0].terminated).toBe(true);
  wait(10);
  expect([last().name, world.status.crash]).toEqual(["new", undefined]);
});

test("an asset reaches the paused run, which draws again", () => {
  const { session, world, pause, last } = start();
  wait(1);
  pause();
  wait(1);
  const { tick } = last();

  session.updateAssets([SPRITE]);
  wait(0.01);
  expect(world.workers[0].requests.at(-1)).toMatchObject({
    type: "redraw",
    edits: [{ tick, assets: [SPRITE] }],
  });
  expect(last().tick).toBe(tick);
  expect(world.workers).toHaveLength(1);
});

test("a cart that crashed for want of an asset runs once it is there", () => {
  const { session, world, last } = start({ needsAsset: true });
  wait(1);
  expect(world.status).toMatchObject({ started: false, crash: { message: "boom" } });

  session.updateAssets([SPRITE]);
  wait(1);
  expect(world.status.crash).toBeUndefined();
  expect(last().tick).toBeGreaterThan(30);
});

test("clearing the saved data starts over without it", () => {
  const { session, world } = start();
  wait(1);
  session.clearSaved();
  expect([world.saves, world.workers[1].requests[0].saved]).toEqual([[{}], {}]);
});

/** Plays, presses a button after a second, and pauses. */
function played(seconds, cart = {}) {
  const game = start(cart);
  wait(1);
  game.world.input.push(PRESS);
  wait(seconds - 1);
  game.pause();
  wait(0.2);
  game.world.input.push({ ...PRESS, down: false });
  return game;
}

test("the last ten seconds are shown at once, with no new run", () => {
  const { session, world, last } = played(15);
  const end = world.timeline.tick;
  for (const tick of [end - 600, end - 1, end - 300, end]) {
    session.seek(tick);
    expect(last().tick).toBe(tick + 1);
  }
  wait(1);
  expect(world.workers).toHaveLength(1);
});

test("an earlier tick shows a landmark at once and its own frame soon, and then what is around it", () => {
  const { session, world, last } = played(30);
  session.seek(700);
  expect(last().tick).toBe(691);
  wait(0.2);
  expect(last().tick).toBe(701);

  session.seek(333);
  expect([last().tick, world.workers.length]).toEqual([334, 2]);
});

test("stepping goes one tick either way, and past the end makes a new one", () => {
  const { session, world, last } = played(2);
  const { tick, length } = world.timeline;
  for (const [by, expected] of [
    [-1, tick - 1],
    [1, tick],
    [1, tick + 1],
  ]) {
    session.step(by);
    wait(0.05);
    expect(last().tick).toBe(expected + 1);
  }
  expect(world.timeline.length).toBe(length + 1);
});

test("running from a rewound tick plays the recording to its end, and then goes on live with what the player holds", () => {
  const { session, world, control } = played(3);
  const { length } = world.timeline;
  session.seek(30);
  control({});
  world.input.push({ ...PRESS, button: "up" });
  wait(1);
  expect(world.timeline.length).toBe(length);

  wait(3);
  expect(world.timeline.length).toBeGreaterThan(length + 30);
  expect(world.workers[0].events.map(({ event }) => [event.button, event.down])).toEqual([
    ["primary", true],
    ["primary", false],
    ["up", true],
  ]);
});

test("taking over forgets what came after, and lets go of what the recording held", () => {
  const { session, world, control, last } = played(5);
  session.seek(100);
  session.takeOver();
  control({});
  wait(0.5);

  expect(world.workers[0].terminated).toBe(true);
  expect(last().tick).toBeLessThan(135);
  expect(world.workers[1].events.at(-1)).toEqual({ tick: 101, event: { ...PRESS, down: false } });
});

test("a loop repeats its stretch, and an edit shows the same stretch in the new build", () => {
  const { session, world, control, edit } = played(5);
  session.seek(100);
  control({ loop: { from: 100, to: 129 } });
  wait(0.1);
  edit({ name: "new" });
  world.shown.length = 0;
  wait(1.8);

  const ticks = world.shown.map(({ tick }) => tick - 1);
  expect([Math.min(...ticks), Math.max(...ticks), ticks.filter((tick) => tick === 100).length]).toEqual([
    100, 129, 4,
  ]);
  expect([...new Set(world.shown.map(({ name }) => name))]).toEqual(["new"]);
  expect(world.workers).toHaveLength(2);
});

test("slow motion plays a quarter of the ticks", () => {
  const { last } = start({}, { speed: 0.25 });
  wait(4);
  expect(Math.abs(last().tick - 60)).toBeLessThan(3);
});

test("a crashed game can be scrubbed back, and crashes again at the same tick", () => {
  const { session, world, control, pause, last } = start({ crashesAt: 90 });
  wait(3);
  pause();
  session.seek(80);
  expect([last().tick, world.status.crash]).toEqual([81, undefined]);
  control({});
  wait(1);
  expect([last().tick, world.status.crash.message]).toEqual([90, "boom"]);
});

test("in keep mode the new build starts from what the old one kept, even after a build that failed", () => {
  const { world, edit } = start({}, { reload: "keep" });
  wait(1);
  edit({ name: "broken", needsAsset: true });
  wait(1);
  edit({ name: "mended" });
  wait(0.5);
  expect(world.workers[2].requests[0].kept).toEqual({ tick: world.workers[0].tick });
  expect(world.timeline.firstTick).toBe(world.workers[0].tick);
});

test("a long tick is waited for while debugging", () => {
  const { world } = start({ hangsAt: 10 }, { debugging: true });
  wait(60);
  expect(world.status.crash).toBeUndefined();
});

test("the memory of old frames is used again", () => {
  const { world } = start();
  wait(12);
  const buffers = new Set(world.shown.slice(0, 200).map(({ bytes }) => bytes.buffer));
  expect(
    world.workers[0].requests.filter(({ present }) => buffers.has(present?.buffer)).length,
  ).toBeGreaterThan(100);
});

test("half-typed code that crashes does not stop the game, if typing goes on", () => {
  const { world, edit, last } = start();
  wait(1);
  edit({ name: "half", crashesAt: 3 });
  wait(0.3);
  expect([world.status.crash, last().tick > 70]).toEqual([undefined, true]);

  edit({ name: "whole" });
  wait(2);
  expect([world.status.crash, last().name]).toEqual([undefined, "whole"]);
});

test.each([0, 0.1, 0.3])("code that comes %f s before the asset it needs runs once both are there", (gap) => {
  const { session, world, edit, last } = start();
  wait(1);
  edit({ name: "needy", needsAsset: true });
  if (gap > 0) wait(gap);

  session.updateAssets([SPRITE]);
  wait(3);
  expect([world.status.crash, last().name]).toEqual([undefined, "needy"]);
});
