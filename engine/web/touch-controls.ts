import type { Button } from "../console/input";

const SHAPE =
  "position:absolute;display:grid;place-items:center;touch-action:none;border-radius:50%;font:bold 20px sans-serif;color:#fffa;background:#8885;border:2px solid #fff6;";
const EDGE = "max(12px,env(safe-area-inset-";

/** Where each lies, from a corner of the window. */
const BUTTONS: [Button, label: string, style: string][] = [
  ["primary", "Z", `right:${EDGE}right));bottom:84px;width:68px;height:68px`],
  ["secondary", "X", "right:84px;bottom:24px;width:68px;height:68px"],
  ["start", "Start", "right:56px;top:10px;width:60px;height:32px;border-radius:18px;font-size:13px"],
  ["select", "Select", "right:128px;top:10px;width:60px;height:32px;border-radius:18px;font-size:13px"],
];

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

/** A direction pad and buttons over the game. They show on a touch screen, and hide when a key is pressed. */
export class TouchControls {
  private readonly layer = document.createElement("div");
  private readonly held = new Map<number, Button[]>();
  private isTouched = matchMedia("(pointer:coarse)").matches;

  constructor(
    stage: HTMLElement,
    private readonly hold: Hold,
  ) {
    const pad = this.add(
      "Directions",
      "✥",
      `left:${EDGE}left));bottom:24px;width:132px;height:132px;font-size:56px`,
    );
    this.follow(pad, (event) => directionsAt(event, pad));

    // A thumb may roll from one button to the next.
    const buttons = BUTTONS.map(([button, label, style]) => ({
      button,
      element: this.add(button, label, style),
    }));
    const under = ({ clientX, clientY }: PointerEvent): Button[] =>
      buttons
        .filter(({ element }) => element === document.elementFromPoint(clientX, clientY))
        .map(({ button }) => button);
    for (const { element } of buttons) this.follow(element, under);

    stage.append(this.layer);
    this.show(true);
    addEventListener("pointerdown", ({ pointerType }) => this.noteTouch(pointerType === "touch"));
    addEventListener("keydown", () => this.noteTouch(false));
    addEventListener("blur", () => this.releaseAll());
  }

  /** The game may not want them. */
  show(isWanted: boolean): void {
    const isHidden = !(isWanted && this.isTouched);
    if (isHidden === this.layer.hidden) return;

    this.layer.hidden = isHidden;
    this.releaseAll();
  }

  private noteTouch(isTouched: boolean): void {
    this.isTouched = isTouched;
  }

  private releaseAll(): void {
    for (const finger of [...this.held.keys()]) this.press(finger, []);
  }

  private add(name: string, label: string, style: string): HTMLElement {
    const element = Object.assign(document.createElement("div"), {
      textContent: label,
      role: "button",
      ariaLabel: name,
    });
    element.style.cssText = SHAPE + style;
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
