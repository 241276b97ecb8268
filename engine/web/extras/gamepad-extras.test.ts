import { expect, test, vi } from "vitest";
import { printEvent } from "../../formats/replay/replay-events";
import { EventQueue } from "../event-queue";
import { Gamepads } from "../gamepads";
import { GamepadExtras } from "./gamepad-extras";

function setUp() {
  const queue = new EventQueue();
  const gamepads = new Gamepads(queue);
  function read(...pads) {
    gamepads.read(pads);
    return queue
      .take()
      .map(printEvent)
      .filter((word) => word.includes("pad:"))
      .join(" ");
  }
  return { read, extras: new GamepadExtras({ queue, gamepads }) };
}

const buttons = (count, ...held) =>
  Array.from({ length: count }, (_, at) => ({ pressed: held.includes(at) }));
const standard = (index, ...held) => ({
  index,
  mapping: "standard",
  axes: [],
  buttons: buttons(17, ...held),
});

test("shoulders and triggers are reported, and let go of when the gamepad is unplugged", () => {
  const { read } = setUp();
  const xbox = { index: 1, mapping: "", axes: [0, 0, -1, 0, 0, 1, 0, 0], buttons: buttons(11, 6) };
  expect(read(standard(0, 4), xbox)).toBe("+pad:leftShoulder +p2:pad:rightTrigger +p2:pad:select");
  expect(read(null, xbox)).toBe("-pad:leftShoulder");
});

test("a rumble reaches its own player's gamepad, and is stopped once", () => {
  const { read, extras } = setUp();
  const pads = [0, 1].map((index) => ({
    ...standard(index),
    vibrationActuator: { playEffect: vi.fn(async () => {}) },
  }));
  read(...pads);
  for (const strength of [0.5, 0, 0]) extras.follow({ rumbles: [0, strength] });

  const felt = pads.map((pad) =>
    pad.vibrationActuator.playEffect.mock.calls.map(([, effect]) => effect.strongMagnitude),
  );
  expect(felt).toEqual([[], [0.5, 0]]);
});
