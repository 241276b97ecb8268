import { TICKS_PER_SECOND } from "../base/clock";
import { Vec } from "../math/vec";
import { ButtonState } from "./button-state";
import { ageFingers, applyExtraEvent, type FingerState } from "./extra-events";
import type { GameInput, GamepadButton, KeyInput, MouseInput, PlayerInput } from "./game-input";
import { gamepadButtons } from "./gamepad-buttons";
import type { Button, MouseButton } from "./input";
import { BUTTONS, type InputEvent, MOUSE_BUTTONS, PLAYERS, type StickName } from "./input-event";
import { usLabel } from "./key-labels";

class ControllerState extends ButtonState<Button> implements PlayerInput {
  hasGamepad = false;
  /** Whether the last thing that this player pressed was on a gamepad. */
  usesGamepad = false;
  /** The last rumble that was asked for, and the value of `ticks` at which it is over. */
  rumbling?: { strength: number; until: number };
  private pad?: ButtonState<GamepadButton>;
  readonly sticks = { left: { x: 0, y: 0 }, right: { x: 0, y: 0 } };

  /** It is made when it is first needed, so that an export can do without the names. */
  get gamepad(): ButtonState<GamepadButton> {
    this.pad ??= new ButtonState(gamepadButtons());
    return this.pad;
  }

  override beginTick(): void {
    super.beginTick();
    this.pad?.beginTick();
  }

  rumble = (strength: number, seconds: number): void => {
    this.rumbling = { strength, until: this.ticks + seconds * TICKS_PER_SECOND };
  };
  stick = (which: StickName = "left") => this.sticks[which];
  direction = (): Vec => {
    const { pressed } = this;
    return new Vec(+pressed("right") - +pressed("left"), +pressed("down") - +pressed("up"));
  };
}

class MouseState extends ButtonState<MouseButton> implements MouseInput {
  x = 0;
  y = 0;
  wheel = 0;
  isTouch = false;
  pressedAt = { x: 0, y: 0 };
}

class KeyState extends ButtonState<string> implements KeyInput {
  readonly labels: Record<string, string | undefined> = {};
  readsLabels = false;

  label = (code: string): string => {
    this.readsLabels = true;
    this.onName?.(code);
    return this.labels[code] || usLabel(code);
  };
}

/** The input as a cart reads it. It is made from events alone, so a recording of them restores it. */
export class InputState extends ControllerState implements GameInput {
  readonly mouse = new MouseState(MOUSE_BUTTONS);
  readonly keys = new KeyState();
  readonly players: ControllerState[] = [this];
  touches: FingerState[] = [];
  /** Whether the cart has ever read `text`. Until then the devices report none. */
  readsText = false;
  typed = "";

  constructor() {
    super(BUTTONS);
    while (this.players.length < PLAYERS) this.players.push(new ControllerState(BUTTONS));
  }

  player = (number: number): ControllerState => {
    const player = this.players[number - 1];
    if (!player) throw new RangeError(`A player is 1, 2, 3 or 4, not ${number}.`);
    return player;
  };

  get text(): string {
    this.readsText = true;
    return this.typed;
  }

  /** Whether the cart has ever asked about a player's button. */
  get readsButtons(): boolean {
    return this.players.some(({ isRead }) => isRead);
  }

  /** Starts a tick with the events since the last one. */
  advance(events: readonly InputEvent[]): void {
    for (const player of this.players) player.beginTick();
    this.keys.beginTick();
    this.mouse.beginTick();
    this.mouse.wheel = 0;
    this.typed = "";
    if (this.touches.length > 0) this.touches = ageFingers(this.touches);

    for (const event of events) this.apply(event);
  }

  private apply(event: InputEvent): void {
    switch (event.type) {
      case "button":
        this.player(event.player).change(event.button, event.down);
        break;
      case "stick":
        this.player(event.player).sticks[event.stick] = { x: event.x, y: event.y };
        break;
      case "gamepad":
        this.player(event.player).hasGamepad = event.connected;
        break;
      case "key":
        this.keys.change(event.code, event.down);
        this.usesGamepad = false;
        break;
      case "mouse":
        this.mouse.x = event.x;
        this.mouse.y = event.y;
        this.mouse.isTouch = !!event.isTouch;
        break;
      case "mouse-button":
        this.mouse.change(event.button, event.down);
        if (event.down) this.mouse.pressedAt = { x: this.mouse.x, y: this.mouse.y };
        break;
      case "wheel":
        this.mouse.wheel += event.delta;
        break;
      default:
        applyExtraEvent(this, event);
    }
  }
}
