// What a run's worker does with each message. It sets one cart up, once: a replay or a restart takes another worker.
import { EndlessLoop } from "../../../engine/live/loop-guard";
import { asWritten } from "../../../engine/live/stack-places";
import type { KeptState } from "../messages/kept-value";
import type { AdvanceRequest, FromWorker, RedrawRequest, ToWorker } from "../messages/worker-messages";
import { CartLog } from "./cart-log";
import { CartRunner } from "./cart-runner";
import { placesOf } from "./code-places";
import { formatLog } from "./format-log";

export class CartWorker {
  private readonly log: CartLog;
  private runner?: CartRunner;
  private isBooted = false;

  constructor(private readonly post: (message: FromWorker, transfer?: Transferable[]) => void) {
    this.log = new CartLog(
      post,
      () => performance.now(),
      () => placesOf(new Error(), this.runner?.program).slice(0, 1),
    );
  }

  obey(message: ToWorker): void {
    try {
      this.carryOut(message);
    } catch (error) {
      this.crash(
        error,
        error instanceof EndlessLoop && message.type === "advance" && message.hastyMilliseconds !== undefined,
      );
    }
  }

  crash(error: unknown, wasHasty = false): void {
    const { runner } = this;
    this.log.releaseHeld();
    this.post({
      ...runner?.takeNews(),
      type: "crashed",
      message: asWritten(
        formatLog([error instanceof Error && error.name === "Error" ? error.message : error]),
      ),
      places: placesOf(error, runner?.program),
      tick: this.isBooted ? runner?.tick : undefined,
      kept: this.keptState(),
      wasHasty,
    });
  }

  private carryOut(message: ToWorker): void {
    if (message.type === "keep") {
      this.post({ type: "kept", kept: this.keptState() });
    } else if (message.type === "start") {
      this.runner = new CartRunner(message, this.log);
      this.runner.prepare(message);
      this.runner.boot();
      this.isBooted = true;
      this.post({ ...this.runner.takeNews(), type: "done", tick: 0, shots: [] });
    } else if (this.runner) {
      this.runner.prepare(message);
      this.answer(this.runner, message);
    }
  }

  private answer(runner: CartRunner, request: AdvanceRequest | RedrawRequest): void {
    const shots = request.type === "advance" ? runner.advance(request) : [runner.redraw(request)];
    const layers = request.present?.layers && shots.length > 0 ? runner.layers() : undefined;
    const isSketch = request.type === "redraw" && runner.isUndrawn;
    const buffers = shots.map(({ picture }) => picture.bytes.buffer);
    this.post({ ...runner.takeNews(), type: "done", tick: runner.tick, shots, isSketch, layers }, buffers);
  }

  /** A value that cannot be packed must not hide the crash, or stop the reload, that asks for it. */
  private keptState(): KeptState | undefined {
    try {
      return structuredClone(this.runner?.keeper.pack());
    } catch (error) {
      this.log.write("warn", ["The kept values could not be carried over:", error]);
      return undefined;
    }
  }
}
