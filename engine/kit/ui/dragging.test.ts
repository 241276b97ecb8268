import { describe, expect, test } from "vitest";
import { middle, playWidget } from "../../../tests/support/widgets";
import { Dragging } from "../index";

function play(device) {
  const box = (name, x, y) => ({ name, x, y, width: 20, height: 30 });
  const [deck, ace, king] = [box("deck", 10, 100), box("ace", 50, 100), box("king", 90, 100)];
  const [left, closed, right] = [box("left", 50, 10), box("closed", 90, 10), box("right", 130, 10)];
  const log = [];
  const options = {
    items: [deck, ace, king],
    targets: [left, closed, right],
    canDrag: (item) => item !== deck,
    canDrop: (_, target) => target !== closed,
    onDrop: (item, target) => log.push(`${item.name} to ${target.name}`),
    onSelect: (item) => log.push(item.name),
  };
  const player = playWidget((game) => new Dragging(game, options), { device });
  return { ...player, options, log, deck, ace, king, pile: { left, closed, right } };
}

describe.each(["mouse", "touch"])("by %s", (device) => {
  test("an item follows the pointer from where it was gripped, to the target that it covers", () => {
    const { down, point, up, widget, ace, pile, log } = play(device);
    down({ x: 52, y: 103 });
    point({ x: 120, y: 20 });
    expect([ace.x, ace.y, widget.held, widget.target]).toEqual([118, 17, ace, pile.right]);
    up();
    expect([log, widget.held]).toEqual([["ace to right"], undefined]);
  });

  test("one that is refused goes back", () => {
    const { drag, ace, pile, log } = play(device);
    drag(middle(ace), middle(pile.closed));
    expect([ace.x, ace.y, log]).toEqual([50, 100, []]);
  });

  test("taps pick up, change to another item, put down and select", () => {
    const { click, deck, ace, king, pile, log, step, widget } = play(device);
    for (const thing of [ace, king, pile.left, deck]) click(middle(thing));
    step();
    expect([log, ace.y]).toEqual([["king to left", "deck"], 100]);
    expect(widget.focused).toBe(device === "mouse" ? deck : undefined);
  });
});

describe.each(["keys", "gamepad"])("by %s", (device) => {
  test("an item is picked up, moved past targets that refuse it, and put down", () => {
    const { press, log } = play(device);
    press("right", "primary", "right", "primary", "up", "right", "primary");
    expect(log).toEqual(["deck", "ace to right"]);
  });

  test("secondary puts it back", () => {
    const { press, wait, king, widget, log } = play(device);
    press("left", "left", "primary", "up");
    wait(20);
    expect(widget.held).toBe(king);
    press("secondary");
    expect([king.x, king.y, widget.held, log]).toEqual([90, 100, undefined, []]);
  });
});

test("an item that is caught in flight stays in the hand", () => {
  const { game, down, point, wait, ace } = play("mouse");
  game.tween(ace, { x: 200 }, 2);
  down({ x: 52, y: 102 });
  point({ x: 22, y: 52 });
  wait(5);
  expect([ace.x, ace.y]).toEqual([20, 50]);
});

test("an item that the game takes away is let go", () => {
  const { down, step, options, ace, widget } = play("mouse");
  down(middle(ace));
  options.items = [];
  step();
  expect(widget.held).toBeUndefined();
});
