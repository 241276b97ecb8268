import { expect, test } from "vitest";
import { keyNameFault } from "./key-names";

test.each([
  ["q", '"KeyQ"'],
  ["Esc", '"Escape"'],
  ["Shift", '"ShiftLeft" or "ShiftRight"'],
  ["Ctrl", '"ControlLeft" or "ControlRight"'],
  ["1", '"Digit1"'],
  [" ", '"Space"'],
  ["left", '"ArrowLeft"'],
  ["Bakspace", '"Backspace"'],
])("%j is put right", (name, right) => {
  expect(keyNameFault(name).split(". Use ")[1]).toBe(right);
});

test("a real key gets no warning", () => {
  expect(["KeyQ", "F12", "NumpadEnter", "IntlBackslash"].filter(keyNameFault)).toEqual([]);
});
