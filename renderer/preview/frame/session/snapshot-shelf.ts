import type { SnapshotNote } from "../../messages/worker-messages";
import type { History, Position } from "./history";

const MOST_SNAPSHOTS = 64;
const MOST_BYTES = 128 * 1024 * 1024;

export type ShelvedSnapshot = SnapshotNote & Position;

/** The states that a run's worker can go back to. They lie thick around the places that matter, and thin out with distance. */
export class SnapshotShelf {
  /** In the order of the game. */
  private all: ShelvedSnapshot[] = [];
  private givenUp: number[] = [];

  add(snapshot: ShelvedSnapshot): void {
    this.keepOnly(({ tick, lastEdit }) => tick !== snapshot.tick || lastEdit !== snapshot.lastEdit);
    this.all.push(snapshot);
    this.all.sort((first, second) => first.tick - second.tick || first.edits - second.edits);
  }

  /** The last state of this history in which no more than so many ticks are done. */
  latest(history: History, tick: number): ShelvedSnapshot | undefined {
    return this.all.findLast((snapshot) => snapshot.tick <= tick && history.passes(snapshot));
  }

  keepOnly(isWanted: (snapshot: ShelvedSnapshot) => boolean): void {
    this.givenUp.push(...this.all.filter((snapshot) => !isWanted(snapshot)).map(({ id }) => id));
    this.all = this.all.filter(isWanted);
  }

  /** `anchors` are the ticks that are likely to be gone back to. */
  thin(anchors: readonly number[]): void {
    const isOver = (): boolean =>
      this.all.length > MOST_SNAPSHOTS || this.all.reduce((sum, { bytes }) => sum + bytes, 0) > MOST_BYTES;
    while (this.all.length > 3 && isOver()) {
      const worth = (index: number): number => {
        const [before, { tick }, after] = this.all.slice(index - 1, index + 2);
        const distance = Math.min(...anchors.map((anchor) => Math.abs(anchor - tick)));
        const isFirstAtAnchor = distance === 0 && before.tick < tick;
        return isFirstAtAnchor ? Number.MAX_VALUE : (after.tick - before.tick) / (distance + 1);
      };

      let least = 1;
      for (let index = 2; index < this.all.length - 1; index++)
        if (worth(index) < worth(least)) least = index;
      const dropped = this.all[least];
      this.keepOnly((snapshot) => snapshot !== dropped);
    }
  }

  /** Those that the worker has not yet been told to let go of. */
  takeGivenUp(): number[] {
    return this.givenUp.splice(0);
  }
}
