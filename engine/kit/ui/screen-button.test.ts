import { expect, test, vi } from "vitest";
import { middle, playWidget } from "../../../tests/support/widgets";
import { ScreenButton } from "../index";

function play(device, options = {}) {
  const onSelect = vi.fn();
  const player = playWidget((game) => new ScreenButton(game, { label: "Undo", onSelect, ...options }), {
    device,
  });
  return { ...player, onSelect, spot: middle(player.widget.bounds) };
}

test.each(["mouse", "touch"])("by %s it acts on a release over it, and the game sees no press", (device) => {
  const { down, up, drag, game, onSelect, spot } = play(device);
  down(spot);
  expect(game.input.mouse.pressed("left")).toBe(false);
  up();
  expect(game.input.mouse.justReleased("left")).toBe(false);

  drag(spot, { x: 0, y: 0 });
  drag({ x: 0, y: 0 }, spot);
  expect(game.input.mouse.justReleased("left")).toBe(true);
  expect(onSelect).toHaveBeenCalledOnce();
});

test.each(["keys", "gamepad"])("by %s it acts on its shortcuts alone", (device) => {
  const { press, key, onSelect } = play(device, { shortcuts: ["secondary", "KeyU"] });
  press("primary", "secondary");
  key("KeyU");
  expect(onSelect).toHaveBeenCalledTimes(2);
});

test("a mouse lights it, and a finger leaves it as it was", () => {
  for (const [device, isLit] of [
    ["mouse", true],
    ["touch", false],
  ]) {
    const { click, frame, step, spot } = play(device);
    const resting = frame().join();
    click(spot);
    step();
    expect(frame().join() !== resting).toBe(isLit);
  }
});

test("a disabled one does nothing", () => {
  const { click, press, onSelect, spot } = play("mouse", { disabled: true, shortcuts: ["primary"] });
  click(spot);
  press("primary");
  expect(onSelect).not.toHaveBeenCalled();
});
