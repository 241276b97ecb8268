import type { Button } from "../console/input";
import type { Size } from "./fit";
import { type Box, LEAST_ROOM, layOutTouch, type TouchLayout } from "./touch-layout";

const SHAPE =
  "position:absolute;display:grid;place-items:center;touch-action:none;border-radius:99px;font:bold 1em/1 sans-serif;color:#fff;background:#333";

const CROSS =
  '<svg viewBox="0 0 20 20" fill="#fff"><path d="M10 2l2 3H8zm8 8l-3 2V8zm-8 8l-2-3h4zm-8-8l3-2v4z"/></svg>';

const BUTTONS = [
  ["primary", "Z"],
  ["secondary", "X"],
  ["start", "Start"],
  ["select", "Select"],
] as const;

/** The part of the pad's radius in which a thumb presses nothing. */
const DEAD_ZONE = 0.2;

type Hold = (button: Button, finger: string, isDown: boolean) => void;

function directionsAt({ clientX, clientY }: PointerEvent, pad: Element): Button[] {
  const { left, top, width } = pad.getBoundingClientRect();
  const [x, y] = [((clientX - left) * 2) / width - 1, ((clientY - top) * 2) / width - 1];

  // A direction counts within 60 degrees of itself, which leaves the diagonals a little narrower.
  const least = Math.max(DEAD_ZONE, Math.sqrt(x * x + y * y) / 2);
  const pushes: [Button, number][] = [
    ["left", -x],
    ["right", x],
    ["up", -y],
    ["down", y],
  ];
  return pushes.filter(([, push]) => push > least).map(([button]) => button);
}

/**
 * A direction pad and buttons, which share `room` with the picture's `view` and never cover it. They show on
 * a touch screen, and hide when a key is pressed.
 */
export class TouchControls {
  private readonly layer = document.createElement("div");
  private readonly parts = new Map<keyof TouchLayout, HTMLElement>();
  private readonly held = new Map<number, Button[]>();
  private isTouched = matchMedia("(pointer:coarse)").matches;

  constructor(
    private readonly room: HTMLElement,
    private readonly view: HTMLElement,
    private readonly picture: Size,
    private readonly hold: Hold,
  ) {
    const pad = this.add("pad", "Directions", CROSS);
    this.follow(pad, (event) => directionsAt(event, pad));

    // A thumb may roll from one button to the next.
    const buttons = BUTTONS.map(([button, label]) => ({ button, element: this.add(button, button, label) }));
    const under = ({ clientX, clientY }: PointerEvent): Button[] =>
      buttons
        .filter(({ element }) => element === document.elementFromPoint(clientX, clientY))
        .map(({ button }) => button);
    for (const { element } of buttons) this.follow(element, under);

    this.layer.hidden = true;
    room.append(this.layer);
    new ResizeObserver(() => this.layOut()).observe(room);
    addEventListener("pointerdown", ({ pointerType }) => this.noteTouch(pointerType === "touch"));
    addEventListener("keydown", () => this.noteTouch(false));
    addEventListener("blur", () => this.releaseAll());
  }

  /** The game may not want them. Gives whether they show. */
  show(isWanted: boolean): boolean {
    const isShown = isWanted && this.isTouched;
    if (isShown === this.layer.hidden) {
      this.layer.hidden = !isShown;
      this.releaseAll();
      this.layOut();
    }
    return isShown;
  }

  private layOut(): void {
    const { room, view } = this;
    if (this.layer.hidden) {
      view.style.inset = "0";
      room.style.removeProperty("--fullscreen");
      return;
    }

    // In a small frame the controls shrink with it.
    const { clientWidth, clientHeight } = room;
    const zoom = Math.min(1, clientWidth / LEAST_ROOM, clientHeight / LEAST_ROOM);
    const [width, height] = [clientWidth / zoom, clientHeight / zoom];
    const layout = layOutTouch(this.picture, { width, height });

    // Whole pixels keep the picture sharp.
    const inset = ([left, top, across, down]: Box): string =>
      [top, width - left - across, height - top - down, left]
        .map((length) => `${Math.round(length * zoom)}px`)
        .join(" ");

    view.style.inset = inset(layout.view);
    room.style.setProperty("--fullscreen", inset(layout.fullscreen));
    room.style.setProperty("--zoom", `${zoom}`);
    for (const [part, { style }] of this.parts) {
      style.inset = inset(layout[part]);
      style.fontSize = `${layout[part][3] * zoom * 0.36}px`;
    }
  }

  private noteTouch(isTouched: boolean): void {
    this.isTouched = isTouched;
  }

  private releaseAll(): void {
    for (const finger of [...this.held.keys()]) this.press(finger, []);
  }

  private add(part: keyof TouchLayout, name: string, markup: string): HTMLElement {
    const element = Object.assign(document.createElement("div"), {
      innerHTML: markup,
      role: "button",
      ariaLabel: name,
    });
    element.style.cssText = SHAPE;
    this.parts.set(part, element);
    return this.layer.appendChild(element);
  }

  private follow(element: HTMLElement, buttonsAt: (event: PointerEvent) => Button[]): void {
    element.onpointerdown = (event) => this.press(event.pointerId, buttonsAt(event));
    element.onpointermove = (event) =>
      this.held.has(event.pointerId) && this.press(event.pointerId, buttonsAt(event));
    element.oncontextmenu = () => false;
    for (const type of ["pointerup", "pointercancel"] as const) {
      element.addEventListener(type, ({ pointerId }) => {
        this.press(pointerId, []);
        this.held.delete(pointerId);
      });
    }
  }

  private press(finger: number, buttons: Button[]): void {
    for (const button of [...(this.held.get(finger) ?? []), ...buttons])
      this.hold(button, `finger ${finger}`, buttons.includes(button));
    this.held.set(finger, buttons);
  }
}
