import type { Cell, Ground, PathOptions } from "./ground";
import { Notes, Search } from "./search";

/** Wiped, for the next search. One that begins inside another's `cost` finds none, and makes its own. */
let spare: Notes | undefined;

/** Lends notes for so many cells, so that a search on a large map does not allocate them anew. */
export function withNotes<Result>(size: number, work: (notes: Notes) => Result): Result {
  const notes = spare && spare.size >= size ? spare : new Notes(size);
  spare = undefined;

  const result = work(notes);
  notes.state.fill(0, 0, size);
  spare = notes;
  return result;
}

export function findPath(ground: Ground, from: Cell, to: Cell, options: PathOptions): Cell[] | undefined {
  const { grid } = ground;
  const start = grid.numberOf(from);
  const goal = grid.numberOf(to);
  if (start < 0 || goal < 0) return undefined;

  return withNotes(grid.width * grid.height, (notes) => {
    new Search(ground, options, notes).between(start, goal);
    if (!notes.isSettled(goal)) return undefined;

    const path: Cell[] = [];
    for (let cell = goal; cell !== start; cell = notes.links[cell]) path.push(grid.cellOf(cell));
    return path.reverse();
  });
}
