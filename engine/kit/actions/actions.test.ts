import { expect, test } from "vitest";
import { defineCart } from "../../console/cart";
import { Console } from "../../console/console";
import { parseReplay } from "../../formats/replay/replay";
import { Actions } from "./actions";

const SETTINGS = { title: "", width: 16, height: 16, scale: 1, tileSize: 8, color: "indexed" };
const BINDINGS = {
  jump: ["primary", "Space"],
  fire: ["secondary"],
  map: ["KeyM", "pad:leftShoulder", { x: 8, y: 8, width: 4, height: 4 }],
};

function start(saved = {}, options = {}) {
  const machine = new Console({ data: { settings: SETTINGS, assets: [] }, seed: 0, saved });
  const { game } = machine;
  const actions = new Actions(game, BINDINGS, options);
  let seen = "";
  const marks = (name) =>
    `${actions.pressed(name) ? name : ""}${actions.justPressed(name) ? "v" : ""}${actions.justReleased(name) ? `${name}^` : ""}`;
  machine.boot(() =>
    defineCart(() => ({
      update() {
        seen = actions.names.map(marks).join("");
      },
    })),
  );

  /** A tick for each list of events. */
  const play = (...ticks) =>
    ticks.map((words) => {
      machine.step(parseReplay(`0 ${words}`, "test").events.map(({ event }) => event));
      return seen;
    });
  const labels = (device) => actions.names.map((name) => actions.label(name, device)).join();
  function rebind(name, words) {
    actions.rebind(name);
    return play("", words, words.replaceAll("+", "-"));
  }
  return { game, actions, play, labels, rebind };
}

test("an action is one press, however many of its controls are held", () => {
  const seen = start().play("+key:Space", "+primary +key:KeyZ", "-key:Space", "-primary -key:KeyZ", "");
  expect(seen).toEqual(["jumpv", "jump", "jump", "jump^", ""]);
});

test("a finger holds an action, by an on-screen button or by a rectangle", () => {
  const { play } = start();
  expect(play("+primary", "-primary")).toEqual(["jumpv", "jump^"]);
  expect(play("touch1=0,0", "touch2=9,9", "touch2=0,0", "-touch2")).toEqual(["", "mapv", "map", "map^"]);
});

test("a rebinding replaces the keys, leaves the gamepad, and is there in the next run", () => {
  const first = start();
  expect(first.rebind("jump", "+key:KeyJ")[1]).toBe("");

  const { play, labels, actions, game } = start(first.game.storage.all());
  expect(play("+primary +key:KeyZ", "-primary -key:KeyZ", "+key:KeyJ", "-key:KeyJ")).toEqual([
    "",
    "",
    "jumpv",
    "jump^",
  ]);
  expect(labels()).toBe("J,X,M");
  expect(play("+primary +pad:south")).toEqual(["jumpv"]);
  expect(labels()).toBe("A,B,LB");

  actions.reset();
  expect([labels("keyboard"), game.storage.keys()]).toEqual(["Z,X,M", []]);
});

test("on a clash the other action keeps its other controls, or else the two swap", () => {
  const { rebind, labels, play } = start();
  rebind("map", "+key:Space");
  expect(labels()).toBe("Z,X,Space");
  rebind("jump", "+secondary +key:KeyX");
  expect(labels()).toBe("X,Z,Space");
  expect(play("+secondary +key:KeyX")).toEqual(["jumpv"]);
});

test.each(["+key:Escape", "+start +pad:start", "mouse=1,1,touch +mouse:left", "+primary"])(
  "%s ends a rebinding with no change",
  (words) => {
    const { rebind, actions, game } = start();
    rebind("jump", words);
    expect([actions.rebinding, game.storage.keys()]).toEqual([undefined, []]);
  },
);

test("a cancelled rebinding gives the actions back", () => {
  const { actions, play } = start();
  actions.rebind("jump").cancel();
  expect(play("", "", "+key:Space").at(-1)).toBe("jumpv");
});

test("player 2 has a gamepad of their own, and none of player 1's buttons", () => {
  const { play } = start({}, { player: 2 });
  expect(play("+primary +key:KeyZ +pad:south", "+p2:primary +p2:pad:south")).toEqual(["", "jumpv"]);
});

test("keys that type set off nothing while the game is typing", () => {
  const { game, play } = start();
  game.typing = true;
  expect(play("+key:Space +key:KeyM")).toEqual([""]);
});
