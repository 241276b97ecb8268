import type { FromWorker } from "../messages/worker-messages";
import type { RunWorker } from "./session/surroundings";

/** Long enough for a usual reload to be over, so that starting the spare does not slow it. */
const REFILL_MILLISECONDS = 120;

/** Hands out fresh workers, and keeps one started so that a reload need not wait for the engine to load. */
export class WorkerSupply {
  private readonly url: string;
  private spare?: Worker;

  constructor(source: string) {
    this.url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.refill();
  }

  take(listener: (message: FromWorker) => void): RunWorker {
    const worker = this.spare ?? this.start();
    this.spare = undefined;
    setTimeout(() => this.refill(), REFILL_MILLISECONDS);

    worker.onmessage = ({ data }: MessageEvent<FromWorker>) => listener(data);
    worker.onerror = () =>
      listener({ type: "crashed", message: "The game's worker failed to run.", places: [] });
    return {
      post: (message, transfer = []) => worker.postMessage(message, transfer),
      terminate: () => worker.terminate(),
    };
  }

  private refill(): void {
    this.spare ??= this.start();
  }

  private start(): Worker {
    return new Worker(this.url, { name: "Cart" });
  }
}
