// Plays an effect on a canvas, sixty ticks a second whatever the display's rate.
import { type Scenery, Stage } from "../../../engine/kit/particles/stage";
import type { Point } from "../../../engine/math/vec";
import { wordOf } from "../../parts/pictures/colors";

const TICK_MS = 1000 / 60;
/** After a pause of the page, it goes on from where it was. */
const MOST_TICKS_A_FRAME = 4;

export class StagePlayer {
  /** Where a stream comes from while the pointer holds it. */
  source: Point | undefined;

  private readonly stage: Stage;
  private palette = new Uint32Array();
  private ground = 0;
  private frame: number | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    scenery: Scenery,
    private readonly onCount: (count: number) => void,
  ) {
    this.stage = new Stage(scenery);
    this.stage.restart();
  }

  show(scenery: Scenery, ground: number): void {
    const { colors } = scenery;
    this.palette = Uint32Array.from({ length: 256 }, (_, index) => wordOf(colors[index % colors.length]));
    this.ground = ground;
    this.stage.load(scenery);
    this.paint();
  }

  restart(): void {
    this.stage.restart();
    this.paint();
  }

  burst(at: Point): void {
    this.stage.burst(at);
    this.paint();
  }

  play(): void {
    let reached = performance.now();
    const advance = (now: number): void => {
      const due = Math.round((now - reached) / TICK_MS);
      reached += due * TICK_MS;
      for (let tick = 0; tick < Math.min(due, MOST_TICKS_A_FRAME); tick++) this.stage.step(this.source);
      if (due > 0) this.paint();
      this.frame = requestAnimationFrame(advance);
    };
    this.pause();
    this.frame = requestAnimationFrame(advance);
  }

  pause(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
    this.frame = undefined;
  }

  private paint(): void {
    const { canvas, palette } = this;
    const { width, height, format, bytes } = this.stage.draw(this.ground);
    const image = new ImageData(width, height);
    const words = new Uint32Array(image.data.buffer);

    if (format === "rgba") image.data.set(bytes);
    else for (let pixel = 0; pixel < words.length; pixel++) words[pixel] = palette[bytes[pixel]];

    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    canvas.getContext("2d")?.putImageData(image, 0, 0);
    this.onCount(this.stage.count);
  }
}
