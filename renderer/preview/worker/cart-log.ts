import type { CodePlace } from "../../../engine/live/stack-places";
import { MOST_LINES_A_SECOND } from "../messages/limits";
import type { FromWorker } from "../messages/worker-messages";
import { formatLog } from "./format-log";

type Level = "log" | "warn" | "error";

const MOST_HELD = 20;

const FLOOD = `The game logs more than ${MOST_LINES_A_SECOND} lines a second, so the rest are left out.`;

/** A cart's log. Lines are sent as they come, so that those before an endless loop are not lost with it. */
export class CartLog {
  private quiet = false;
  private readonly held: { level: Level; values: unknown[] }[] = [];
  private secondBegan = Number.NEGATIVE_INFINITY;
  private lines = 0;

  constructor(
    private readonly post: (message: FromWorker) => void,
    private readonly now: () => number,
    private readonly callerPlaces: () => CodePlace[],
  ) {}

  /** The lines of a quiet tick are held until the next one begins, in case this one crashes. */
  beginTick(quiet: boolean): void {
    this.quiet = quiet;
    this.held.length = 0;
  }

  releaseHeld(): void {
    for (const { level, values } of this.held)
      this.post({ type: "log", level, text: formatLog(values), places: [] });
    this.beginTick(false);
  }

  write(level: Level, values: unknown[]): void {
    if (!this.quiet) this.send(level, values);
    else if (this.held.length < MOST_HELD) this.held.push({ level, values });
  }

  private send(level: Level, values: unknown[]): void {
    const now = this.now();
    if (now - this.secondBegan >= 1000) {
      this.secondBegan = now;
      this.lines = 0;
    }

    this.lines++;
    if (this.lines <= MOST_LINES_A_SECOND) {
      this.post({ type: "log", level, text: formatLog(values), places: this.callerPlaces() });
    } else if (this.lines === MOST_LINES_A_SECOND + 1) {
      this.post({ type: "log", level: "note", text: FLOOD, places: [] });
    }
  }
}
