import { expandPicture, type Picture } from "../graphics/picture";
import { fitPicture, unsnappedLength } from "./fit";

/** Shows a game's frames in the middle of a container, as large as they stay crisp. */
export class Display {
  readonly canvas = document.createElement("canvas");
  /** Whether size counts for more than a whole multiple, as on a phone. It holds from the next resize. */
  fills = false;

  private readonly context = this.canvas.getContext("2d", { alpha: false });
  /** The frame at its own size, when the canvas is a multiple of that. */
  private readonly original = document.createElement("canvas");
  private readonly observer = new ResizeObserver(() => this.layOut());
  private image: ImageData | undefined;
  private words = new Uint32Array(0);
  private pixelRatio = 0;

  constructor(private readonly container: HTMLElement) {
    if (getComputedStyle(container).position === "static") container.style.position = "relative";
    this.canvas.style.cssText =
      "position:absolute;left:0;top:0;width:0;height:0;transform-origin:0 0;outline:none;touch-action:none";

    container.append(this.canvas);
    this.observer.observe(container);
  }

  show(picture: Picture): void {
    const { width, height } = picture;
    const image = this.image?.width === width && this.image.height === height ? this.image : undefined;
    this.image = image ?? new ImageData(width, height);
    if (!image) this.words = new Uint32Array(this.image.data.buffer);
    expandPicture(picture, this.words);

    // Moving to another monitor changes the ratio without resizing anything.
    if (!image || this.pixelRatio !== devicePixelRatio) this.layOut();
    else this.paint(image);
  }

  /** The game's pixel under a point of the window, which may lie outside the frame. */
  pixelAt(clientX: number, clientY: number): { x: number; y: number } | undefined {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    if (!this.image || width * height === 0) return undefined;

    return {
      x: Math.floor(((clientX - left) / width) * this.image.width),
      y: Math.floor(((clientY - top) / height) * this.image.height),
    };
  }

  dispose(): void {
    this.observer.disconnect();
    this.canvas.remove();
  }

  private layOut(): void {
    const { canvas, container, image, original } = this;
    if (!image) return;

    const ratio = devicePixelRatio;
    const room = { width: container.clientWidth * ratio, height: container.clientHeight * ratio };
    const fit = fitPicture(image, room, this.fills);
    this.pixelRatio = ratio;

    const width = unsnappedLength(fit.width, ratio);
    const height = unsnappedLength(fit.height, ratio);
    const scale = `${fit.width / ratio / width}, ${fit.height / ratio / height}`;
    canvas.style.width = `${width}px`;
    canvas.style.height = `${height}px`;
    canvas.style.transform = `translate(${fit.left / ratio}px, ${fit.top / ratio}px) scale(${scale})`;
    canvas.style.imageRendering = fit.whole ? "pixelated" : "auto";

    for (const side of ["width", "height"] as const) {
      original[side] = image[side];
      canvas[side] = image[side] * fit.prescale;
    }
    this.paint(image);
  }

  private paint(image: ImageData): void {
    const { canvas, context, original } = this;
    if (!context) return;

    if (canvas.width === image.width) {
      context.putImageData(image, 0, 0);
      return;
    }

    original.getContext("2d")?.putImageData(image, 0, 0);
    context.imageSmoothingEnabled = false;
    context.drawImage(original, 0, 0, canvas.width, canvas.height);
  }
}
