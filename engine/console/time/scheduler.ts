// All that a cart has put off until later. It runs by the ticks, and keeps its state in fields, where a snapshot sees it.
import { TICKS_PER_SECOND } from "../../base/clock";
import { promiseOn } from "./promise";
import type { Task } from "./task";
import type { TaskGroup } from "./task-group";
import type { Tween } from "./tween";

interface Job {
  work(): void;
  group: TaskGroup | undefined;
}

/** What a wait, a tween or a timer is to do. */
export interface Plan {
  /** How long it takes. It is rounded to whole ticks, and orders those that end in the same tick. */
  ticks: number;
  isTimer?: boolean;
  repeats?: boolean;
  /** It ends as soon as this holds. */
  test?(): unknown;
  tween?: Tween;
  work(): void;
}

interface Waiter extends Plan, Job {
  /** The last tick that it has counted, or the one in which it was made. */
  countedAt: number;
  elapsed: number;
}

/** So many `until`s in a row, all in one tick, are taken for a loop that never ends. */
const MOST_ROUNDS = 10_000;

export function wholeTicks(ticks: number): number {
  return Math.max(1, Math.round(ticks));
}

export function ticksIn(seconds: number, call: string): number {
  if (typeof seconds !== "number" || Number.isNaN(seconds)) {
    const given = typeof seconds === "string" ? `"${seconds}"` : String(seconds);
    throw new TypeError(`${call} needs a number of seconds, not ${given}.`);
  }
  return seconds * TICKS_PER_SECOND;
}

export class Scheduler {
  /** The group whose code is running. */
  group: TaskGroup | undefined = undefined;
  /** The promises that are rejected and have no handler, each with the error to crash with. */
  readonly unhandled = new Map<object, unknown>();
  /** The last reason that was no `Error`, with one that says where it was given. */
  lastRejection?: { reason: unknown; error: Error };
  /** The tweens that are under way, by target. */
  readonly tweens = new Map<object, Tween[]>();

  /** The host's. It is told of each round of jobs, so that it can stop a chain of promises that never ends. */
  onTurn?: () => void;
  /** The host's. It is told when the cart waits for one of the platform's own promises. */
  onNativePromise?: () => void;

  private jobs: Job[] = [];
  /** Jobs whose groups stood still when their turn came. */
  private held: Job[] = [];
  private readonly waiters = new Map<number, Waiter>();
  private lastId = 0;
  private rounds = 0;

  constructor(private readonly clock: { readonly tick: number }) {}

  runIn<Result>(group: TaskGroup | undefined, work: () => Result): Result {
    const outer = this.group;
    this.group = group;
    try {
      return work();
    } finally {
      this.group = outer;
    }
  }

  addJob(work: () => void, group: TaskGroup | undefined): void {
    this.jobs.push({ work, group });
  }

  /** Gives the number to stop it by. */
  start(plan: Plan): number {
    this.waiters.set(++this.lastId, { ...plan, group: this.group, countedAt: this.clock.tick, elapsed: 0 });
    return this.lastId;
  }

  stop(id: number): void {
    this.waiters.get(id)?.tween?.release();
    this.waiters.delete(id);
  }

  /** A number that is no timer's stops nothing, since carts clear timers that they never set. */
  stopTimer(id: number): void {
    if (this.waiters.get(id)?.isTimer) this.stop(id);
  }

  promise<Value>(work: (resolve: (value: Value) => void) => void): Promise<Value> {
    return promiseOn(this, work);
  }

  task(plan: Omit<Plan, "work">): Task {
    let id = 0;
    const promise = this.promise<void>((work) => {
      id = this.start({ ...plan, work });
    });
    return Object.assign(promise, { cancel: () => this.stop(id) });
  }

  wait(seconds: number): Task {
    return this.task({ ticks: ticksIn(seconds, "game.wait") });
  }

  until(test: () => unknown): Task {
    if (typeof test !== "function")
      throw new TypeError("game.until needs a function to ask in each tick: game.until(() => door.isOpen).");
    if (this.rounds > MOST_ROUNDS) {
      throw new Error(
        "This loop never ends, because the test of its game.until still holds in the same tick. Add await game.wait(0) to the loop.",
      );
    }
    return this.task({ ticks: Number.POSITIVE_INFINITY, test });
  }

  /** Runs what the tick has made due, between its `update` and its `render`. */
  advance(): void {
    if (this.waiters.size === 0) {
      this.drain();
      return;
    }

    const due = this.count();
    this.drain();
    for (const [id, waiter] of due) if (this.mayGoOn(id, waiter)) this.finish(id, waiter);

    // What goes on from one test may make another hold.
    for (this.rounds = 0; this.askTests(); ) this.rounds++;
    this.rounds = 0;
  }

  /** Runs promise jobs until there are none. It throws what a promise is left rejected with. */
  drain(): void {
    if (this.held.length > 0) this.releaseHeld();

    while (this.jobs.length > 0) {
      for (const job of this.jobs.splice(0)) {
        if (job.group?.isCancelled) continue;
        if (job.group?.standsStill) this.held.push(job);
        else this.runIn(job.group, job.work);
      }
      this.onTurn?.();
      if (this.held.length > 0) this.releaseHeld();
    }
    if (this.unhandled.size > 0) throw this.unhandled.values().next().value;
  }

  private releaseHeld(): void {
    const staysHeld = ({ group }: Job) => group?.standsStill && !group.isCancelled;
    this.jobs = [...this.held.filter((job) => !staysHeld(job)), ...this.jobs];
    this.held = this.held.filter(staysHeld);
  }

  /** Moves all on by one tick, and gives those whose time is up, the earliest first. */
  private count(): [number, Waiter][] {
    const { tick } = this.clock;
    const due: [number, Waiter][] = [];

    for (const entry of this.waiters) {
      const [id, waiter] = entry;
      if (!this.mayGoOn(id, waiter) || waiter.countedAt >= tick) continue;

      const length = wholeTicks(waiter.ticks);
      waiter.countedAt = tick;
      waiter.elapsed++;
      waiter.tween?.show(waiter.elapsed / length);
      if (waiter.elapsed >= length) due.push(entry);
    }
    return due.sort(([, one], [, other]) => one.ticks - one.elapsed - (other.ticks - other.elapsed) || 0);
  }

  private mayGoOn(id: number, { group }: Waiter): boolean {
    if (group?.isCancelled) this.stop(id);
    return this.waiters.has(id) && !group?.standsStill;
  }

  /** Says whether any of them held. */
  private askTests(): boolean {
    const newest = this.lastId;
    let hasAnyHeld = false;

    for (const [id, waiter] of this.waiters) {
      if (id > newest) break;
      if (!waiter.test || !this.mayGoOn(id, waiter) || !this.runIn(waiter.group, waiter.test)) continue;

      hasAnyHeld = true;
      if (this.waiters.has(id)) this.finish(id, waiter);
    }
    return hasAnyHeld;
  }

  private finish(id: number, waiter: Waiter): void {
    if (waiter.repeats) waiter.elapsed = 0;
    else this.stop(id);

    this.runIn(waiter.group, waiter.work);
    this.drain();
  }
}
