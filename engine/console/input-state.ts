import { Vec } from "../math/vec";
import { ButtonState } from "./button-state";
import type { Button, Controller, Input, Mouse, MouseButton } from "./input";
import { BUTTONS, type InputEvent, MOUSE_BUTTONS, PLAYERS, type StickName } from "./input-event";

class ControllerState extends ButtonState<Button> implements Controller {
  hasGamepad = false;
  readonly sticks = { left: { x: 0, y: 0 }, right: { x: 0, y: 0 } };

  stick = (which: StickName = "left") => this.sticks[which];
  direction = (): Vec => {
    const { pressed } = this;
    return new Vec(+pressed("right") - +pressed("left"), +pressed("down") - +pressed("up"));
  };
}

class MouseState extends ButtonState<MouseButton> implements Mouse {
  x = 0;
  y = 0;
  wheel = 0;
}

/** The input as a cart reads it. It is made from events alone, so a recording of them restores it. */
export class InputState extends ControllerState implements Input {
  readonly mouse = new MouseState(MOUSE_BUTTONS);
  readonly keys = new ButtonState<string>();
  private readonly players: ControllerState[] = [this];

  constructor() {
    super(BUTTONS);
    while (this.players.length < PLAYERS) this.players.push(new ControllerState(BUTTONS));
  }

  player = (number: number): ControllerState => {
    const player = this.players[number - 1];
    if (!player) throw new RangeError(`A player is 1, 2, 3 or 4, not ${number}.`);
    return player;
  };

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
        break;
      case "mouse":
        this.mouse.x = event.x;
        this.mouse.y = event.y;
        break;
      case "mouse-button":
        this.mouse.change(event.button, event.down);
        break;
      case "wheel":
        this.mouse.wheel += event.delta;
    }
  }
}
