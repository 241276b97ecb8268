import type { Game } from "tortuga";
import type { Tuning } from "./tuning";

export const POINTS = { coin: 10, enemy: 50, flag: 200, everyCoin: 500, spareLife: 100 };

/** What the player carries from level to level. */
export class Progress {
  score = 0;
  lives: number;
  beatBest = false;

  /** `level` is a place in LEVELS, from 0. */
  constructor(
    tuning: Tuning,
    public level = tuning.firstLevel - 1,
  ) {
    this.lives = tuning.lives;
  }

  /** What is in `game.storage` is still there the next time the game starts. */
  saveBest({ storage }: Game) {
    if (this.score <= storage.get("best", 0)) return;
    storage.set("best", this.score);
    this.beatBest = true;
  }
}
