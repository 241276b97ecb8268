import { expect, test } from "vitest";
import { changedAssets, keepsRunning, withAssets } from "./asset-changes";

const settings = { width: 320 };
const sprite = { kind: "sprite", name: "a", data: 1 };
const map = { kind: "map", name: "a", data: 1 };
const repainted = { ...sprite, data: 2 };
const game = (...assets) => ({ settings, assets });

test("only changed and added assets are sent", () => {
  const changes = changedAssets(game(sprite, map), game(repainted, map));
  expect([changes.length, withAssets(game(sprite, map), changes).assets]).toEqual([1, [repainted, map]]);
  expect(changedAssets(game(sprite), game(sprite, map))).toEqual([map]);
});

test("a running game cannot take a removed asset or other settings", () => {
  expect(keepsRunning(game(sprite), game(repainted, map))).toBe(true);
  expect(keepsRunning(game(sprite, map), game(sprite))).toBe(false);
  expect(keepsRunning(game(), { settings: { width: 64 }, assets: [] })).toBe(false);
});

test("an entry replaces only its namesake of the same kind", () => {
  expect(withAssets(game(sprite, map), [repainted]).assets).toEqual([repainted, map]);
});

test("changing a map in place spares the first data, and a layer that shared its cells", () => {
  const shared = Uint8Array.of(0, 0);
  const layers = (...cells) => game({ ...map, data: [Uint8Array.from(cells), shared] });
  const first = game({ ...map, data: [shared, shared] });
  const own = new WeakSet();

  const second = withAssets(first, changedAssets(first, layers(1, 0)), own);
  const third = withAssets(second, changedAssets(layers(1, 0), layers(1, 2)), own);
  expect(third).toEqual(layers(1, 2));
  expect(third.assets[0].data[0]).toBe(second.assets[0].data[0]);
  expect([...shared]).toEqual([0, 0]);
});
