import { unknownName } from "../base/unknown-name";
import type { DeviceButtons } from "./game-input";

/** In ticks. The delay is a whole number of intervals. */
const REPEAT_DELAY = 25;
const REPEAT_INTERVAL = 5;

/** Which of a set of buttons are down, and which changed in this tick. */
export class ButtonState<Name extends string> implements DeviceButtons<Name> {
  /** Whether the cart has ever asked about one of them. */
  isRead = false;
  /** Told of each name that the cart asks about, where there is someone to warn of a wrong one. */
  onName?: (name: Name) => void;
  /** How many ticks have begun. */
  ticks = 0;

  /** Presses that a menu or the like has used. The cart sees no more of them. */
  readonly taken = new Set<Name>();
  /** With the tick of each press. */
  readonly held = new Map<Name, number>();
  private readonly wentDown = new Set<Name>();
  private readonly wentUp = new Set<Name>();
  /** Released in the tick of their press. They come up in the next, so that the cart sees the tap. */
  private readonly tapped = new Set<Name>();

  /** With no `names`, any name is a button. */
  constructor(private readonly names?: readonly Name[]) {}

  // These are fields, so that a cart can take them apart: const { pressed } = game.input.
  pressed = (name: Name): boolean => this.sees(name) && this.held.has(name);
  justPressed = (name: Name): boolean => this.sees(name) && this.wentDown.has(name);
  justReleased = (name: Name): boolean => this.sees(name) && this.wentUp.has(name);
  allJustPressed = (): Name[] => [...this.wentDown].filter((name) => !this.taken.has(name));
  repeated = (name: Name): boolean => {
    const age = this.ticks - (this.held.get(name) ?? this.ticks);
    return this.justPressed(name) || (this.sees(name) && age >= REPEAT_DELAY && age % REPEAT_INTERVAL === 0);
  };

  beginTick(): void {
    this.ticks++;

    // Clearing a set allocates, and most ticks have nothing to clear.
    if (this.wentDown.size + this.wentUp.size === 0) return;

    this.wentDown.clear();
    this.wentUp.clear();
    for (const name of this.tapped) this.change(name, false);
    this.tapped.clear();
  }

  change(name: Name, down: boolean): void {
    if (down) {
      if (!this.held.has(name)) {
        this.wentDown.add(name);
        this.taken.delete(name);
        this.held.set(name, this.ticks);
      }
      this.tapped.delete(name);
    } else if (this.wentDown.has(name)) {
      this.tapped.add(name);
    } else if (this.held.delete(name)) {
      this.wentUp.add(name);
    }
  }

  private sees(name: Name): boolean {
    if (this.names && !this.names.includes(name)) throw unknownName("button", name, this.names);
    this.isRead = true;
    this.onName?.(name);
    return !this.taken.has(name);
  }
}
