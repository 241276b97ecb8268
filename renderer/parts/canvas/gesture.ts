import type { Point } from "../grids/grids";

export type Button = "left" | "right";

/** `mod` is Ctrl or Cmd. */
export interface HeldKeys {
  shift: boolean;
  alt: boolean;
  mod: boolean;
}

/** A button going down on the canvas. The point is in cells, with fractions. */
export interface Press {
  point: Point;
  button: Button;
  keys: HeldKeys;
}

/** What follows a press, until the button is let go or Escape is pressed. */
export interface Gesture {
  /** With no points, only the keys have changed. */
  move(points: readonly Point[], keys: HeldKeys): void;
  finish(): void;
  cancel(): void;
  /** Whether the canvas outlines the box between the press and the pointer. */
  showsBox?: boolean;
}
