// Every contender in a page is timed from a cleared screen to a finished canvas.
import { Console } from "../../engine/console/console";
import { defineCart, type Surface, type SurfaceFormat } from "../../engine/index";
import { Display } from "../../engine/web/display";
import type { Contender } from "../benchmark";
import { emptyGame } from "../empty-game";
import { HEIGHT, WIDTH } from "../scene";

function bytesOf(context: CanvasRenderingContext2D | null): Uint8Array {
  if (!context) throw new Error("The canvas has no 2D context.");
  return new Uint8Array(context.getImageData(0, 0, WIDTH, HEIGHT).data.buffer);
}

/** A cart in a console, shown as an exported game shows it. */
export function asCart(render: (screen: Surface) => void, color: SurfaceFormat = "indexed"): Contender {
  const stage = document.body.appendChild(document.createElement("div"));
  stage.style.cssText = `width:${WIDTH}px;height:${HEIGHT}px`;
  const display = new Display(stage);
  const console = new Console({ data: emptyGame({ color }), seed: 0 });
  console.boot(() => defineCart(({ screen }) => ({ render: () => render(screen) })));

  return {
    name: "a cart",
    run() {
      console.step();
      display.show(console.picture());
    },
    picture: () => bytesOf(display.canvas.getContext("2d")),
  };
}

/** Opaque, unsmoothed and in main memory, which is the fastest that Canvas 2D gets without a GPU. */
export function onCanvas(name: string, render: (context: CanvasRenderingContext2D) => void): Contender {
  const canvas = Object.assign(document.createElement("canvas"), { width: WIDTH, height: HEIGHT });
  const context = canvas.getContext("2d", { alpha: false, willReadFrequently: true });
  if (!context) throw new Error("The canvas has no 2D context.");
  context.imageSmoothingEnabled = false;

  return {
    name,
    run: () => render(context),
    picture: () => bytesOf(context),
  };
}

/** As a peer takes it: RGBA, with the transparent colour gone. */
export function imageOf(surface: Surface): ImageData {
  const { width, height, bytes } = surface.convert("rgba").toPicture();
  return new ImageData(new Uint8ClampedArray(bytes), width, height);
}

/** The pixels of any canvas, WebGL's too, straight after it has drawn. */
export function copyOf(canvas: HTMLCanvasElement): Uint8Array {
  const copy = onCanvas("a copy", (context) => context.drawImage(canvas, 0, 0));
  copy.run();
  return copy.picture?.() ?? new Uint8Array();
}
