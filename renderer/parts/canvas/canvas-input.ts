import { holdShortcuts } from "../../base/commands/shortcuts";
import { yieldsToPointer } from "../../base/keyboard/own-keys";
import { reportFailure } from "../../base/ui/toasts";
import type { Point } from "../grids/grids";
import type { Gesture, HeldKeys, Press } from "./gesture";
import { toCells } from "./viewport";
import { panView, usePointer, viewportOf, views, zoomView } from "./views";

export interface CanvasHandlers {
  /** Undefined when the press is for no tool. */
  begin(press: Press): Gesture | undefined;
  /** Whether the left button pans, as with the hand tool. */
  pans(): boolean;
}

/** How far a wheel or a trackpad scrolls for one step of zoom. A pinch reports far smaller amounts. */
const WHEEL_STEP = 50;
const PINCH_STEP = 12;

function keysOf(event: MouseEvent | KeyboardEvent): HeldKeys {
  return { shift: event.shiftKey, alt: event.altKey, mod: event.ctrlKey || event.metaKey };
}

/** Turns the pointer, the wheel and Space on a canvas into gestures, panning and zooming. */
export class CanvasInput {
  private readonly listening = new AbortController();
  private drag?: { pointerId: number; gesture?: Gesture; last: Point; releaseShortcuts?: () => void };
  private spaceHeld = false;
  private wheel = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly path: string,
    private readonly handlers: CanvasHandlers,
  ) {
    const { signal } = this.listening;
    element.addEventListener("pointerdown", (event) => this.press(event), { signal });
    element.addEventListener("pointermove", (event) => this.move(event), { signal });
    element.addEventListener("pointerup", (event) => this.release(event), { signal });
    element.addEventListener("lostpointercapture", (event) => this.release(event), { signal });
    element.addEventListener("pointerleave", () => usePointer.setState({ at: undefined }), { signal });
    element.addEventListener("wheel", (event) => this.scroll(event), { signal, passive: false });
    element.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
    addEventListener("keydown", (event) => this.key(event), { signal });
    addEventListener("keyup", (event) => this.key(event), { signal });
    addEventListener("blur", () => this.holdSpace(false), { signal });
  }

  /** A stroke that is under way is kept. */
  dispose(): void {
    this.end("finish");
    this.listening.abort();
    usePointer.setState({ at: undefined });
  }

  private onCanvas({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: (clientX - left) * devicePixelRatio, y: (clientY - top) * devicePixelRatio };
  }

  private inCells(event: MouseEvent): Point {
    return toCells(viewportOf(views.get(this.path)), this.onCanvas(event));
  }

  private press(event: PointerEvent): void {
    if (this.drag || event.button > 2) return;

    // The browser would otherwise start its own middle-button scroll.
    event.preventDefault();
    this.element.focus({ preventScroll: true });
    getSelection()?.removeAllRanges();

    const panning = event.button === 1 || this.spaceHeld || this.handlers.pans();
    const gesture = panning ? undefined : this.begin(event);
    if (!panning && !gesture) return;

    this.element.setPointerCapture(event.pointerId);
    const releaseShortcuts = gesture && holdShortcuts();
    this.drag = { pointerId: event.pointerId, gesture, last: this.onCanvas(event), releaseShortcuts };
    if (panning) this.element.dataset.pan = "dragging";
  }

  private begin(event: PointerEvent): Gesture | undefined {
    const [point, keys] = [this.inCells(event), keysOf(event)];
    try {
      const gesture = this.handlers.begin({ point, keys, button: event.button === 2 ? "right" : "left" });
      usePointer.setState({ at: point, from: gesture && point, showsBox: gesture?.showsBox, keys });
      return gesture;
    } catch (error) {
      reportFailure(error);
      return undefined;
    }
  }

  private move(event: PointerEvent): void {
    const { drag } = this;
    if (drag && drag.pointerId !== event.pointerId) return;

    if (drag?.gesture) {
      const seen = event.getCoalescedEvents?.() ?? [];
      drag.gesture.move(
        [...seen, event].map((step) => this.inCells(step)),
        keysOf(event),
      );
    } else if (drag) {
      const now = this.onCanvas(event);
      const by = { x: Math.round(now.x - drag.last.x), y: Math.round(now.y - drag.last.y) };
      drag.last = { x: drag.last.x + by.x, y: drag.last.y + by.y };
      panView(this.path, by);
    }
    usePointer.setState({ at: this.inCells(event), keys: keysOf(event) });
  }

  private release(event: PointerEvent): void {
    if (this.drag?.pointerId === event.pointerId) this.end("finish");
  }

  private end(how: "finish" | "cancel"): void {
    const { drag } = this;
    this.drag = undefined;
    drag?.releaseShortcuts?.();
    drag?.gesture?.[how]();
    usePointer.setState({ from: undefined, showsBox: false });
    this.holdSpace(this.spaceHeld);
  }

  private scroll(event: WheelEvent): void {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 40;
    const [across, down] = [event.deltaX * unit, event.deltaY * unit];

    if (event.shiftKey || event.altKey || Math.abs(across) > Math.abs(down)) {
      const by = event.shiftKey ? { x: across || down, y: 0 } : { x: across, y: down };
      panView(this.path, { x: -by.x * devicePixelRatio, y: -by.y * devicePixelRatio });
    } else {
      this.wheel = Math.sign(down) === Math.sign(this.wheel) ? this.wheel + down : down;
      if (Math.abs(this.wheel) < (event.ctrlKey ? PINCH_STEP : WHEEL_STEP)) return;

      zoomView(this.path, this.wheel < 0 ? 1 : -1, this.onCanvas(event));
      this.wheel = 0;
    }
    usePointer.setState({ at: this.inCells(event) });
  }

  private key(event: KeyboardEvent): void {
    const down = event.type === "keydown";
    const pointedAt = usePointer.getState().at !== undefined;

    if (event.code === "Space" && (this.spaceHeld || (pointedAt && yieldsToPointer(event)))) {
      event.preventDefault();
      this.holdSpace(down);
    } else if (event.key === "Escape" && down && this.drag) {
      this.end("cancel");
    } else if (["Shift", "Alt", "Control", "Meta"].includes(event.key)) {
      // Alt alone would open the browser's menu in the middle of picking.
      if (event.key === "Alt" && pointedAt) event.preventDefault();
      usePointer.setState({ keys: keysOf(event) });
      this.drag?.gesture?.move([], keysOf(event));
    }
  }

  private holdSpace(held: boolean): void {
    this.spaceHeld = held;
    if (!this.drag) this.element.dataset.pan = held ? "ready" : "";
  }
}
