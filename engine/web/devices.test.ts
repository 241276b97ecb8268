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
  mapping: "standard",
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

describe("a gamepad that the browser does not know", () => {
  /** What is pressed and moved when a pad that was at rest changes so. */
  function events(buttonCount, rest, held, moved = {}) {
    const { gamepads, taken } = setUp();
    const read = (down, axes) => {
      const buttons = Array.from({ length: buttonCount }, (_, button) => ({
        pressed: down.includes(button),
      }));
      gamepads.read([{ index: 0, mapping: "", axes, buttons }]);
      return taken();
    };
    expect(read([], rest)).toBe("+gamepad");
    return read(held, Object.assign([...rest], moved));
  }

  const WITH_TRIGGERS = [0, 0, -1, 0, 0, -1, 0, 0];
  const WITH_HAT = [0, 0, 0, 0, 0, 0, 0, 0, 0, 9 / 7];

  test("on Linux, a copy of an Xbox pad has its start, select, directions and right stick", () => {
    expect(events(11, WITH_TRIGGERS, [0, 7], { 6: -1 })).toBe("+left +primary +start");
    expect(events(11, WITH_TRIGGERS, [6, 9], { 7: 1, 4: 1, 2: 1 })).toBe("+down +select right-stick=0,1");
  });

  test("so have PlayStation pads, and those made for phones", () => {
    expect(events(13, WITH_TRIGGERS, [9, 12, 6], { 3: -1 })).toBe("+start right-stick=-1,0");
    expect(events(15, [0, 0, 0, 0, -1, -1, 0, 0], [4, 11, 13, 8], { 7: -1 })).toBe("+up +primary +start");
  });

  test("a plain pad's directions are its last two axes, or its only two", () => {
    expect(events(12, [0, 0, 0, 0, 0, 0], [8], { 4: 1, 5: -1 })).toBe("+up +right +select");
    expect(events(10, [0, 0], [1], { 0: -1 })).toBe("+left +secondary left-stick=-1,0");
  });

  test.each([
    [-1, "+up"],
    [-0.714286, "+up +right"],
    [-0.428571, "+right"],
    [-0.142857, "+down +right"],
    [0.142857, "+down"],
    [0.428571, "+down +left"],
    [0.714286, "+left"],
    [1, "+up +left"],
    [3.285714, ""],
    [0, ""],
  ])("on Windows and macOS, a hat at %f presses %j", (hat, wanted) => {
    expect(events(14, WITH_HAT, [12, 13], { 9: hat })).toBe(wanted);
  });

  test("pedals that rest at one end press nothing", () => {
    expect(events(12, [0, 0, -1, -1], [], { 3: 1 })).toBe("");
  });
});
