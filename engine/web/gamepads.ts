import { PAD_BUTTONS } from "../console/button-sources";
import type { Button } from "../console/input";
import { BUTTONS, PLAYERS, type StickName } from "../console/input-event";
import type { EventQueue } from "./event-queue";
import { type Pad, PadReader, type PadState } from "./pad-layout";

/** A stick at rest reads up to this. */
const DEAD_ZONE = 0.2;
/** How far the left stick goes before it presses a direction. */
const PUSHED = 0.4;

/** Gives each gamepad the first free player's place, which it keeps until it is unplugged. */
export class Gamepads {
  /** Told of each player's gamepad whenever it is read or let go of. */
  onRead?: (player: number, state?: PadState, pad?: Pad) => void;

  /** The index of each player's gamepad. */
  private readonly places: (number | undefined)[] = Array(PLAYERS).fill(undefined);
  private readonly readers = this.places.map(() => new PadReader());
  /** What the console was last told of each player's gamepad and sticks. */
  private readonly reported = new Map<string, string>();

  constructor(private readonly queue: EventQueue) {}

  read(pads: readonly (Pad | null)[]): void {
    if (!pads.some(Boolean) && this.places.every(isFree)) return;

    const padAt = (index: number | undefined) => pads.find((pad) => pad && pad.index === index) ?? undefined;

    this.places.forEach((index, place) => {
      const pad = padAt(index) ?? pads.find((other) => other && !this.places.includes(other.index));
      if (pad?.index !== index) this.readers[place] = new PadReader();
      this.places[place] = pad?.index;

      const player = place + 1;
      const connected = Boolean(pad);
      if (this.isNews(`${player}`, connected ? "in" : ""))
        this.queue.push({ type: "gamepad", player, connected });
      this.report(player, pad ? this.readers[place].read(pad) : undefined, pad ?? undefined);
    });
  }

  /** What is still held, and which gamepads there are, is reported afresh by the next `read`. */
  releaseAll(): void {
    this.places.forEach((index, place) => {
      this.report(place + 1);
      if (index !== undefined) this.reported.set(`${place + 1}`, "unknown");
    });
  }

  private report(player: number, state?: PadState, pad?: Pad): void {
    const [leftX = 0, leftY = 0, rightX = 0, rightY = 0] = state?.axes ?? [];
    const pushes: Partial<Record<Button, number>> = { up: -leftY, down: leftY, left: -leftX, right: leftX };

    for (const button of BUTTONS) {
      const pressed = PAD_BUTTONS[button].some((index) => state?.pressed[index]);
      this.queue.hold(player, button, "gamepad", pressed || (pushes[button] ?? 0) > PUSHED);
    }
    this.reportStick(player, "left", leftX, leftY);
    this.reportStick(player, "right", rightX, rightY);
    this.onRead?.(player, state, pad);
  }

  private reportStick(player: number, stick: StickName, rawX: number, rawY: number): void {
    // Hundredths keep a trembling stick from filling a recording.
    const reach = Math.sqrt(rawX * rawX + rawY * rawY);
    const gain = reach > DEAD_ZONE ? (Math.min(reach, 1) - DEAD_ZONE) / (1 - DEAD_ZONE) / reach : 0;
    const [x, y] = [rawX, rawY].map((raw) => Math.round(raw * gain * 100) / 100 || 0);

    if (this.isNews(player + stick, x || y ? `${x},${y}` : "")) {
      this.queue.push({ type: "stick", player, stick, x, y });
    }
  }

  private isNews(subject: string, state: string): boolean {
    const before = this.reported.get(subject) ?? "";
    this.reported.set(subject, state);
    return state !== before;
  }
}

function isFree(place: number | undefined): boolean {
  return place === undefined;
}
