// A control is one key, mouse button or gamepad button: "Space", "mouse:left" or "pad:south".
import { isTypingKey, KEY_BUTTONS, PAD_BUTTONS } from "../../console/button-sources";
import type { Game } from "../../console/game";
import type { GamepadButton } from "../../console/game-input";
import { gamepadButtons } from "../../console/gamepad-buttons";
import type { Button, MouseButton } from "../../console/input";
import { BUTTONS } from "../../console/input-event";

/** The mouse counts as part of the keyboard. */
export type Device = "keyboard" | "gamepad";
export type Question = "pressed" | "justPressed" | "justReleased" | "repeated";

const PAD_LABELS = "A B X Y LB RB LT RT Select Start LS RS Up Down Left Right";

export function isButton(binding: unknown): binding is Button {
  return BUTTONS.includes(binding as Button);
}

export function deviceOf(control: string): Device {
  return control.startsWith("pad:") ? "gamepad" : "keyboard";
}

/** The controls that press a button of the console. Only player 1 has keys for them. */
export function controlsOf(button: Button, player: number): string[] {
  const keys = player === 1 ? Object.keys(KEY_BUTTONS).filter((code) => KEY_BUTTONS[code] === button) : [];
  return [...keys, ...PAD_BUTTONS[button].map((place) => `pad:${gamepadButtons()[place]}`)];
}

export function askControl(game: Game, player: number, control: string, question: Question): boolean {
  const { input } = game;
  if (control.startsWith("pad:"))
    return input.player(player).gamepad[question](control.slice(4) as GamepadButton);
  if (control.startsWith("mouse:")) return input.mouse[question](control.slice(6) as MouseButton);
  return input.keys[question](control) && !(game.typing && isTypingKey(control));
}

/** The first control that went down in this tick. */
export function newControl({ input }: Game, player: number): string | undefined {
  return [
    ...input.keys.allJustPressed(),
    ...input
      .player(player)
      .gamepad.allJustPressed()
      .map((button) => `pad:${button}`),
    ...input.mouse.allJustPressed().map((button) => `mouse:${button}`),
  ][0];
}

export function labelOf({ input }: Game, control: string): string {
  const [device, name] = control.split(":");
  if (device === "pad") return PAD_LABELS.split(" ")[gamepadButtons().indexOf(name as GamepadButton)] ?? name;
  if (device === "mouse") return `${name.charAt(0).toUpperCase()}${name.slice(1)} click`;
  return input.keys.label(control);
}
