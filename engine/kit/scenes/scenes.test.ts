import { expect, test } from "vitest";
import { defineCart } from "../../console/cart";
import { Console } from "../../console/console";
import { Scenes } from "./scenes";
import { fade, iris, wipe } from "./transitions";

function play(first, color = "indexed") {
  const settings = { title: "", width: 16, height: 16, scale: 1, tileSize: 8, color };
  const console = new Console({ data: { settings, assets: [] }, seed: 1 });
  const { game } = console;
  let scenes: Scenes;
  console.boot(() =>
    defineCart(() => {
      scenes = new Scenes(game, (made) => first(made, game));
      return { update: () => scenes.update(), render: () => scenes.draw() };
    }),
  );

  const step = (ticks = 1) => {
    for (let done = 0; done < ticks; done++) console.step();
  };
  const count = (index) => console.picture().bytes.filter((byte) => byte === index).length;
  return { game, scenes, step, count };
}

const noting =
  (calls, name, more = {}) =>
  () => ({
    update: () => calls.push(`update ${name}`),
    draw: () => calls.push(`draw ${name}`),
    leave: () => calls.push(`leave ${name}`),
    ...more,
  });

test("the top scene runs, over those that show through it, and go leaves them all", () => {
  const calls = [];
  const { scenes, step } = play(noting(calls, "world"));
  scenes.push(noting(calls, "fight"));
  scenes.push(noting(calls, "pause", { isOverlay: true }));
  step();
  scenes.go(noting(calls, "title"));
  expect(calls).toEqual([
    "update pause",
    "draw fight",
    "draw pause",
    "leave pause",
    "leave fight",
    "leave world",
  ]);
});

test("a scene is told when an overlay lies on it", () => {
  const covers = [];
  const make = () => ({ isOverlay: true, draw: (isCovered) => covers.push(isCovered) });
  const { scenes, step } = play(make);
  scenes.push(make);
  step();
  expect(covers).toEqual([true, false]);
});

test("a covered scene's waits and tweens stand still, and a left one's never go on", () => {
  const ticks = [];
  const box = { x: 0 };
  const { scenes, step } = play((_, game) => {
    game.tween(box, { x: 60 }, 1);
    game.wait(10 / 60).then(() => {
      ticks.push(game.tick);
      game.wait(10 / 60).then(() => ticks.push("too late"));
    });
    return {};
  });

  step(5);
  scenes.push(() => ({}));
  step(100);
  scenes.pop();
  step(8);
  const reached = box.x;
  scenes.go(() => ({}));
  step(100);
  expect([ticks, reached, box.x]).toEqual([[110], 12, 12]);
});

test("a scene that pushes another gets what it pops with, and the pushed one's waits run", () => {
  const results = [];
  const { step } = play((scenes, game) => {
    const ask = () => {
      game.wait(3 / 60).then(() => scenes.pop("yes"));
      return {};
    };
    scenes.push(ask).then((result) => results.push([result, game.tick]));
    return {};
  });
  step(9);
  expect(results).toEqual([["yes", 3]]);
});

test.each([fade, iris, wipe])(
  "%o covers the old scene, makes the new one unseen, and uncovers it",
  (transition) => {
    const filled = (game, color) => ({ draw: () => game.screen.clear(color) });
    const { game, scenes, step, count } = play((_, game) => filled(game, 1));
    let madeAt = 0;
    scenes.go(
      () => {
        madeAt = game.tick;
        return filled(game, 2);
      },
      transition({ seconds: 20 / 60, color: 5 }),
    );

    const covers = Array.from({ length: 20 }, () => {
      step();
      return count(5);
    });
    expect(covers.slice(0, 10)).toEqual(covers.slice(0, 10).sort((one, other) => one - other));
    expect([madeAt, covers[4] > 50 && covers[4] < 220, covers[9], count(2)]).toEqual([9, true, 256, 256]);
  },
);

test("a fade blends an rgba screen, wherever the screen's camera is", () => {
  const { game, scenes, step } = play((_, { screen }) => ({ draw: () => screen.clear(7) }), "rgba");
  game.screen.camera = { x: 100, y: 0 };
  scenes.go(() => ({}), fade({ seconds: 4 / 60 }));
  step();
  expect([game.screen.toPicture().bytes[0], game.screen.camera.x]).toEqual([127, 100]);
});

test("a scene that asks twice during a transition is left once, for the last that it asked for", () => {
  const calls = [];
  const { scenes, step } = play(noting(calls, "level", { draw: undefined }));
  scenes.go(noting(calls, "next"), fade({ seconds: 4 / 60 }));
  scenes.go(noting(calls, "over", { draw: undefined }), fade({ seconds: 4 / 60 }));
  step(2);
  expect(calls).toEqual(["leave level", "update over"]);
});

test("mistakes are explained", () => {
  const { scenes } = play(() => ({}));
  expect(() => scenes.pop()).toThrow("no scene beneath");
  expect(() => scenes.go({})).toThrow("() => level(2)");
  expect(() => scenes.go(() => ({}), fade)).toThrow("write fade()");
  expect(() => scenes.go(() => ({ render() {} }))).toThrow("draws in draw()");
  expect(() => scenes.go(async () => ({}))).toThrow("cannot be async");
});
