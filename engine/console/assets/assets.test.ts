import { describe, expect, test } from "vitest";
import { parseDocument } from "../../formats/assets/asset-formats";
import { compileAsset } from "../../formats/assets/compile";
import { Console } from "../console";

const asset = (kind, name, text) => compileAsset(name, parseDocument(kind, text, name).document);
const sprite = (...digits) =>
  asset("sprite", "hero", `idle:\n${digits.map((digit) => `  - ${digit.repeat(64)}\n`).join("")}`);
const tile = (symbol, rest) => asset("tile", symbol, `format: 1\nsize: 1\n${rest}`);
const map = (text) => asset("map", "level", text);

function start(...assets) {
  const settings = { title: "", width: 4, height: 1, scale: 1, tileSize: 1, color: "indexed" };
  return new Console({ data: { settings, assets }, seed: 1 });
}

function drawn(console, options) {
  console.game.screen.clear();
  console.game.screen.drawMap(console.game.assets.map("level"), 0, 0, options);
  return [...console.picture().bytes];
}

test("a kept frame shows edits, also after its deletion is undone", () => {
  const console = start(sprite("1", "2"));
  const second = console.game.assets.sprite("hero").frame("idle", 1);

  console.updateAsset(sprite("1"));
  console.updateAsset(sprite("1", "9"));
  expect(second.getPixel(0, 0)).toBe(9);
});

test("a frame's index is floored and wraps", () => {
  const hero = start(sprite("1", "2", "3")).game.assets.sprite("hero");
  expect([1.9, 3, -1, NaN].map((index) => hero.frame("idle", index).getPixel(0, 0))).toEqual([2, 1, 3, 1]);
});

test("unknown names suggest the nearest", () => {
  const { assets } = start(sprite("1")).game;
  expect(() => assets.sprite("Heor")).toThrow('There is no sprite "Heor". Did you mean "hero"?');
  expect(() => assets.sprite("hero").frame("idel")).toThrow('Did you mean "idle"?');
  expect(() => assets.map("level")).toThrow("wad");
});

test("a main palette that is added later colours the frame", () => {
  const console = start();
  console.updateAsset(asset("palette", "main", "255,0,0\n"));
  expect(console.picture().palette[0]).toBe(0xff0000ff);
});

test("an animated tile follows the tick", () => {
  const console = start(tile("~", "frames:\n  - pixels: 1\n  - {duration: 0.05, pixels: 2}"), map("~"));
  const shown = Array.from({ length: 900 }, () => {
    console.step();
    return drawn(console)[0];
  });
  expect(shown.join("")).toBe("111111222".repeat(100));
});

describe("a map", () => {
  const LAYERED = `format: 1
layers:
  - {name: ground, rows: "aab."}
  - {name: secret, visible: false, rows: ".b.."}
objects:
  - {type: coin, x: 3, y: 4}
  - {type: door}`;
  const tiles = [tile("a", "pixels: 1"), tile("b", "flags: [hot]\npixels: 2")];

  test("reads the topmost symbol, and draws hidden layers only by name", () => {
    const console = start(...tiles, map(LAYERED));
    const level = console.game.assets.map("level");

    expect([level.get(1.5, 0), level.get(1, 0, "ground"), level.get(-0.5, 0)]).toEqual(["b", "a", "."]);
    expect([level.hasFlag(1, 0, "hot"), level.hasFlag(1, 0, "hot", "ground")]).toEqual([true, false]);
    expect(level.find("b").map(({ column }) => column)).toEqual([1, 2]);
    expect(level.objects("coin")).toMatchObject([{ x: 3, y: 4 }]);
    expect([drawn(console), drawn(console, { layer: "secret" })]).toEqual([
      [1, 1, 2, 0],
      [0, 2, 0, 0],
    ]);
  });

  test("keeps the cart's changes through an edit of other cells, until it is reset", () => {
    const data = map("aaa.");
    const console = start(...tiles, data);
    const level = console.game.assets.map("level");

    level.set(0, 0, "b");
    level.set(1, 0, ".");
    expect(drawn(console)).toEqual([2, 0, 1, 0]);
    expect(data).toEqual(map("aaa."));

    console.updateAsset(map("aba.\nbbbbb"));
    console.updateAsset(map("abaa"));
    expect(drawn(console)).toEqual([2, 2, 1, 1]);

    level.reset();
    expect(drawn(console)).toEqual([1, 2, 1, 1]);
  });

  test("shows a terrain that is added later, and follows its neighbours", () => {
    const console = start(map("###."));
    expect(drawn(console)).toEqual([0, 0, 0, 0]);

    console.updateAsset(tile("#", `terrain: edges\nvariants: [${[..."0123456789abcdef"]}]`));
    expect(drawn(console)).toEqual([15, 15, 13, 0]);

    console.game.assets.map("level").set(1, 0, ".");
    expect(drawn(console)).toEqual([13, 0, 5, 0]);
  });
});
