import type { InputEvent } from "../../../../engine/console/input-event";

function released(event: InputEvent): InputEvent | undefined {
  if ("down" in event) return { ...event, down: false };
  return event.type === "stick" ? { ...event, x: 0, y: 0 } : undefined;
}

/** The events that let go of every button, key and stick that these leave held. */
export function releases(events: readonly InputEvent[]): InputEvent[] {
  const held = new Map<string, InputEvent>();
  for (const event of events) {
    const release = released(event);
    if (!release) continue;

    const control = JSON.stringify(release);
    if (JSON.stringify(event) === control) held.delete(control);
    else held.set(control, release);
  }
  return [...held.values()];
}
