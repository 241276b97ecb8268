// What passes between the frame that runs the game and the frame that shows it in a second window.
// Both are sandboxed, and the studio's page reads none of it.

import type { DeviceRequests } from "../../../engine/console/device-requests";
import type { InputEvent } from "../../../engine/console/input-event";
import type { Picture } from "../../../engine/graphics/picture";

/** The fragment that makes the preview's page a screen, with no session of its own. */
export const SCREEN_FRAGMENT = "#screen";

export type ToScreen =
  | { type: "picture"; picture: Picture }
  /** Whether each refresh of the display is to be reported. */
  | { type: "pace"; isOn: boolean }
  | { type: "askDevices"; requests: DeviceRequests }
  | { type: "resetInput" };

export type FromScreen =
  | { type: "input"; events: readonly InputEvent[] }
  /** `at` counts from 1970, since each frame's own clock starts when it loads. */
  | { type: "refresh"; at: number }
  | { type: "visibility"; isVisible: boolean };
