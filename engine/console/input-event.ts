import type { GamepadButton } from "./game-input";
import type { Button, MouseButton } from "./input";

export const BUTTONS: readonly Button[] = [
  "up",
  "down",
  "left",
  "right",
  "primary",
  "secondary",
  "start",
  "select",
];
export const MOUSE_BUTTONS: readonly MouseButton[] = ["left", "right", "middle"];
export const PLAYERS = 4;

export type StickName = "left" | "right";

/**
 * One change of the input, as plain data. Players count from 1. The devices decide which keys are
 * buttons and report both, so a recording does not depend on that choice.
 */
export type InputEvent =
  | { type: "button"; player: number; button: Button; down: boolean }
  | { type: "stick"; player: number; stick: StickName; x: number; y: number }
  | { type: "gamepad"; player: number; connected: boolean }
  | { type: "key"; code: string; down: boolean }
  | { type: "pad-button"; player: number; button: GamepadButton; down: boolean }
  | { type: "text"; text: string }
  /** What is printed on one of the player's keys. With "", it is as on a US keyboard. */
  | { type: "key-label"; code: string; label: string }
  /** A finger comes down, or moves. */
  | { type: "touch"; id: number; x: number; y: number }
  | { type: "touch-end"; id: number }
  /** In the screen's pixels. */
  | { type: "mouse"; x: number; y: number; isTouch?: boolean }
  | { type: "mouse-button"; button: MouseButton; down: boolean }
  /** In notches, positive towards the user. */
  | { type: "wheel"; delta: number };
