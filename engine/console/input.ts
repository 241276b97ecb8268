import type { Vec } from "../math/vec";

/**
 * A button of the console. On a keyboard the directions are the arrows and WASD, `primary` is Z,
 * `secondary` X, `start` Enter and `select` Shift, by their places on a US keyboard.
 */
export type Button = "up" | "down" | "left" | "right" | "primary" | "secondary" | "start" | "select";

/** A button of the mouse. A finger or a pen presses `left`. */
export type MouseButton = "left" | "right" | "middle";

/** Things that are pressed and released. Even the shortest tap is pressed for one tick. */
export interface Buttons<Name extends string> {
  /** Whether it is down in this tick. */
  pressed(name: Name): boolean;
  /** Whether it went down in this tick: true once for each press, however long it is held. */
  justPressed(name: Name): boolean;
  /** Whether it came up in this tick. */
  justReleased(name: Name): boolean;
}

/** One player's buttons and sticks. */
export interface Controller extends Buttons<Button> {
  /** Whether this player has a gamepad plugged in. */
  readonly hasGamepad: boolean;
  /**
   * Where the direction buttons point: -1, 0 or 1 on each axis, with right and down positive.
   *
   * @example
   * const step = game.input.direction().normalize().scale(speed); // no faster on a diagonal
   */
  direction(): Vec;
  /**
   * How far a gamepad's stick is pushed, from -1 to 1 on each axis, with right and down positive.
   * The left stick, which is the default, presses the direction buttons too.
   */
  stick(which?: "left" | "right"): { readonly x: number; readonly y: number };
}

/** The mouse, or a finger on a touch screen. */
export interface Mouse extends Buttons<MouseButton> {
  /** Whole pixels from the screen's left edge. During a drag it may lie off the screen. */
  readonly x: number;
  /** Whole pixels from the screen's top edge. During a drag it may lie off the screen. */
  readonly y: number;
  /** How far the wheel turned in this tick: about 1 a notch, positive when scrolling down. */
  readonly wheel: number;
}

/**
 * What the players are doing in this tick. Its own buttons are player 1's: the keyboard and the first gamepad.
 *
 * @example
 * if (game.input.justPressed("primary")) jump();
 */
export interface Input extends Controller {
  /**
   * The mouse, or a finger on a touch screen.
   *
   * @example
   * const { mouse } = game.input;
   * if (mouse.pressed("left")) game.screen.setPixel(mouse.x, mouse.y, 7);
   */
  readonly mouse: Mouse;
  /**
   * Every key, named for its place as `KeyboardEvent.code` is: "KeyQ", "Digit1", "Space", "Escape".
   *
   * @example
   * if (game.input.keys.justPressed("KeyR")) restart();
   */
  readonly keys: Buttons<string>;
  /**
   * The controller of player 1, 2, 3 or 4. Gamepads take the first free place as they are plugged in.
   *
   * @example
   * if (game.input.player(2).pressed("up")) rightPaddle.y -= 3;
   */
  player(number: number): Controller;
}
