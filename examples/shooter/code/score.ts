import type { GameStorage } from "tortuga";
import type { Tuning } from "./tuning";

const HIGHEST_MULTIPLIER = 6;

/** The points of one battle. Kills are worth more the longer the ship goes unhurt. */
export class Score {
  points = 0;
  isNewBest = false;

  private streak = 0;

  constructor(private readonly tuning: Tuning) {}

  get multiplier() {
    return Math.min(1 + Math.floor(this.streak / this.tuning.killsForMultiplier), HIGHEST_MULTIPLIER);
  }

  add(points: number) {
    this.points += points;
  }

  addKill(points: number) {
    this.add(points * this.multiplier);
    this.streak++;
  }

  breakStreak() {
    this.streak = 0;
  }

  /** `game.storage` keeps the best score for the next time the game is opened. */
  save(storage: GameStorage) {
    this.isNewBest = this.points > bestScore(storage);
    if (this.isNewBest) storage.set("best", this.points);
  }
}

export function bestScore(storage: GameStorage) {
  return storage.get("best", 0);
}
