// People learn live editing on these games, so nothing in them may hold on to what an edit changes.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { buildProject } from "../electron/host/bundler/build-project";
import { Console } from "../engine/console/console";
import { ReplayCursor } from "../engine/console/replay";
import { parseReplay } from "../engine/formats/replay/replay";
import { loadCart } from "../engine/loading/load-cart";

/** A replay of each, and a tick of it at which a level is under way. */
const GAMES = {
  platformer: { replay: "every-coin", playing: 210 },
  "role-playing": { replay: "story", playing: 400 },
  shooter: { replay: "win", playing: 320 },
  "top-down": { replay: "treasure", playing: 2 },
};

async function start(name) {
  const { data, cart } = await buildProject({ root: `examples/${name}`, wad: "game.wad" });
  const file = `examples/${name}/tests/${GAMES[name].replay}.replay`;
  const { seed, events } = parseReplay(readFileSync(file, "utf8"), file);
  const input = new ReplayCursor(events);
  const machine = new Console({ data, seed });
  machine.boot(() =>
    loadCart(`${cart.code}\nconsole.log(TUNING);`, {
      log: (value) => Object.assign(machine, { tuning: value }),
    }),
  );

  function playTo(tick) {
    while (machine.tick < tick) machine.step(input.at(machine.tick));
    return Buffer.from(machine.picture().bytes);
  }
  return { assets: data.assets, machine, playTo };
}

/** The sprites and tiles with every pixel that shows in another colour. */
function repainted(assets) {
  function repaint(value) {
    if (value instanceof Uint8Array) return value.map((color) => (color === 0 ? 0 : (color % 7) + 2));
    if (Array.isArray(value)) return value.map(repaint);
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, repaint(part)]));
  }
  return assets.filter(({ kind }) => kind === "sprite" || kind === "tile").map(repaint);
}

/** An edit in mid-play must give the picture that it would have given had it been there from the start. */
async function expectShownAtOnce(name, edited) {
  const { playing } = GAMES[name];
  const [never, early, late] = [await start(name), await start(name), await start(name)];
  const entries = edited(never.assets);

  for (const entry of entries) early.machine.updateAsset(entry);
  late.playTo(playing);
  for (const entry of entries) late.machine.updateAsset(entry);

  const shown = late.playTo(playing + 1);
  expect(shown.equals(never.playTo(playing + 1))).toBe(false);
  expect(shown.equals(early.playTo(playing + 1))).toBe(true);
}

it.each(Object.keys(GAMES))("%s shows strokes on its sprites and tiles in the next tick", (name) =>
  expectShownAtOnce(name, repainted),
);

it("top-down takes a tree's leaves away with its trunk", async () => {
  const [whole, felled] = [await start("top-down"), await start("top-down")];
  const recolored = repainted(whole.assets).find(({ name }) => name === "crown");
  const glade = whole.assets.find(({ kind }) => kind === "map");
  const symbols = glade.data.symbols.map((symbol) => (symbol === "T" ? "o" : symbol));

  for (const { machine } of [whole, felled])
    machine.updateAsset({ ...glade, data: { ...glade.data, symbols } });
  felled.machine.updateAsset(recolored);

  // With no leaves left, their colour makes no difference.
  expect(felled.playTo(1).equals(whole.playTo(1))).toBe(true);
});

it("role-playing has every text in both languages, and every line that its maps name", async () => {
  const { assets } = (await start("role-playing")).machine.game;
  const [english, russian] = [assets.data("en"), assets.data("ru")];
  for (const section of ["labels", "lines", "about"]) {
    expect(Object.keys(russian[section])).toEqual(Object.keys(english[section]));
  }

  const objects = Object.keys(assets.data("rooms")).flatMap((room) => assets.map(room).objects());
  const named = objects.flatMap(({ properties }) => properties.says || []);
  expect(Object.keys(english.lines)).toEqual(expect.arrayContaining(named));
});

it("role-playing shows a person as soon as the map has one more", async () => {
  const [plain, edited] = [await start("role-playing"), await start("role-playing")];
  const village = edited.assets.find(({ kind, name }) => kind === "map" && name === "village");
  const { objects } = village.data;
  const twin = { ...objects.find(({ type }) => type === "pip"), x: 192, y: 136 };

  edited.playTo(400);
  edited.machine.updateAsset({ ...village, data: { ...village.data, objects: [...objects, twin] } });
  expect(edited.playTo(401).equals(plain.playTo(401))).toBe(false);
});

it.each([
  ["platformer", "runSpeed", 1],
  ["platformer", "jumpSpeed", 3],
  ["platformer", "gravity", 0.5],
  ["role-playing", "walkSpeed", 1],
  ["shooter", "shipSpeed", 1],
  ["shooter", "shipRadius", 200],
  ["shooter", "enemyHealth", 50],
  ["shooter", "killsForMultiplier", 1],
  ["shooter", "shake", 9],
  ["top-down", "walkSpeed", 1],
  ["top-down", "reach", -40],
  ["top-down", "lettersPerSecond", 180],
])("%s follows a change to TUNING.%s in mid-play", async (name, field, value) => {
  const { playing } = GAMES[name];
  const [plain, tuned] = [await start(name), await start(name)];
  tuned.playTo(playing);
  tuned.machine.tuning[field] = value;

  // Less than a level or a wave, after which everything would be made afresh.
  let differs = false;
  for (let tick = playing; tick < playing + 400 && !differs; tick++) {
    differs = !tuned.playTo(tick).equals(plain.playTo(tick));
  }
  expect(differs).toBe(true);
});
