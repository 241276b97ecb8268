// What presses each of the console's buttons.
import type { Button } from "./input";

/** By physical key, so they lie in the same places on every layout. */
export const KEY_BUTTONS: Readonly<Record<string, Button | undefined>> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowLeft: "left",
  ArrowRight: "right",
  KeyW: "up",
  KeyS: "down",
  KeyA: "left",
  KeyD: "right",
  KeyZ: "primary",
  KeyX: "secondary",
  Enter: "start",
  NumpadEnter: "start",
  ShiftLeft: "select",
  ShiftRight: "select",
};

/** Places in the standard layout. Opposite face buttons do the same, which suits either grip. */
export const PAD_BUTTONS: Readonly<Record<Button, readonly number[]>> = {
  up: [12],
  down: [13],
  left: [14],
  right: [15],
  primary: [0, 3],
  secondary: [1, 2],
  start: [9],
  select: [8],
};

/** Whether a key belongs to a text box while one is open, and so presses no button and no action. */
export function isTypingKey(code: string): boolean {
  return !/^(Arrow|Page|Escape|Tab|F\d)|Enter/.test(code);
}
