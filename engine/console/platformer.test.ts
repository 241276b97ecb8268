// The platformer example as a player meets it, which tries the whole console at once.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { loadProject } from "../formats/project/project";
import { parseReplay } from "../formats/replay/replay";
import { loadCart } from "../loading/load-cart";
import { Console } from "./console";
import { ReplayCursor } from "./replay";

const root = path.join(import.meta.dirname, "../../examples/platformer");
const read = (file) => readFileSync(path.join(root, file));
const list = (folder) => (path.extname(folder) ? undefined : readdirSync(path.join(root, folder)));
const { data, problems } = loadProject({ root, read, list });

const [{ text: code }] = buildSync({
  entryPoints: [path.join(root, "main.ts")],
  bundle: true,
  format: "cjs",
  external: ["tortuga"],
  write: false,
}).outputFiles;

function play(replay, ticks) {
  const cursor = new ReplayCursor(parseReplay(replay, "test").events);
  const console = new Console({ data, seed: 1 });

  console.boot(() => loadCart(code, {}));
  while (console.tick < ticks) console.step(cursor.at(console.tick));
  return console;
}

test("its files have no problem, not even a warning", () => {
  expect(problems).toEqual([]);
});

test("its replay takes every coin and reaches the last flag", () => {
  const { game } = play(read("tests/every-coin.replay").toString(), 6650);
  const maps = ["shore", "bay", "cave", "point"].map((name) => game.assets.map(name));
  const count = (type) => maps.flatMap((map) => map.objects(type)).length;

  // Each level pays for its flag and for having every coin. The replay lands on ten enemies.
  const spareLives = 5 + count("heart");
  expect(game.storage.get("best")).toBe(count("coin") * 10 + 4 * (200 + 500) + 10 * 50 + spareLives * 100);
});

test("it is in motion before any key is pressed", () => {
  expect(Buffer.compare(play("", 1).picture().bytes, play("", 15).picture().bytes)).not.toBe(0);
});
