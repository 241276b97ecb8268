import { setTimeout as sleep } from "node:timers/promises";
import { Queue } from "../../../engine/base/queue";
import { Refusal } from "../failures";
import { type Claim, claim, LAPSE_MILLISECONDS, liveClaims } from "./claims";
import type { DataFolder } from "./data-folder";

const SUBJECT = "lock";
const PATIENCE_MILLISECONDS = 2 * LAPSE_MILLISECONDS;
const LONGEST_PAUSE_MILLISECONDS = 20;

/** Lets one piece of work at a time change a project, across all the hosts that have it open. */
export class ProjectLock {
  private readonly queue = new Queue();

  constructor(private readonly data: DataFolder) {}

  hold<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.queue.run(async () => {
      const held = await this.acquire();
      try {
        return await work();
      } finally {
        held.release();
      }
    });
  }

  drained(): Promise<void> {
    return this.queue.drained();
  }

  /** Each host claims first and looks second, so of two that arrive together at least one steps back. */
  private async acquire(): Promise<Claim> {
    const deadline = performance.now() + PATIENCE_MILLISECONDS;

    while (performance.now() < deadline) {
      const mine = claim(this.data, SUBJECT);
      let alone = false;
      try {
        alone = !liveClaims(this.data).some(({ subject, file }) => subject === SUBJECT && file !== mine.file);
        if (alone) return mine;
      } finally {
        if (!alone) mine.release();
      }
      await sleep(Math.random() * LONGEST_PAUSE_MILLISECONDS);
    }
    throw new Refusal("Another Tortuga Studio is busy saving this project. Try again in a moment.");
  }
}
