import type { GamepadButton } from "./game-input";

/** In the order of the standard layout. */
export function gamepadButtons(): GamepadButton[] {
  return [
    "south",
    "east",
    "west",
    "north",
    "leftShoulder",
    "rightShoulder",
    "leftTrigger",
    "rightTrigger",
    "select",
    "start",
    "leftStick",
    "rightStick",
    "up",
    "down",
    "left",
    "right",
  ];
}
