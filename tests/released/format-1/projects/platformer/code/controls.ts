import type { Game } from "tortuga";

/** What the turtle is told to do in a tick: by the player, or by the title's demo. */
export interface Controls {
  /** -1 for left, 1 for right. */
  direction: number;
  jump: boolean;
  drop: boolean;
}

export const HANDS_OFF: Controls = { direction: 0, jump: false, drop: false };

export function readControls({ input }: Game): Controls {
  return {
    direction: input.direction().x,
    jump: input.pressed("primary") || input.pressed("up") || input.keys.pressed("Space"),
    drop: input.pressed("down"),
  };
}

/** Whether the player has asked to go on, with Z, Enter or Space. */
export function confirmed({ input }: Game) {
  return input.justPressed("primary") || input.justPressed("start") || input.keys.justPressed("Space");
}
