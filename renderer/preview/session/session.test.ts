import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Session } from "./session";

const CONTROLS = {
  paused: false,
  overlays: { fps: false, pipeline: false, palette: false },
  reload: "replay",
};
const PRESS = { type: "button", player: 0, button: "primary", down: true };
const SPRITE = { kind: "sprite", name: "hero", data: {} };

/** Plays a cart that is a description: `{ tickCost, crashesAt, hangsAt, savesAt, needsAsset }`. */
class StandInWorker {
  tick = 0;
  events = [];
  requests = [];
  terminated = false;

  constructor(readonly listener) {}

  terminate() {
    this.terminated = true;
  }

  post(request) {
    this.requests.push(request);
    if (request.type === "start") this.cart = JSON.parse(request.code);
    if (request.type === "assets") return;

    const { tickCost = 0, crashesAt, hangsAt, savesAt, needsAsset } = this.cart;
    const from = this.tick;
    if (request.type === "advance") this.tick = Math.min(request.to, from + Math.ceil(50 / tickCost));
    this.events.push(...(request.events ?? []).filter(({ tick }) => tick < this.tick));

    const passes = (tick) => from <= tick && tick < this.tick;
    if (passes(hangsAt)) return;

    const crashes = passes(crashesAt) || (needsAsset && request.data?.assets.length === 0);
    const picture = request.present && { name: this.cart.name, tick: this.tick, bytes: new Uint8Array(4) };
    const saved = passes(savesAt) ? { by: this.cart.name } : undefined;
    const answer = crashes
      ? { type: "crashed", message: "boom", frames: [] }
      : { type: "done", tick: this.tick, picture, saved };
    setTimeout(() => this.listener(answer), 1 + (this.tick - from) * tickCost);
  }
}

function start(cart, controls = {}) {
  const world = { workers: [], shown: [], saves: [], input: [], status: {}, seeds: 0, builds: 0 };
  const session = new Session(
    {
      time: {
        now: () => Date.now(),
        onNextFrame: (action) => setTimeout(() => action(Date.now()), 16),
        after(delay, action) {
          const timer = setTimeout(action, delay);
          return () => clearTimeout(timer);
        },
      },
      takeWorker: (listener) => world.workers[world.workers.push(new StandInWorker(listener)) - 1],
      newSeed: () => ++world.seeds,
      pollInput: () => world.input.splice(0),
      resetInput() {},
      show: (picture) => world.shown.push(picture),
      log() {},
      save: (saved) => world.saves.push(saved),
      report: (status) => Object.assign(world, { status }),
    },
    { settings: {}, assets: [] },
    { by: "yesterday" },
    { ...CONTROLS, ...controls },
  );

  const edit = (next) => session.setCart({ build: ++world.builds, code: JSON.stringify(next) });
  const pause = () => session.setControls({ ...CONTROLS, paused: true });
  edit({ name: "old", ...cart });
  return { session, world, edit, pause, last: () => world.shown.at(-1) };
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
  expect([name, world.status.crash.build, vi.getTimerCount()]).toEqual(["old", 2, 0]);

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

test("an asset reaches the paused run, which draws again in the memory of its last picture", () => {
  const { session, world, pause, last } = start();
  wait(1);
  pause();
  wait(1);
  const { tick, bytes } = last();

  session.updateAssets([SPRITE]);
  wait(0.01);
  const [assets, redraw] = world.workers[0].requests.slice(-2);
  expect([assets.entries, redraw.render, last().tick]).toEqual([[SPRITE], true, tick]);
  expect(redraw.present.buffer).toBe(bytes.buffer);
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
