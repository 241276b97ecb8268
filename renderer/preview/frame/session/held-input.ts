import type { InputEvent } from "../../../../engine/console/input-event";

function released(event: InputEvent): InputEvent | undefined {
  if ("down" in event) return { ...event, down: false };
  if (event.type === "gamepad") return { ...event, connected: false };
  if (event.type === "touch" || event.type === "touch-end") return { type: "touch-end", id: event.id };
  if (event.type === "key-label") return { ...event, label: "" };
  return event.type === "stick" ? { ...event, x: 0, y: 0 } : undefined;
}

/** The buttons, keys, sticks, fingers, key labels and gamepads that some events leave held. */
export class HeldInput {
  /** By the event that would let go, the one that took hold. */
  private readonly held = new Map<string, InputEvent>();

  constructor(events: readonly InputEvent[] = []) {
    this.follow(events);
  }

  follow(events: readonly InputEvent[]): void {
    for (const event of events) {
      const release = released(event);
      if (!release) continue;

      const control = JSON.stringify(release);
      if (JSON.stringify(event) === control) this.held.delete(control);
      else this.held.set(control, event);
    }
  }

  /** The events that lead from this to `wanted`. What both hold gets no new press, and nor does what `next` lets go of. */
  changesTo(wanted: HeldInput, next: readonly InputEvent[]): InputEvent[] {
    const coming = new Set(next.map((event) => JSON.stringify(event)));
    const releases = [...this.held].flatMap(([control, event]) =>
      wanted.held.has(control) ? [] : (released(event) ?? []),
    );
    const presses = [...wanted.held].filter(
      ([control, event]) =>
        !coming.has(control) && JSON.stringify(event) !== JSON.stringify(this.held.get(control)),
    );
    return [...releases, ...presses.map(([, event]) => event)];
  }
}
