import { expect, test, vi } from "vitest";
import { playWidget } from "../../../tests/support/widgets";
import { TextField } from "../index";

function play(device, options = {}) {
  const [onSubmit, onBack] = [vi.fn(), vi.fn()];
  const player = playWidget(
    (game) => new TextField(game, { x: 0, y: 0, title: "Name", onSubmit, onBack, ...options }),
    { device },
  );
  return { ...player, onSubmit, onBack, type: (text) => player.step({ type: "text", text }) };
}

// The grid's cells are 15 pixels square, and start at 6, 42.
const cell = (column, row) => ({ x: 13 + column * 15, y: 49 + row * 15 });

test("keys type at the caret, erase on both sides of it, and submit", () => {
  const { type, key, onSubmit } = play("keys");
  type("Zoxxé ");
  key("ArrowLeft", "ArrowLeft", "ArrowLeft", "Backspace", "Delete", "Home");
  type("¡");
  key("Enter");
  expect(onSubmit.mock.calls).toEqual([["¡Zoé"]]);
});

test("a paste is cut at the limit, which counts whole characters", () => {
  const { type, widget } = play("keys", { maxLength: 3 });
  type("a\n😀bcdef");
  expect(widget.text).toBe("a😀b");
});

test("a gamepad spells on the grid, erases with secondary, and then goes back", () => {
  const { press, widget, onSubmit, onBack } = play("gamepad");
  press("right", "primary", "down", "down", "left", "primary", "primary", "secondary", "start");
  expect(onSubmit.mock.calls).toEqual([["Ba"]]);

  press("secondary", "secondary");
  expect([widget.text, onBack.mock.calls.length]).toEqual(["", 0]);
  press("secondary");
  expect(onBack).toHaveBeenCalledOnce();
});

test.each(["mouse", "touch"])("by %s the grid spells, and a press in the text moves the caret", (device) => {
  const { click, onSubmit } = play(device);
  for (const point of [cell(0, 2), cell(1, 2), cell(2, 5), { x: 8, y: 28 }, cell(2, 0), cell(9, 5)])
    click(point);
  expect(onSubmit.mock.calls).toEqual([["Ca"]]);
});

test("blanks are not submitted", () => {
  const { type, key, onSubmit } = play("keys");
  type("  ");
  key("Enter");
  expect(onSubmit).not.toHaveBeenCalled();
});

test("the game is typing only for as long as the field is updated", () => {
  const { game, wait } = playWidget((game) => {
    const field = new TextField(game);
    return { update: () => game.tick % 10 < 5 && field.update() };
  });
  const states = [4, 1, 5, 5].map((ticks) => wait(ticks) ?? game.typing);
  expect(states).toEqual([true, false, true, false]);
});
