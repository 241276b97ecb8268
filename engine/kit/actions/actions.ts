import { unknownName } from "../../base/unknown-name";
import type { Game } from "../../console/game";
import type { Finger, GamepadButton } from "../../console/game-input";
import type { Button, MouseButton } from "../../console/input";
import type { Task } from "../../console/time/task";
import {
  askControl,
  controlsOf,
  type Device,
  deviceOf,
  isButton,
  labelOf,
  newControl,
  type Question,
} from "./controls";

/**
 * What sets off an action: a button of the console ("primary"), a key ("Space"), a mouse button
 * ("mouse:left"), a gamepad's button ("pad:rightTrigger"), or a part of the screen that a finger can hold.
 */
export type Binding =
  | Button
  | `mouse:${MouseButton}`
  | `pad:${GamepadButton}`
  | (string & {})
  | { readonly x: number; readonly y: number; readonly width: number; readonly height: number };

/** Whose actions they are. */
export interface ActionsOptions {
  /** From 1 to 4, and 1 unless given. Each player has a gamepad and rebindings of their own. */
  player?: number;
}

/** What the player has chosen, by "device action". */
type Choices = Record<string, string[] | undefined>;

/**
 * Names for what a player can do, which they can rebind. Their choices are kept in `game.storage`.
 *
 * @example
 * const actions = new Actions(game, { jump: ["primary", "Space"], dash: ["KeyC", "pad:rightShoulder"] });
 * if (actions.justPressed("jump")) jump();
 */
export class Actions<Name extends string = string> {
  private choices: Choices = {};
  private choicesReadAt = -1;
  /** The press that answers a `rebind` sets off nothing else. */
  private answeredAt = -1;
  /** A wait that is cancelled or paused says nothing, so it counts only for as long as it keeps looking. */
  private listening?: { name: Name; tick: number };

  /** `bindings` are what each action starts with. The first of each device gives its label. */
  constructor(
    private readonly game: Game,
    private readonly bindings: Readonly<Record<Name, readonly Binding[]>>,
    private readonly options: ActionsOptions = {},
  ) {}

  /** The actions, in the order in which they were given. */
  get names(): Name[] {
    return Object.keys(this.bindings) as Name[];
  }

  /** The action that `rebind` is waiting for. Meanwhile no action is pressed. */
  get rebinding(): Name | undefined {
    return this.listening && this.game.tick - this.listening.tick <= 1 ? this.listening.name : undefined;
  }

  /** Whether anything that is bound to it is down in this tick. */
  pressed(name: Name): boolean {
    return this.count(name, "pressed") > 0;
  }

  /** Whether it began in this tick. A second key for an action that is already held does not count. */
  justPressed(name: Name): boolean {
    const fresh = this.count(name, "justPressed");
    return fresh > 0 && fresh >= this.count(name, "pressed");
  }

  /** Whether it ended in this tick. */
  justReleased(name: Name): boolean {
    return this.count(name, "justReleased") > 0 && !this.pressed(name);
  }

  /** True when it begins, and then at the rate of a held key. */
  repeated(name: Name): boolean {
    return this.count(name, "repeated") > 0;
  }

  /**
   * What to press, in words: "Z", "Space", "Left click" or "RB". Unless a device is named, it is for the one
   * that the player pressed last, or else the other. It is "" if nothing is bound.
   */
  label(name: Name, device?: "keyboard" | "gamepad"): string {
    const { game } = this;
    const usesPad = game.inputState.player(this.player).usesGamepad;
    const order: Device[] = device ? [device] : usesPad ? ["gamepad", "keyboard"] : ["keyboard", "gamepad"];
    const [control] = order.flatMap((each) => this.controlsOn(name, each));
    return control ? labelOf(game, control) : "";
  }

  /**
   * Waits for a key, a mouse button or a gamepad's button, which becomes the action's only one on that
   * device. Another action that had it loses it, and takes this one's old controls if it has no others.
   * Escape, a gamepad's Start and a finger end the wait with no change.
   *
   * @example
   * await actions.rebind("jump");
   */
  rebind(name: Name): Task {
    this.bindingsOf(name);
    const listening = { name, tick: this.game.tick };
    const askedAt = this.game.tick;
    this.listening = listening;

    return this.game.until(() => {
      if (this.listening !== listening) return true;

      listening.tick = this.game.tick;
      const isOver = this.game.tick > askedAt && this.listen(name);
      if (!isOver) return false;

      this.listening = undefined;
      this.answeredAt = this.game.tick;
      return true;
    });
  }

