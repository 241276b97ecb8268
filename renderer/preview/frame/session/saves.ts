import type { SavedData } from "../../messages/frame-messages";

/** The user's own saved data, which outlasts runs. */
export class Saves {
  /** Set when it may hold something from ticks that have been taken back, until the game has said what it holds now. */
  isInDoubt = false;

  constructor(
    public data: SavedData,
    private readonly store: (saved: SavedData) => void,
  ) {}

  set(saved: SavedData): void {
    this.isInDoubt = false;
    if (JSON.stringify(saved) === JSON.stringify(this.data)) return;

    this.data = saved;
    this.store(saved);
  }
}
