import { describe, expect, test, vi } from "vitest";
import { printEvent } from "../formats/replay/replay-events";
import { EventQueue } from "./event-queue";
import { Gamepads } from "./gamepads";
import { Keyboard } from "./keyboard";

function setUp() {
  const queue = new EventQueue();
  const taken = () => queue.take().map(printEvent).join(" ");
  return { keyboard: new Keyboard(queue), gamepads: new Gamepads(queue), taken };
}

const key = (code, modifiers) => ({ code, preventDefault: vi.fn(), ...modifiers });
const pad = (index, held = [], axes = []) => ({
  index,
  axes,
  buttons: Array.from({ length: 16 }, (_, button) => ({ pressed: held.includes(button) })),
});

describe("the keyboard", () => {
  test("holds a button while either of its keys is down, and ignores repeats", () => {
    const { keyboard, taken } = setUp();
    for (const code of ["KeyD", "KeyD", "ArrowRight"]) keyboard.keyDown(key(code));
    keyboard.keyUp(key("KeyD"));
    expect(taken()).toBe("+right +key:KeyD +key:ArrowRight -key:KeyD");

    keyboard.releaseAll();
    keyboard.keyUp(key("ArrowRight"));
    expect(taken()).toBe("-right -key:ArrowRight");
  });

  test("keeps the page from scrolling, and leaves shortcuts and Tab alone", () => {
    const { keyboard, taken } = setUp();
    const events = [
      key("Space"),
      key("Tab"),
      key("KeyS", { ctrlKey: true }),
      key("ArrowUp", { metaKey: true }),
    ];
    for (const event of events) keyboard.keyDown(event);

    expect(events.map((event) => event.preventDefault.mock.calls.length)).toEqual([1, 0, 0, 0]);
    expect(taken()).toBe("+key:Space +key:Tab");
  });
});

describe("gamepads", () => {
  test("keep their players while others come and go", () => {
    const { gamepads, taken } = setUp();
    gamepads.read([pad(0, [0]), null, pad(2)]);
    expect(taken()).toBe("+gamepad +primary +p2:gamepad");

    gamepads.read([null, null, pad(2, [9])]);
    expect(taken()).toBe("-gamepad -primary +p2:start");

    gamepads.read([null, pad(1), pad(2, [9])]);
    expect(taken()).toBe("+gamepad");
  });

  test("have a dead zone, and share player 1's buttons with the keys", () => {
    const { gamepads, keyboard, taken } = setUp();
    gamepads.read([pad(0, [], [0.1, -0.1])]);
    gamepads.read([pad(0, [], [-1, 0])]);
    expect(taken()).toBe("+gamepad +left left-stick=-1,0");

    keyboard.keyDown(key("KeyA"));
    gamepads.read([pad(0)]);
    expect(taken()).toBe("+key:KeyA left-stick=0,0");
  });
});
