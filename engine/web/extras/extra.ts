import type { DeviceRequests } from "../../console/device-requests";
import type { Display } from "../display";
import type { EventQueue } from "../event-queue";
import type { Gamepads } from "../gamepads";
import type { Keyboard } from "../keyboard";

/** What `Devices` shares with its extras. */
export interface DeviceParts {
  readonly display: Display;
  readonly queue: EventQueue;
  readonly keyboard: Keyboard;
  readonly gamepads: Gamepads;
  /** For listeners, which then end with the devices. */
  readonly listenerOptions: AddEventListenerOptions;
}

/** A part of the devices that an export has only if its game can use it. */
export interface Extra {
  /** Called after each frame. */
  follow?(requests: DeviceRequests): void;
  /** Lets go of everything. What a new recording has to know is reported afresh. */
  releaseAll?(): void;
}
