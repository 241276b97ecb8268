import type { Finger } from "./game-input";
import type { InputEvent } from "./input-event";

export type FingerState = { -readonly [Key in keyof Finger]: Finger[Key] } & { isLifted: boolean };

/** The fingers that are left at the start of a tick. */
export function ageFingers(fingers: readonly FingerState[]): FingerState[] {
  const left = fingers.filter(({ justReleased }) => !justReleased);
  for (const finger of left) {
    finger.justPressed = false;
    finger.justReleased = finger.isLifted;
  }
  return left;
}

/** A finger that is lifted in the tick of its press comes up in the next, as a button does. */
export function moveFinger(
  fingers: FingerState[],
  event: Extract<InputEvent, { type: "touch" | "touch-end" }>,
): void {
  const finger = fingers.find(({ id, isLifted }) => id === event.id && !isLifted);

  if (event.type === "touch-end") {
    if (finger) Object.assign(finger, { isLifted: true, justReleased: !finger.justPressed });
    return;
  }

  const { id, x, y } = event;
  if (finger) Object.assign(finger, { x, y });
  else
    fingers.push({ id, x, y, pressedAt: { x, y }, justPressed: true, justReleased: false, isLifted: false });
}
