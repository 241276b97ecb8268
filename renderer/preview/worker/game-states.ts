// A worker's game as edits change it, and the states that it can go back to.
import type { GameData } from "../../../engine/base/game-data";
import type { Console } from "../../../engine/console/console";
import type { LiveCart } from "../../../engine/live/live-cart";
import type { Program } from "../../../engine/live/program";
import type { Snapshot } from "../../../engine/live/snapshots/snapshot";
import { withAssets } from "../messages/asset-changes";
import { withChange } from "../messages/program-changes";
import type { Done, Edit, SnapshotNote } from "../messages/worker-messages";

/** Snapshots are at least this far apart, and further if they would take more than their share of the time. */
const FEWEST_TICKS_BETWEEN = 60;
const SHARE_OF_TIME = 0.03;
/** A snapshot is also what notices a game that is using up the memory, so one that has grown by this much is looked at again soon. */
const GROWING_BYTES = 32 * 2 ** 20;

/** All that an edit changes beside the game's own objects. */
interface Version {
  program: Program;
  data: GameData;
  /** How many edits have gone in. */
  edits: number;
  /** Whether any has since the last tick, so that the screen is out of date. */
  isUndrawn: boolean;
}

export class GameStates {
  version: Version;

  private readonly kept = new Map<number, { snapshot: Snapshot; version: Version }>();
  private news: Pick<Done, "snapshots" | "judged"> = { snapshots: [] };
  private lastId = 0;
  private last = { tick: Number.NEGATIVE_INFINITY, at: 0, milliseconds: 0, bytes: 0, isGrowing: false };

  /** A plain build has no `live`, and takes edits only to its assets and its comments. */
  constructor(
    private readonly console: Console,
    private readonly live: LiveCart | undefined,
    private readonly tick: () => number,
    /** What all of the game can be reached from. */
    private readonly roots: () => unknown[],
    program: Program,
    data: GameData,
  ) {
    this.version = { program, data, edits: 0, isUndrawn: false };
    this.leaveOut(data);
  }

  /** It throws what the new code throws, and the edit then counts as made. */
  apply({ assets, code }: Edit): void {
    const before = this.version;
    const program = code?.reduce(withChange, before.program) ?? before.program;
    const data = assets ? withAssets(before.data, assets) : before.data;
    const state = code && this.live?.followLines(program) === false ? this.keep() : undefined;

    this.version = {
      program,
      data,
      edits: before.edits + 1,
      isUndrawn: before.isUndrawn || !!assets || !!state,
    };
    if (assets) {
      const known = new Set(before.data.assets);
      for (const entry of data.assets) if (!known.has(entry)) this.console.updateAsset(entry);
      this.leaveOut(data);
    }
    if (code)
      this.news.judged = { edit: before.edits, misses: (state && this.live?.edit(program, state)) ?? [] };
  }

  /** To be called before each tick. */
  beginTick(isWanted: boolean): void {
    const { tick, at, milliseconds, isGrowing } = this.last;
    const isDue =
      this.tick() - tick >= FEWEST_TICKS_BETWEEN &&
      (isGrowing || (performance.now() - at) * SHARE_OF_TIME >= milliseconds);
    if (isDue || (isWanted && tick !== this.tick())) this.keep();
    if (this.version.isUndrawn) this.version = { ...this.version, isUndrawn: false };
  }

  restore(id: number): void {
    const { snapshot, version } = this.kept.get(id) ?? {};
    if (!snapshot || !version) throw new Error("The preview asked for a state that it had given up.");

    this.live?.restore(snapshot);
    this.version = version;
    this.last.tick = this.tick();
  }

  /** Does something that must leave no trace, as far as the build allows. */
  aside<Result>(work: () => Result): Result {
    const snapshot = this.live?.snapshot(this.roots());
    const result = work();
    if (snapshot) this.live?.restore(snapshot);
    return result;
  }

  forget(ids: readonly number[]): void {
    for (const id of ids) this.kept.delete(id);
  }

  takeNews(): Pick<Done, "snapshots" | "judged"> {
    const { news } = this;
    this.news = { snapshots: [] };
    return news;
  }

  private keep(): Snapshot | undefined {
    const began = performance.now();
    const snapshot = this.live?.snapshot(this.roots());
    const whole = snapshot?.wholeBytes ?? 0;
    const isGrowing = whole > this.last.bytes + GROWING_BYTES;
    this.last = {
      tick: this.tick(),
      at: performance.now(),
      milliseconds: performance.now() - began,
      bytes: whole,
      isGrowing,
    };
    if (!snapshot?.isExact) return snapshot;

    const { bytes, lostNumbers } = snapshot;
    const note: SnapshotNote = {
      id: ++this.lastId,
      tick: this.tick(),
      edits: this.version.edits,
      bytes,
      lostNumbers,
    };
    this.kept.set(note.id, { snapshot, version: this.version });
    this.news.snapshots.push(note);
    return snapshot;
  }

  /** A cart can reach a map's own data, and change it. No other asset's. */
  private leaveOut({ assets }: GameData): void {
    for (const { kind, data } of assets) if (kind !== "map") this.live?.unchanging.add(data);
  }
}
