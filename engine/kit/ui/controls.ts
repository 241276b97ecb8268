// What the player does, as one widget sees it.
import type { Game } from "../../console/game";
import type { GamepadButton } from "../../console/game-input";
import type { Button, MouseButton } from "../../console/input";
import { BUTTONS } from "../../console/input-event";
import type { InputState } from "../../console/input-state";
import type { Area } from "../../graphics/index";
import type { Point } from "../../math/vec";
import { askControl, controlsOf, isButton } from "../actions/controls";

const DIRECTIONS: readonly (readonly [Button, Point])[] = [
  ["up", { x: 0, y: -1 }],
  ["down", { x: 0, y: 1 }],
  ["left", { x: -1, y: 0 }],
  ["right", { x: 1, y: 0 }],
];

/** Pixels that a press may wander and still be a tap. */
const TAP_SLACK = 4;

export function contains({ x, y, width, height }: Area, point: Point): boolean {
  return point.x >= x && point.y >= y && point.x < x + width && point.y < y + height;
}

export class Controls {
  /** Whether the mouse has moved in this tick. One that lies still must not fight the keys, and a finger never hovers. */
  isPointing = false;
  /** Where the press that this widget has taken began. It lasts through the tick of its release. */
  grip: Point | undefined = undefined;
  /** Whether that press has gone too far to be a tap. */
  hasWandered = false;

  private lastTick = Number.NEGATIVE_INFINITY;
  private lastX = 0;
  private lastY = 0;
  private wasHeld = false;
  /** Only a direction that went down while the widget was awake repeats. */
  private repeating: Button | undefined = undefined;

  constructor(private readonly game: Game) {}

  /** Whether the press that this widget took ends in this tick. */
  get isReleased(): boolean {
    return this.grip !== undefined && !this.input.mouse.held.has("left");
  }

  get pointer(): Point {
    const { x, y } = this.input.mouse;
    return { x, y };
  }

  private get input(): InputState {
    return this.game.inputState;
  }

  /**
   * Starts a tick, and gives whether the widget may act in it. It may not in its first tick, nor in the
   * first after a break, because any press then is the one that opened it.
   */
  begin(): boolean {
    const { mouse } = this.input;
    const { tick } = this.game;
    if (tick === this.lastTick) return false;

    const isAwake = tick === this.lastTick + 1;
    this.isPointing = isAwake && !mouse.isTouch && (mouse.x !== this.lastX || mouse.y !== this.lastY);
    this.lastTick = tick;
    this.lastX = mouse.x;
    this.lastY = mouse.y;

    if (!isAwake) this.repeating = undefined;
    if (!isAwake || !mouse.taken.has("left") || !this.wasHeld) this.grip = undefined;
    this.wasHeld = mouse.held.has("left");
    this.noteWandering();
    return isAwake;
  }

  /** The direction that is pressed in this tick, or that repeats. */
  direction(): Point | undefined {
    for (const [button, step] of DIRECTIONS) {
      if (this.input.justPressed(button)) this.repeating = button;
      if (this.repeating === button && this.input.repeated(button)) return step;
    }
    return undefined;
  }

  /** Whether the direction of this tick is a new press, and not a repeat. */
  get isFreshDirection(): boolean {
    return this.repeating !== undefined && this.input.justPressed(this.repeating);
  }

  /** Whether one of these buttons or keys went down. If so, nothing else sees that press. */
  take(...names: readonly string[]): boolean {
    const pressed = names.filter((name) => this.isJustPressed(name));

    // A key or a gamepad's button that presses a button of the console arrives as both.
    for (const name of pressed) {
      const button = isButton(name) ? name : BUTTONS.find((each) => controlsOf(each, 1).includes(name));
      for (const alias of button ? [button, ...controlsOf(button, 1)] : [name]) this.hide(alias);
    }
    return pressed.length > 0;
  }

  takeAccept(others: readonly string[] = []): boolean {
    return this.take("primary", "start", "Space", ...others);
  }

  takeBack(): boolean {
    return this.take("secondary", "Escape") || this.takeClick("right");
  }

  /** Whether a button of the mouse went down, anywhere. If so, nothing else sees that press. */
  takeClick(button: MouseButton): boolean {
    const { mouse } = this.input;
    if (!mouse.justPressed(button)) return false;

    mouse.taken.add(button);
    return true;
  }

  /** Where the pointer went down in this tick, unless that press is taken. */
  get press(): Point | undefined {
    const { mouse } = this.input;
    return mouse.justPressed("left") ? { x: mouse.pressedAt.x, y: mouse.pressedAt.y } : undefined;
  }

  /** Takes a press that began in an area, and follows it as the `grip`. */
  takePressIn(area: Area): Point | undefined {
    const { press } = this;
    if (!press || !contains(area, press)) return undefined;

    this.takeClick("left");
    this.grip = press;
    this.hasWandered = false;
    this.noteWandering();
    return press;
  }

  /** Notches that the wheel turned. Nothing else then sees them. */
  takeWheel(): number {
    const { mouse } = this.input;
    const { wheel } = mouse;
    mouse.wheel = 0;
    return wheel;
  }

  /** Whether a press both began and, in this tick, ended in an area. */
  isClicked(area: Area): boolean {
    return this.isReleased && this.isPressing(area);
  }

  /** Whether a press began in an area, and is still there. */
  isPressing(area: Area): boolean {
    return this.grip !== undefined && contains(area, this.grip) && contains(area, this.pointer);
  }

  private isJustPressed(name: string): boolean {
    return isButton(name) ? this.input.justPressed(name) : askControl(this.game, 1, name, "justPressed");
  }

  private hide(name: string): void {
    if (!this.isJustPressed(name)) return;

    const { input } = this;
    const [device, control] = name.split(":");
    if (isButton(name)) input.taken.add(name);
    else if (device === "pad") input.gamepad.taken.add(control as GamepadButton);
    else if (device === "mouse") input.mouse.taken.add(control as MouseButton);
    else input.keys.taken.add(name);
  }

  private noteWandering(): void {
    const { grip, pointer } = this;
    if (grip && Math.max(Math.abs(pointer.x - grip.x), Math.abs(pointer.y - grip.y)) > TAP_SLACK) {
      this.hasWandered = true;
    }
  }
}
