import type { Game } from "./game";

let running: Game | undefined;

/** The game whose cart's code is running, which is how `Math.random` and `Date.now` find their console. */
export function runningGame(): Game | undefined {
  return running;
}

/** Returns the game before it, which the caller puts back when it is done. */
export function setRunningGame(game: Game | undefined): Game | undefined {
  const previous = running;
  running = game;
  return previous;
}
