import type { DeviceParts, Extra } from "./extra";

/** Reports each finger on the picture. */
export class TouchScreen implements Extra {
  /** By the browser's number for each, which may be any number at all. */
  private readonly fingers = new Map<number, { id: number; x?: number; y?: number }>();
  private lastId = 0;

  constructor(private readonly parts: DeviceParts) {
    const { canvas } = parts.display;
    const options = parts.listenerOptions;

    canvas.addEventListener("pointerdown", (event) => this.press(event), options);
    canvas.addEventListener("pointermove", (event) => this.move(event), options);
    for (const type of ["pointerup", "pointercancel"] as const) {
      canvas.addEventListener(type, ({ pointerId }) => this.lift(pointerId), options);
    }
  }

  releaseAll(): void {
    for (const pointerId of this.fingers.keys()) this.lift(pointerId);
  }

  private press(event: PointerEvent): void {
    if (event.pointerType !== "touch") return;

    this.lift(event.pointerId);
    this.fingers.set(event.pointerId, { id: ++this.lastId });
    this.move(event);
  }

  private move({ pointerId, clientX, clientY }: PointerEvent): void {
    const finger = this.fingers.get(pointerId);
    const pixel = finger && this.parts.display.pixelAt(clientX, clientY);
    if (!pixel || (pixel.x === finger.x && pixel.y === finger.y)) return;

    this.parts.queue.push({ type: "touch", ...Object.assign(finger, pixel) });
  }

  private lift(pointerId: number): void {
    const finger = this.fingers.get(pointerId);
    if (finger) this.parts.queue.push({ type: "touch-end", id: finger.id });
    this.fingers.delete(pointerId);
  }
}
