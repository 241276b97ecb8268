// The mixer's end of a speaker. As an AudioWorklet's module it registers itself; on a page it only exports.
import { Playout } from "../audio/playout";

declare const AudioWorkletProcessor: new () => { port: MessagePort };
declare const registerProcessor: ((name: string, processor: unknown) => void) | undefined;

if (typeof registerProcessor === "function") {
  registerProcessor(
    "tortuga",
    class extends AudioWorkletProcessor {
      private readonly playout = new Playout((wants) => this.port.postMessage(wants));

      constructor() {
        super();
        this.port.onmessage = ({ data }) => this.playout.receive(data);
      }

      process(_: unknown, [[left, right]]: Float32Array[][]): boolean {
        this.playout.fill(left, right);
        return true;
      }
    },
  );
}

export { Playout };
