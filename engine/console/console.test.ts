import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { channels, defineCart, rgb, Surface } from "../index";
import { cartFrames, loadCart } from "../loading/load-cart";
import { locateError } from "../loading/locate-error";
import { Console } from "./console";

const settings = { title: "Test", width: 16, height: 16, scale: 1, tileSize: 8, color: "indexed" };

function boot(setup, { assets = [], ...options } = {}) {
  const console = new Console({ data: { settings, assets }, seed: 1, ...options });
  console.boot(() => defineCart(setup));
  return console;
}

test("a tick is one update and then one render, counted from 0", () => {
  const calls = [];
  const console = boot((game) => ({
    update: () => calls.push(`update ${game.tick}`),
    render: () => calls.push(`render ${game.tick}`),
  }));

  console.step();
  console.step();
  expect(calls).toEqual(["update 0", "render 0", "update 1", "render 1"]);
  expect(console.tick).toBe(2);
});

test("a cart may draw once and return nothing", () => {
  const console = boot((game) => game.screen.clear(5));
  console.step();
  expect(console.picture().bytes[0]).toBe(5);
});

test("what is not a cart is explained", () => {
  expect(() => new Console({ data: { settings, assets: [] }, seed: 1 }).boot(() => {})).toThrow("defineCart");
  expect(() => boot(async () => ({}))).toThrow("async");
  expect(() => boot(() => ({ update: 3 }))).toThrow("update()");
});

test("consoles share no colours, even after one has thrown", () => {
  const seen = [];
  const look = () => ({ update: () => seen.push(channels(0)[0]) });
  const red = boot(look, { assets: [{ kind: "palette", name: "main", data: { colors: [[200, 0, 0]] } }] });
  const plain = boot(look);
  const broken = boot((game) => {
    game.palette.set(0, rgb(9, 9, 9));
    return { update: () => JSON.parse("{") };
  });

  red.step();
  expect(() => broken.step()).toThrow(SyntaxError);
  plain.step();
  expect([...seen, channels(0)[0]]).toEqual([200, 0, 0]);
});

test("the tile size and the transparent colour can be set in code", () => {
  const console = boot((game) => {
    game.tileSize = 2;
    game.transparentColor = 1;
    game.screen.clear(7);
    game.tiles.set(1, 0, Surface.fromHex("1011", 2));
  });
  expect([...console.picture().bytes.slice(0, 5)]).toEqual([7, 7, 7, 0, 7]);
});

test("saved data is reported once for a tick that changed it", () => {
  const saves = [];
  const console = boot(
    ({ storage }) => ({
      update() {
        storage.set("__proto__", [storage.get("best", 0), storage.get("damaged", "fallback")]);
        storage.remove("old");
      },
    }),
    { saved: { best: "12", old: "1", damaged: "{" }, onSave: (saved) => saves.push(Object.entries(saved)) },
  );

  console.step();
  console.step();
  expect(saves).toEqual([
    [
      ["best", "12"],
      ["damaged", "{"],
      ["__proto__", '[12,"fallback"]'],
    ],
  ]);
});

test("an error from inside the engine is put on the cart's line", () => {
  const source = `import { defineCart } from "tortuga";
export default defineCart((game) => {
  game.assets.sprite("hero");
});`;
  const { code, map } = transformSync(source, { format: "cjs", sourcemap: true, sourcefile: "level.ts" });

  let error = new Error("nothing was thrown");
  try {
    new Console({ data: { settings, assets: [] }, seed: 1 }).boot(() => loadCart(code, {}));
  } catch (thrown) {
    error = thrown;
  }

  const problem = locateError({ message: error.message, frames: cartFrames(error) }, map, "main.ts");
  expect(problem).toMatchObject({ file: "level.ts", line: 3, column: 15, message: /no sprite "hero"/ });
});
