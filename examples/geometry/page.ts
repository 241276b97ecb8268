import type { Vec } from "tortuga";

export interface Page {
  title: string;
  hint: string;
  /** The pointer follows the mouse and the arrow keys. */
  render(pointer: Vec): void;
}
