import type { Cell } from "tortuga";
import type { Tuning } from "./tuning";

/** All that a saved game holds. `game.storage` keeps it as it is, with its set and its list. */
export interface Progress {
  name: string;
  room: string;
  /** Where the hero came into the room, or last saved. */
  cell?: Cell;
  hearts: number;
  /** Animations of the sprite "items". Two buns are in it twice. */
  bag: string[];
  /** What has happened in the story, and which chests and gates are open. */
  done: Set<string>;
}

export function newProgress(name: string, { firstRoom, hearts }: Tuning): Progress {
  return { name, room: firstRoom, hearts, bag: [], done: new Set() };
}

export function takeOut({ bag }: Progress, item: string) {
  if (bag.includes(item)) bag.splice(bag.indexOf(item), 1);
}
