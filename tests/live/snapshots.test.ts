// A game that is put back to a snapshot is just as it was.
import { expect, test } from "vitest";
import { builderOf, LiveGame } from "../support/live";
import { edited, filesOf } from "./edited-carts";

const STATE = {
  "closures, lists, maps and sets":
    "const list = [], map = new Map(), set = new Set(), o = {}; step = () => { list.push(game.tick); map.set(game.tick % 3, [game.tick]); set.add(game.tick); set.delete(game.tick - 2); o['k' + game.tick] = 1; delete o['k' + (game.tick - 2)]; return [list, [...map], [...set], o]; };",
  "private names and statics":
    "class A { #n = 0; static all = 0; up() { return [++this.#n, ++A.all]; } } const a = new A(); step = a.up.bind(a);",
  generators:
    "function* inner(from) { for (const x of new Set([from, from + 1])) yield x; } function* g() { for (let i = 0; ; i++) try { yield* inner(i); for (const c of [7, 8]) yield c; } finally { yield -i; } } const it = g(); step = () => it.next();",
  "promises and timers":
    "const seen = []; const wait = (ms) => new Promise((go) => setTimeout(go, ms)); (async () => { for (let i = 0; ; i++) seen.push(i, await Promise.all([wait(30), wait(50)]), game.tick); })(); setInterval(() => seen.push('beat'), 70); step = () => seen;",
  "typed arrays, dates and patterns":
    "const bytes = new Uint8Array(3), date = new Date(0), pattern = /a/g; step = () => [++bytes[game.tick % 3], date.setTime(date.getTime() + 1), pattern.exec('aaaaaaaaaaaaaaaaaaaaaaaaa').index];",
  "weak collections, proxies and globals":
    "const key = {}, map = new WeakMap(), p = new Proxy({ n: 0 }, {}); step = () => [map.set(key, (map.get(key) ?? 0) + 1).get(key), ++p.n, globalThis.liveTestCount = game.tick ? globalThis.liveTestCount + 1 : 0];",
  "the console's own state":
    "step = () => { game.screen.setPixel(game.tick, 0, 3); game.palette.set(3, rgb(game.tick, 0, 0)); game.storage.set('n', game.storage.get('n', 0) + 1); return [game.screen.getPixel(12, 0), game.palette.nearest(rgb(5, 0, 0)), game.storage.get('n'), Math.random()]; };",
};

test.each(Object.entries(STATE))("a game that is put back plays the same again: %s", async (_, setup) => {
  const game = new LiveGame(
    await builderOf().live(filesOf({ setup: `let step; ${setup}`, show: "JSON.stringify(step())" }, 0)),
  );
  game.play(15, { snapshotAt: 5 });
  const first = game.lines.splice(0).slice(5);

  game.goBackTo(game.snapshots.find(({ tick }) => tick === 5));
  game.play(10);
  expect([game.crash?.message, first.length]).toEqual([undefined, 10]);
  expect(game.lines).toEqual(first);
});

test("going back undoes an edit's code, values and new members", async () => {
  const game = await edited({
    top: "const STEP = «1|10»; class A { «|m() {}» }",
    setup: "let sum = 0;",
    update: "sum += STEP«| * 2»;",
    show: "sum, 'm' in new A()",
  });
  game.goBackTo(game.snapshots.find(({ tick }) => tick === 3));
  game.play();
  expect(game.lines.slice(-2)).toEqual(["4 23 true", "4 4 false"]);
});

test("a state that holds one of the platform's iterators is not offered", async () => {
  const game = new LiveGame(
    await builderOf().live(filesOf({ setup: "const it = [1, 2, 3].values();", show: "it.next().value" }, 0)),
  );
  game.play(2, { snapshotAt: 1 });
  expect(game.snapshots).toEqual([]);
});
