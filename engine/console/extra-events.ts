// The events of the devices that an export has only if its game can use them.
import type { Finger } from "./game-input";
import type { InputEvent } from "./input-event";
import type { InputState } from "./input-state";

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

function fingerOf({ touches }: InputState, id: number): FingerState | undefined {
  return touches.find((finger) => finger.id === id && !finger.isLifted);
}

function moveFinger(input: InputState, id: number, x: number, y: number): void {
  const finger = fingerOf(input, id);
  if (finger) Object.assign(finger, { x, y });
  else
    input.touches.push({
      id,
      x,
      y,
      pressedAt: { x, y },
      justPressed: true,
      justReleased: false,
      isLifted: false,
    });
}

/** A finger that is lifted in the tick of its press comes up in the next, as a button does. */
function liftFinger(input: InputState, id: number): void {
  const finger = fingerOf(input, id);
  if (finger) Object.assign(finger, { isLifted: true, justReleased: !finger.justPressed });
}

export function applyExtraEvent(input: InputState, event: InputEvent): void {
  switch (event.type) {
    case "pad-button":
      input.player(event.player).gamepad.change(event.button, event.down);
      input.player(event.player).usesGamepad = true;
      break;
    case "text":
      input.typed += event.text;
      break;
    case "key-label":
      input.keys.labels[event.code] = event.label;
      break;
    case "touch":
      moveFinger(input, event.id, event.x, event.y);
      break;
    case "touch-end":
      liftFinger(input, event.id);
  }
}
