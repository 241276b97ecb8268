import type { PictureData } from "../../../engine/base/game-data";
import type { DrawRequest } from "./worker";

const PATIENCE_SECONDS = 5;

/** Has a worker draw the frames that are asked of it, one at a time, and only the newest of those that wait. */
export class Painter {
  private worker?: Worker;
  private sent?: DrawRequest["scene"];
  /** One that could not be drawn is not tried again. */
  private failed?: DrawRequest["scene"];
  private waiting?: Required<DrawRequest>;
  private watch?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly listener: { drawn(picture: PictureData): void; failed(message: string): void },
  ) {}

  draw(request: Required<DrawRequest>): void {
    this.waiting = request.scene === this.failed ? undefined : request;
    if (this.watch === undefined) this.sendWaiting();
  }

  stop(): void {
    clearTimeout(this.watch);
    this.worker?.terminate();
    this.watch = undefined;
    this.worker = undefined;
    this.sent = undefined;
  }

  private sendWaiting(): void {
    const { waiting } = this;
    this.waiting = undefined;
    if (!waiting || waiting.scene === this.failed) return;

    this.worker ??= this.start();
    this.worker.postMessage({
      frame: waiting.frame,
      scene: waiting.scene === this.sent ? undefined : waiting.scene,
    });
    this.sent = waiting.scene;
    this.watch = setTimeout(
      () =>
        this.fail(
          `A frame took over ${PATIENCE_SECONDS} seconds, so the shader was stopped. Shorten its loops.`,
        ),
      PATIENCE_SECONDS * 1000,
    );
  }

  private start(): Worker {
    const worker = new Worker("/shader-worker.js", { type: "module", name: "Shader" });
    worker.onerror = ({ message }) => this.fail(message ?? "The shader could not be run.");
    worker.onmessage = ({ data }: MessageEvent<PictureData>) => {
      clearTimeout(this.watch);
      this.watch = undefined;
      this.listener.drawn(data);
      this.sendWaiting();
    };
    return worker;
  }

  private fail(message: string): void {
    this.failed = this.sent;
    this.stop();
    this.listener.failed(message);
    this.sendWaiting();
  }
}
