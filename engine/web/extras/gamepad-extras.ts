import type { DeviceRequests } from "../../console/device-requests";
import { gamepadButtons } from "../../console/gamepad-buttons";
import { type Pad, type PadState, shoulderStates } from "../pad-layout";
import type { DeviceParts, Extra } from "./extra";

/** A rumble is renewed at each frame, so it dies away by itself when the game pauses, crashes or is hidden. */
const PULSE_MILLISECONDS = 100;

const FIRST_SHOULDER = 4;

/** Reports each of a gamepad's buttons by itself, and makes it rumble. */
export class GamepadExtras implements Extra {
  private readonly names = gamepadButtons();
  /** For each player. */
  private readonly states: { pad?: Pad; held: boolean[]; isRumbling?: boolean }[] = [];

  constructor(private readonly parts: Pick<DeviceParts, "queue" | "gamepads">) {
    parts.gamepads.onRead = (player, state, pad) => this.report(player, state, pad);
  }

  follow({ rumbles }: Pick<DeviceRequests, "rumbles">): void {
    this.states.forEach((state, place) => {
      const strength = rumbles[place] ?? 0;
      if (strength === 0 && !state.isRumbling) return;

      state.isRumbling = strength > 0;
      const effect = { duration: PULSE_MILLISECONDS, strongMagnitude: strength, weakMagnitude: strength };
      state.pad?.vibrationActuator?.playEffect?.("dual-rumble", effect).catch(() => undefined);
    });
  }

  private report(player: number, state?: PadState, pad?: Pad): void {
    const shoulders = pad && pad.mapping !== "standard" ? shoulderStates(pad) : [];
    const held = this.names.map((_, at) => shoulders[at - FIRST_SHOULDER] ?? state?.pressed[at] ?? false);
    const before = this.states[player - 1];

    this.names.forEach((button, at) => {
      const down = held[at];
      if (down !== (before?.held[at] ?? false))
        this.parts.queue.push({ type: "pad-button", player, button, down });
    });
    this.states[player - 1] = { ...before, pad, held };
  }
}
