import { expect, test } from "vitest";
import { CartLog } from "./cart-log";
import { CartRunner } from "./cart-runner";

const SETTINGS = { title: "", width: 64, height: 32, scale: 1, tileSize: 8, color: "indexed" };
const PRESENT = { from: 0, overlays: {}, fps: 60, revision: 0 };
const LAYER = { name: "a", visible: true, grid: { width: 20, height: 4, cells: new Uint16Array(80) } };
const MAP = {
  kind: "map",
  name: "level",
  data: { width: 20, height: 4, symbols: ["."], layers: [LAYER], objects: [] },
};

function shotAfter(ticks, body, start?) {
  const code = `exports.default = require("tortuga").defineCart((game) => { const level = game.assets.map("level"); ${body} });`;
  const program = { entry: "a", isPlain: true, modules: { a: { code, places: '{ "mappings": "" }' } } };
  const log = new CartLog(
    () => {},
    () => 0,
    () => [],
  );
  const runner = new CartRunner(
    { program, data: { settings: SETTINGS, assets: [MAP] }, seed: 1, saved: {}, start },
    log,
  );
  runner.prepare({});
  runner.boot();

  const shots = [];
  while (runner.tick < ticks)
    shots.push(...runner.advance({ to: ticks, events: [], edits: [], quietUntil: 0, present: PRESENT }));
  return shots.at(-1);
}

test("the view is where the map was drawn, however many times", () => {
  const { onMaps } = shotAfter(
    3,
    "return { render() { game.screen.camera.x = game.tick * 10; for (const _ of [1, 2]) game.screen.drawMap(level, -5, 3); } };",
  );
  expect(onMaps.views).toEqual([{ map: "level", x: 25, y: -3, width: 64, height: 32 }]);
});

test("the trail is of the player's feet, and stays while it stands still", () => {
  const { onMaps } = shotAfter(
    400,
    "const box = { x: 0, y: 2, width: 4, height: 6 }; game.watchPlayer(level, box); return { update() { if (box.x < 2) box.x++; } };",
  );
  expect(onMaps.trail).toEqual([3, 8, 4, 8]);
  expect(onMaps.player).toEqual({ map: "level", x: 2, y: 2, width: 4, height: 6 });
});

test("a start outside a map that has shrunk is brought in", () => {
  const start = { map: "level", column: 30, row: 1 };
  const { onMaps, startUse } = shotAfter(1, "game.watchPlayer(level, game.startPlace); return {};", start);
  expect([onMaps.player.x, onMaps.player.y, startUse]).toEqual([152, 8, "shown"]);
});

test.each([
  ["return {};", "unread"],
  ["game.startPlace; return {};", "unshown"],
])("the studio learns that %j makes no use of the start", (body, use) => {
  expect(shotAfter(1, body, { map: "level", column: 0, row: 0 }).startUse).toBe(use);
});
