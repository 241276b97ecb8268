// What `game.input` has beyond the interfaces in input.ts, which carts implement for players of their own
// making, and which therefore cannot grow.
import type { Surface } from "../graphics/surface";
import type { Button, Buttons, Controller, Input, Mouse, MouseButton } from "./input";

/** A button of a gamepad, by its place. `south` is the bottom face button, and `leftStick` is a click of that stick. */
export type GamepadButton =
  | "south"
  | "east"
  | "west"
  | "north"
  | "leftShoulder"
  | "rightShoulder"
  | "leftTrigger"
  | "rightTrigger"
  | "select"
  | "start"
  | "leftStick"
  | "rightStick"
  | "up"
  | "down"
  | "left"
  | "right";

/** The buttons of a real device. */
export interface DeviceButtons<Name extends string> extends Buttons<Name> {
  /** True when it goes down, and then, once it has been held for 25 ticks, 12 times a second. For menus. */
  repeated(name: Name): boolean;
  /**
   * All that went down in this tick, in order.
   *
   * @example
   * if (game.input.keys.allJustPressed().length > 0) restart(); // press any key
   */
  allJustPressed(): Name[];
}

/** The keyboard. Keys are named for their places, as `KeyboardEvent.code` is: "KeyQ", "Digit1", "Space". */
export interface KeyInput extends DeviceButtons<string> {
  /**
   * What to call a key on the screen: "Q" for "KeyQ", or "A" once the player's keyboard is known to be French.
   *
   * @example
   * screen.print(`Press ${game.input.keys.label("KeyE")} to talk`, 4, 4, 7);
   */
  label(name: string): string;
}

/** The mouse, or the first finger on a touch screen. */
export interface MouseInput extends Mouse, DeviceButtons<MouseButton> {
  /** Whether a finger moved it last. A finger cannot hover, so show no highlight under it. */
  readonly isTouch: boolean;
  /** Where a button last went down, even if the pointer moved on within that tick. */
  readonly pressedAt: { readonly x: number; readonly y: number };
}

/** A finger on the screen. It is the same object for as long as the finger stays. */
export interface Finger {
  /** A number that no other finger on the screen has. */
  readonly id: number;
  /** Whole pixels from the screen's left edge. */
  readonly x: number;
  /** Whole pixels from the screen's top edge. */
  readonly y: number;
  /** Where it came down. */
  readonly pressedAt: { readonly x: number; readonly y: number };
  /** Whether it came down in this tick. */
  readonly justPressed: boolean;
  /** Whether it was lifted in this tick, which is its last in `touches`. */
  readonly justReleased: boolean;
}

/** One of the four players. */
export interface PlayerInput extends Controller, DeviceButtons<Button> {
  /**
   * Each button of this player's gamepad by itself, with the shoulders and triggers.
   *
   * @example
   * if (game.input.gamepad.justPressed("rightTrigger")) jump();
   */
  readonly gamepad: DeviceButtons<GamepadButton>;
  /**
   * Shakes this player's gamepad, if it can be shaken, with a strength from 0 to 1. It replaces any rumble
   * that is going on, so a strength of 0 stops one.
   *
   * @example
   * game.input.rumble(0.8, 0.25);
   */
  rumble(strength: number, seconds: number): void;
}

/**
 * What the players are doing in this tick. Its own buttons are player 1's: the keyboard and the first gamepad.
 *
 * @example
 * if (game.input.justPressed("primary")) jump();
 */
export interface GameInput extends Input, PlayerInput {
  /** The mouse, or the first finger on a touch screen. */
  readonly mouse: MouseInput;
  /** Every key, named for its place as `KeyboardEvent.code` is: "KeyQ", "Digit1", "Space", "Escape". */
  readonly keys: KeyInput;
  /**
   * The characters that were typed or pasted in this tick, or "". Backspace and Enter are keys, not text.
   * Set `game.typing` while a text box is open.
   */
  readonly text: string;
  /** The fingers on the screen, in the order in which they came down. */
  readonly touches: readonly Finger[];
  /** Player 1, 2, 3 or 4. Gamepads take the first free place as they are plugged in. */
  player(number: number): PlayerInput;
}

/** How the mouse looks over the game: one of the system's cursors, "none", or a picture. */
export type Cursor =
  | "default"
  | "none"
  | "pointer"
  | "text"
  | "crosshair"
  | "grab"
  | "grabbing"
  | {
      /** At most 64 pixels on a side. It is enlarged as the game is. */
      image: Surface;
      /** The column of the pixel that points. It is 0 unless given. */
      x?: number;
      /** The row of the pixel that points. It is 0 unless given. */
      y?: number;
    };
