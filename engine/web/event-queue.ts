import type { Button } from "../console/input";
import type { InputEvent } from "../console/input-event";

const NO_EVENTS: readonly InputEvent[] = [];

/** The events since the last tick. Several keys and a gamepad may hold one button: it is down while any does. */
export class EventQueue {
  private events: InputEvent[] = [];
  private readonly holders = new Map<string, Set<string>>();

  push(event: InputEvent): void {
    // A mouse reports far more often than a cart can look.
    if (event.type === "mouse" && this.events.at(-1)?.type === "mouse") this.events.pop();
    this.events.push(event);
  }

  hold(player: number, button: Button, holder: string, down: boolean): void {
    const holders = this.holders.get(player + button) ?? new Set();
    this.holders.set(player + button, holders);

    const wasDown = holders.size > 0;
    if (down) holders.add(holder);
    else holders.delete(holder);
    if (wasDown !== holders.size > 0) this.push({ type: "button", player, button, down });
  }

  take(): readonly InputEvent[] {
    return this.events.length === 0 ? NO_EVENTS : this.events.splice(0);
  }
}