  /**
   * The keys and the buttons of the mouse and the gamepad that set it off now, such as "KeyZ" and "pad:south".
   * Give them to a widget, so that it follows the player's choice.
   *
   * @example
   * const dialogue = new Dialogue(game, () => ({ accept: actions.controls("talk") }));
   */
  controls(name: Name): string[] {
    return [...this.controlsOn(name, "keyboard"), ...this.controlsOn(name, "gamepad")];
  }

  /** Forgets the player's choices for these actions. */
  reset(): void {
    const choices = this.chosen();
    for (const name of this.names) {
      for (const device of ["keyboard", "gamepad"]) delete choices[`${device} ${name}`];
    }
    this.save();
  }

  private get player(): number {
    return this.options.player ?? 1;
  }

  private get storageKey(): string {
    return `tortuga.actions.${this.player}`;
  }

  /** Gives whether the player has answered. */
  private listen(name: Name): boolean {
    const { mouse } = this.game.input;
    const control = newControl(this.game, this.player);

    // A button with no control behind it is one of a phone's on-screen buttons.
    if (!control) return this.game.input.player(this.player).allJustPressed().length > 0;

    const isFinger = control === "mouse:left" && mouse.isTouch;
    if (control !== "Escape" && control !== "pad:start" && !isFinger) this.bind(name, control);
    return true;
  }

  private bind(name: Name, control: string): void {
    const device = deviceOf(control);
    const choices = this.chosen();
    const freed = this.controlsOn(name, device).filter((each) => each !== control);

    for (const other of this.names) {
      const controls = this.controlsOn(other, device);
      const others = controls.filter((each) => each !== control);
      if (others.length < controls.length) choices[`${device} ${other}`] = others.length > 0 ? others : freed;
    }
    choices[`${device} ${name}`] = [control];
    this.save();
  }

  /** Read in each tick, so that two `Actions` agree, and `storage.clear()` resets them. */
  private chosen(): Choices {
    if (this.choicesReadAt !== this.game.tick) {
      this.choices = { ...this.game.storage.get<Choices>(this.storageKey) };
      this.choicesReadAt = this.game.tick;
    }
    return this.choices;
  }

  private save(): void {
    this.game.storage.set(this.storageKey, Object.keys(this.choices).length > 0 ? this.choices : undefined);
  }

  private bindingsOf(name: Name): readonly Binding[] {
    if (!Object.hasOwn(this.bindings, name)) throw unknownName("action", name, this.names);
    return this.bindings[name];
  }

  private controlsOn(name: Name, device: Device): string[] {
    const given = this.bindingsOf(name);
    const chosen = this.chosen()[`${device} ${name}`];
    if (Array.isArray(chosen)) return chosen.map(String);

    return given
      .flatMap((binding) => (isButton(binding) ? controlsOf(binding, this.player) : binding))
      .filter((binding): binding is string => typeof binding === "string" && deviceOf(binding) === device);
  }

  /** For how many of the things that set off an action the answer is yes. */
  private count(name: Name, question: Question): number {
    const controls = this.controls(name);
    if (this.rebinding !== undefined || this.answeredAt === this.game.tick) return 0;

    return (
      controls.filter((control) => askControl(this.game, this.player, control, question)).length +
      this.bindingsOf(name).filter((binding) => this.askFixed(binding, question)).length
    );
  }

  /** What no rebinding takes away: fingers, and a button that a stick, a finger or a replay presses. */
  private askFixed(binding: Binding, question: Question): boolean {
    const { game, player } = this;

    if (typeof binding === "object") {
      const isInside = ({ pressedAt: { x, y } }: Finger): boolean =>
        x >= binding.x && y >= binding.y && x < binding.x + binding.width && y < binding.y + binding.height;
      const answer = (finger: Finger): boolean =>
        question === "pressed"
          ? !finger.justReleased
          : finger[question === "repeated" ? "justPressed" : question];
      return game.input.touches.some((finger) => isInside(finger) && answer(finger));
    }

    if (!isButton(binding) || !game.input.player(player)[question](binding)) return false;

    const cause = question === "justReleased" ? question : "pressed";
    return !controlsOf(binding, player).some((control) => askControl(game, player, control, cause));
  }
}
