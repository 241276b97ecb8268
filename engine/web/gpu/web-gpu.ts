import type { Gpu, ShaderJob } from "../../shader/shader-job";
import { Device } from "./device";

/** After a context is lost or refused, the CPU does this many jobs before another is asked for. */
const FIRST_WAIT = 30;

/** Some versions of WebKit give WebGL only to a page's own canvas. */
function newContext(): WebGL2RenderingContext | null {
  const options: WebGLContextAttributes = { antialias: false, depth: false };
  const offscreen =
    typeof OffscreenCanvas === "undefined" ? null : new OffscreenCanvas(1, 1).getContext("webgl2", options);
  if (offscreen || typeof document === "undefined") return offscreen;

  return document.createElement("canvas").getContext("webgl2", options);
}

/** WebGL 2, on a page or in a worker. It makes no context until a shader is drawn. */
export class WebGlGpu implements Gpu {
  private device?: Device;
  private jobsToWait = 0;
  private wait = FIRST_WAIT;

  run(job: ShaderJob): boolean {
    if (this.device?.gl.isContextLost()) this.backOff();
    if (!this.device && --this.jobsToWait < 0) this.open();
    return this.device?.run(job) ?? false;
  }

  private open(): void {
    const gl = newContext();
    if (gl) this.device = new Device(gl);
    else this.backOff();
  }

  /** Each wait is longer, so that a shader which brings the card down does not do so for ever. */
  private backOff(): void {
    this.device = undefined;
    this.jobsToWait = this.wait;
    this.wait *= 4;
  }
}
