import { isPresent } from "../base/absent-part";
import type { Button } from "../console/input";
import { type InputEvent, MOUSE_BUTTONS } from "../console/input-event";
import type { Display } from "./display";
import { EventQueue } from "./event-queue";
import type { DeviceParts } from "./extras/extra";
import { Extras } from "./extras/extras";
import { Gamepads } from "./gamepads";
import { Keyboard } from "./keyboard";

/** What one notch of a wheel scrolls, by `deltaMode`: in pixels, lines and pages. */
const NOTCH = [100, 3, 1];

/** Turns the page's keyboard, mouse and gamepads into a console's input. */
export class Devices implements DeviceParts {
  readonly queue = new EventQueue();
  readonly keyboard = new Keyboard(this.queue);
  readonly gamepads = new Gamepads(this.queue);
  private readonly listening = new AbortController();
  readonly listenerOptions = { signal: this.listening.signal, passive: false };
  /** Tell them after each frame what the cart asks of the devices. */
  readonly extras?: Extras;
  /** As in `PointerEvent.buttons`, whose bits are in the order of `MOUSE_BUTTONS`. */
  private mouseButtons = 0;
  private mousePixel = "";

  constructor(readonly display: Display) {
    const { canvas } = display;
    const options = this.listenerOptions;
    canvas.tabIndex = 0;

    window.addEventListener("keydown", (event) => this.keyboard.keyDown(event), options);
    window.addEventListener("keyup", (event) => this.keyboard.keyUp(event), options);
    window.addEventListener("blur", () => this.releaseAll(), options);
    document.addEventListener("visibilitychange", () => this.releaseAll(), options);

    for (const type of ["pointerdown", "pointermove", "pointerup"] as const) {
      canvas.addEventListener(type, (event) => this.point(event), options);
    }
    canvas.addEventListener("pointercancel", () => this.holdMouseButtons(0), options);
    canvas.addEventListener("wheel", (event) => this.turnWheel(event), options);
    canvas.addEventListener("contextmenu", (event) => event.preventDefault(), options);

    if (isPresent(Extras)) this.extras = new Extras(this);
  }

  /** The events since the last call. Call it once before each tick. */
  poll(): readonly InputEvent[] {
    this.gamepads.read(connectedGamepads());
    return this.queue.take();
  }

  /** Holds or lets go of one of player 1's buttons, for a source of input such as a finger. */
  hold(button: Button, source: string, isDown: boolean): void {
    this.queue.hold(1, button, source, isDown);
  }

  /** Lets go of everything, as the next `poll` reports. */
  releaseAll(): void {
    this.keyboard.releaseAll();
    this.gamepads.releaseAll();
    this.extras?.releaseAll();
    this.holdMouseButtons(0);
    this.mousePixel = "";
  }

  dispose(): void {
    this.listening.abort();
  }

  private point(event: PointerEvent): void {
    const pixel = this.display.pixelAt(event.clientX, event.clientY);
    if (!pixel || !event.isPrimary) return;

    if (event.type === "pointerdown") {
      this.display.canvas.focus({ preventScroll: true });
      this.display.canvas.setPointerCapture(event.pointerId);
    }

    const isTouch = event.pointerType === "touch";
    const place = `${pixel.x},${pixel.y},${isTouch}`;
    if (place !== this.mousePixel) this.queue.push({ type: "mouse", ...pixel, isTouch });
    this.mousePixel = place;

    // A drag that began elsewhere presses nothing here.
    if (event.type === "pointerdown" || this.mouseButtons) this.holdMouseButtons(event.buttons);
  }

  private holdMouseButtons(buttons: number): void {
    MOUSE_BUTTONS.forEach((button, bit) => {
      const changed = ((buttons ^ this.mouseButtons) >> bit) & 1;
      if (changed) this.queue.push({ type: "mouse-button", button, down: Boolean((buttons >> bit) & 1) });
    });
    this.mouseButtons = buttons;
  }

  private turnWheel(event: WheelEvent): void {
    // Zooming is the browser's, and so is scrolling past a game that is not being played.
    if (event.ctrlKey || event.metaKey || !document.hasFocus()) return;

    event.preventDefault();
    const delta = Math.round((event.deltaY / NOTCH[event.deltaMode]) * 100) / 100;
    if (delta) this.queue.push({ type: "wheel", delta });
  }
}

function connectedGamepads(): (Gamepad | null)[] {
  try {
    return navigator.getGamepads();
  } catch {
    // An insecure page has no such function, and a frame may be denied it.
    return [];
  }
}
