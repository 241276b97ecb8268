import { describe, expect, test, vi } from "vitest";
import { keyEvents, middle, playWidget } from "../../../tests/support/widgets";
import { Actions, Menu } from "../index";

// With no panel, rows are 15 pixels high from the screen's corner.
const BARE = { x: 0, y: 0, width: 200, panel: false };
const row = (index, x = 20) => ({ x, y: index * 15 + 7 });

function play(options, device) {
  return playWidget(
    (game) => new Menu(game, typeof options === "function" ? options : { ...BARE, ...options }),
    { device },
  );
}

function numbered(count, chosen = []) {
  return Array.from({ length: count }, (_, index) => ({
    label: `Item ${index}`,
    onSelect: () => chosen.push(index),
  }));
}

function settings() {
  return [
    { type: "slider", label: "Volume", value: 0.2, onChange: vi.fn() },
    { type: "switch", label: "Music", value: true },
    {
      type: "choice",
      label: "Language",
      value: "en",
      choices: { en: "English", pl: "Polski", ru: "Russian" },
    },
  ];
}

describe.each(["keys", "gamepad"])("by %s", (device) => {
  test("the highlight goes round, and primary chooses", () => {
    const chosen = [];
    play({ items: numbered(3, chosen) }, device).press("down", "primary", "up", "up", "start");
    expect(chosen).toEqual([1, 2]);
  });

  test("a held direction repeats, scrolls, and stops at the end", () => {
    const player = play({ items: numbered(30) }, device);
    player.hold("down");
    player.wait(180);
    expect(player.widget.index).toBe(29);
    player.click(row(9));
    expect(player.widget.index).toBe(29);
  });

  test("values change with left and right", () => {
    const items = settings();
    play({ items }, device).press("right", "down", "primary", "down", "left");
    expect(items.map(({ value }) => value)).toEqual([0.3, false, "ru"]);
    expect(items[0].onChange.mock.calls).toEqual([[0.3]]);
  });

  test("a grid is walked both ways, and a short last row is reached from any column", () => {
    const player = play({ items: numbered(7), columns: 3 }, device);
    const visited = ["left", "down", "down", "up"].map((way) => player.press(way) ?? player.widget.index);
    expect(visited).toEqual([2, 5, 6, 3]);
  });

  test("the game beneath sees nothing of a press that the menu used", () => {
    const seen = [];
    const player = playWidget(
      (game) => {
        const actions = new Actions(game, { jump: ["primary"] });
        const menu = new Menu(game, { items: numbered(1) });
        return {
          update() {
            if (game.tick < 2) menu.update();
            if (game.input.pressed("primary") || actions.pressed("jump")) seen.push(game.tick);
          },
        };
      },
      { device },
    );
    player.hold("primary");
    player.wait(2);
    player.hold("primary", false);
    player.press("primary");
    expect(seen).toEqual([5]);
  });
});

describe.each(["mouse", "touch"])("by %s", (device) => {
  test("an item is chosen on release, unless the press has left it", () => {
    const chosen = [];
    const player = play({ items: numbered(3, chosen) }, device);
    player.down(row(2));
    expect(chosen).toEqual([]);
    player.up();
    player.drag(row(0), row(1));
    expect(chosen).toEqual([2]);
  });

  test("a slider is dragged, a switch is flipped, and a choice turns by its arrows", () => {
    const items = settings();
    const player = play({ items }, device);
    player.drag(row(0, 150), { x: 230, y: 90 });
    player.click(row(1));
    player.click(row(2, 194));
    expect(items.map(({ value }) => value)).toEqual([1, false, "pl"]);
  });

  test("dragging scrolls a long list, and chooses nothing", () => {
    const chosen = [];
    const player = play({ items: numbered(30, chosen) }, device);
    player.drag(row(8), row(3));
    player.click(row(0));
    expect(chosen).toEqual([5]);
  });

  test("the cross goes back", () => {
    const onBack = vi.fn();
    play({ items: numbered(2), title: "Bag", onBack }, device).click({ x: 195, y: 4 });
    expect(onBack).toHaveBeenCalledOnce();
  });
});

test("a tap within one tick counts", () => {
  const chosen = [];
  const player = play({ items: numbered(3, chosen) }, "touch");
  const button = (down) => ({ type: "mouse-button", button: "left", down });
  player.step({ type: "mouse", ...row(1), isTouch: true }, button(true), button(false));
  player.wait(2);
  expect(chosen).toEqual([1]);
});

test("the wheel scrolls a row a notch", () => {
  const chosen = [];
  const player = play({ items: numbered(30, chosen) }, "mouse");
  player.step({ type: "wheel", delta: 3 });
  player.click(row(0));
  expect(chosen).toEqual([3]);
});

test("a mouse that lies still does not fight the keys", () => {
  const player = play({ items: numbered(4) });
  player.point(row(2));
  player.press("up");
  player.wait(5);
  expect(player.widget.index).toBe(1);
});

test("the highlight starts past disabled items, which do nothing", () => {
  const chosen = [];
  const items = numbered(2, chosen);
  items[0].disabled = true;
  const player = play({ items });
  player.press("primary", "up", "primary");
  player.click(row(0));
  expect(chosen).toEqual([1]);
});

test("secondary and Escape go back", () => {
  const onBack = vi.fn();
  play({ items: numbered(1), onBack }).key("KeyX", "Escape");
  expect(onBack).toHaveBeenCalledTimes(2);
});

test("the press that opens a menu does not choose in it, and a direction held from before does not repeat", () => {
  const chosen = [];
  const player = playWidget((game) => {
    const menu = new Menu(game, { items: numbered(3, chosen) });
    let isOpen = false;
    return {
      update() {
        isOpen ||= game.input.justPressed("start");
        if (isOpen) menu.update();
      },
    };
  });
  player.hold("down");
  player.press("start");
  player.wait(60);
  player.press("start");
  expect(chosen).toEqual([0]);
});

test("items that go away take the highlight with them", () => {
  const items = numbered(20);
  const player = play(() => ({ ...BARE, items }));
  player.press("up");
  items.length = 3;
  player.step();
  expect(player.widget.index).toBe(2);

  items.length = 0;
  player.press("down", "primary");
  player.click(row(0));
  expect(player.widget.index).toBe(0);
});

test("a row rebinds an action, and the new key does not also work the menu", () => {
  const onBack = vi.fn();
  let actions = null;
  const player = playWidget((game) => {
    actions = new Actions(game, { jump: ["Space"] });
    return new Menu(game, { items: [{ type: "rebind", label: "Jump", actions, action: "jump" }], onBack });
  });
  player.key("KeyZ");
  expect(actions.rebinding).toBe("jump");
  player.key("KeyX");
  player.wait(3);
  expect([actions.label("jump"), actions.rebinding, onBack.mock.calls.length]).toEqual(["X", undefined, 0]);

  player.step(...keyEvents("Escape", true));
  expect(onBack).toHaveBeenCalledOnce();
});

test("it is centred, and the camera neither moves it nor is changed by it", () => {
  const player = playWidget((game) => new Menu(game, { items: settings() }));
  const still = player.frame().join();
  player.game.screen.camera = { x: 50, y: -20 };
  player.step();
  expect(player.frame().join() === still).toBe(true);
  expect(player.game.screen.camera).toEqual({ x: 50, y: -20 });
  expect(Math.abs(middle(player.widget.bounds).x - 120)).toBeLessThanOrEqual(1);
});

test("a mistaken type is explained", () => {
  expect(() => play({ items: [{ type: "toggle" }] })).toThrow('"switch"');
});
