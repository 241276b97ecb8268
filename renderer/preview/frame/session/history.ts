import type { GameData } from "../../../../engine/base/game-data";
import type { Program } from "../../../../engine/live/program";
import type { Edit } from "../../messages/worker-messages";

/** How far a game has come. */
export interface Position {
  /** Ticks done. */
  tick: number;
  /** How many edits have gone in, and the last of them, which stands for all: an edit is in one place of one list. */
  edits: number;
  lastEdit?: Edit;
}

/** The code and the assets that a run began with, and the edits made during it. Edits are only ever added at its end. */
export class History {
  constructor(
    readonly program: Program,
    readonly data: GameData,
    readonly edits: Edit[] = [],
  ) {}

  positionAt(tick: number, edits: number): Position {
    return { tick, edits, lastEdit: this.edits[edits - 1] };
  }

  /** Whether a game that is played by this history comes to that position. */
  passes({ tick, edits, lastEdit }: Position): boolean {
    return this.edits[edits - 1] === lastEdit && (this.edits[edits]?.tick ?? tick) >= tick;
  }

  /** The edits after the first so many that go in before a tick begins. */
  upTo(done: number, tick: number): Edit[] {
    let end = done;
    while (this.edits[end]?.tick <= tick) end++;
    return this.edits.slice(done, end);
  }

  /** The first edit of the last act on the code that began before a tick, or -1. */
  lastAct(beforeTick = Number.POSITIVE_INFINITY): number {
    const last = this.edits.findLast(({ act, tick }) => act !== undefined && tick < beforeTick);
    return last ? this.edits.findIndex(({ act }) => act === last.act) : -1;
  }

  /** With all the code from an edit on going in at one tick, as one edit. No asset's edit stays later than that. */
  gathered(first: number, tick: number): History {
    const later = this.edits.slice(first);
    const assets = later.flatMap((edit) => (edit.assets ? { ...edit, tick: Math.min(edit.tick, tick) } : []));
    const code = later.flatMap((edit) => edit.code ?? []);
    const act = later.findLast((edit) => edit.act !== undefined)?.act;
    return new History(this.program, this.data, [
      ...this.edits.slice(0, first),
      ...assets,
      ...(code.length > 0 ? [{ tick, code, act }] : []),
    ]);
  }

  /** With the newest code and assets from a tick on. It is this one, if it has them by then. */
  newestFrom(tick: number): History {
    const first = this.edits.findIndex((edit) => edit.tick >= tick);
    return first < 0 ? this : this.gathered(first, tick);
  }
}
