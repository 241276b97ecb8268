import { describe, expect, test } from "vitest";
import { Vec } from "../../math/vec";
import { defineCart } from "../cart";
import * as globals from "../cart-globals";
import { Console } from "../console";
import { TaskGroup } from "./task-group";

const settings = { title: "", width: 8, height: 8, scale: 1, tileSize: 8, color: "indexed" };

/** `note(name)` gives a callback that logs the name with its tick. */
function start(setup) {
  const console = new Console({ data: { settings, assets: [] }, seed: 1 });
  const { game } = console;
  const log = [];
  const note = (name) => () => void log.push(`${name}@${game.tick}`);
  console.boot(() => defineCart(() => setup(game, note)));

  function playThrough(tick) {
    while (console.tick <= tick) console.step();
    return log.join(" ");
  }
  return { game, playThrough };
}

describe("waiting", () => {
  test("lasts whole ticks, at least one, and ends between update and render", () => {
    const { playThrough } = start((game, note) => {
      for (const seconds of [0.05, 0, -1, 0.03]) game.wait(seconds).then(note(seconds));
      return {
        update: () => game.tick === 3 && note("update")(),
        render: () => game.tick === 3 && note("render")(),
      };
    });
    expect(playThrough(5)).toBe("-1@1 0@1 0.03@2 update@3 0.05@3 render@3");
  });

  test("until ends in the first tick in which its test holds", () => {
    const { playThrough } = start((game, note) => {
      let isOpen = false;
      game.until(() => isOpen).then(note("open"));
      game.until(() => true).then(note("true"));
      game.until(() => game.tick === 4).then(() => (isOpen = true));
    });
    expect(playThrough(9)).toBe("true@0 open@4");
  });

  test("a loop on a test that goes on holding is refused with the way out", () => {
    const { playThrough } = start((game) => {
      const again = () => void game.until(() => true).then(again);
      again();
    });
    expect(() => playThrough(0)).toThrow("await game.wait(0)");
  });

  test("a cancelled task never goes on, even in the tick in which it was due", () => {
    const { playThrough } = start((game, note) => {
      game.wait(0.1).then(() => late.cancel());
      const late = game.wait(0.1);
      late.then(note("late"), note("thrown"));
    });
    expect(playThrough(20)).toBe("");
  });

  test("timers go by their time, repeat, and can be cleared without touching a wait", () => {
    const { playThrough } = start((game, note) => {
      game.wait(0.1).then(note("wait"));
      globals.clearTimeout(1);
      globals.setTimeout(note("ten"), 10);
      globals.setTimeout(note("zero"));
      const beat = globals.setInterval(note("beat"), 50);
      globals.setTimeout(globals.clearInterval, 120, beat);
    });
    expect(playThrough(20)).toBe("zero@1 ten@1 beat@3 wait@6 beat@6");
  });

  test("a rejection crashes its tick unless it is caught by the end of it", () => {
    const { game, playThrough } = start((game) => {
      const caught = globals.Promise.reject(new Error("caught"));
      globals.queueMicrotask(() => caught.catch(() => {}));
      game.wait(0.1).then(() => globals.Promise.reject("no key"));
    });
    expect(() => playThrough(20)).toThrow('rejected with "no key"');
    expect(game.tick).toBe(6);
  });
});

describe("a tween", () => {
  test("moves in even steps, or by its easing, and ends exactly", () => {
    const box = { x: 0.1, y: 0 };
    const { playThrough } = start((game, note) => {
      game.tween(box, { x: 0.3 }, 1).then(note("x"));
      game.tween(box, { y: 100 }, 1, { easing: "inQuad" });
    });
    playThrough(30);
    expect(box).toEqual({ x: expect.closeTo(0.2), y: 25 });
    expect(playThrough(60)).toBe("x@60");
    expect(box).toEqual({ x: 0.3, y: 100 });
  });

  test("takes a number over from an earlier one, which still ends on time", () => {
    const box = { x: 0, y: 0 };
    const { game, playThrough } = start((game, note) => {
      game.tween(box, { x: 60, y: 60 }, 1).then(note("first"));
      game.wait(0.5).then(() => game.tween(box, { x: -5 }, 0.1));
    });
    expect(playThrough(70)).toBe("first@60");
    expect(box).toEqual({ x: -5, y: 60 });
    expect(game.scheduler.tweens.size).toBe(0);
  });

  test("of no seconds sets its numbers at once, and a cancelled one stays where it is", () => {
    const box = { x: 0, y: 0 };
    const { playThrough } = start((game) => {
      game.tween(box, { x: 9 }, 0);
      expect(box.x).toBe(9);
      game.wait(0.5).then(game.tween(box, { y: 60 }, 1).cancel);
    });
    playThrough(70);
    expect(box).toEqual({ x: 9, y: 30 });
  });

  test("replaces a point, and changes any other object in place", () => {
    const [home, look] = [new Vec(1, 2), { zoom: 1 }];
    const hero = { at: home, look };
    start((game) => void game.tween(hero, { at: new Vec(5, 6), look: { zoom: 3 } }, 0.1)).playThrough(6);
    expect([hero.at, home, look]).toStrictEqual([new Vec(5, 6), new Vec(1, 2), { zoom: 3 }]);
  });

  test.each([
    [[5, { x: 1 }, 1], "numbers of an object, not 5"],
    [[{ x: 0 }, 5, 1], "by name, not 5"],
    [[{ x: 0 }, { z: 1 }, 1], '"z": the target has no such number'],
    [[{ at: { x: "a" } }, { at: { x: 1 } }, 1], '"at.x": it is "a", not a number'],
    [[{ x: 0 }, { x: Number.NaN }, 1], "end on NaN"],
    [[Object.freeze({ x: 0 }), { x: 1 }, 1], "read-only"],
    [[{ x: 0 }, { x: 1 }], "seconds, not undefined"],
    [[{ x: 0 }, { x: 1 }, 1, { easing: "easeOut" }], 'no easing "easeOut"'],
    [[{ x: 0 }, { x: 1 }, 1, "outQuad"], "as an option"],
  ])("refuses %j", (values, message) => {
    expect(() => start((game) => void game.tween(...values))).toThrow(message);
  });
});

describe("a task group", () => {
  test("stands still while it is paused, with all that went on from it", () => {
    const { playThrough } = start((game, note) => {
      const group = new TaskGroup(game);
      const outside = game.wait(0.25);
      group.run(() => {
        game.wait(0.1).then(() => globals.setTimeout(note("timer"), 100));
        outside.then(note("outside"));
      });
      return { update: () => (group.isPaused = game.tick >= 10 && game.tick < 20) };
    });
    expect(playThrough(40)).toBe("outside@20 timer@22");
  });

  test("that is cancelled ends its own work and its children's, and no other", () => {
    const box = { x: 0 };
    const { playThrough } = start((game, note) => {
      const group = new TaskGroup(game);
      group.run(() => game.tween(box, { x: 60 }, 1).then(note("tween")));
      new TaskGroup(game, group).run(() => globals.setInterval(note("child"), 400));
      game.wait(0.5).then(() => group.cancel());
      game.wait(1).then(note("other"));
    });
    expect(playThrough(70)).toBe("child@24 other@60");
    expect(box.x).toBe(30);
  });
});
