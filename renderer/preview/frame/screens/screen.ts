import type { DeviceRequests } from "../../../../engine/console/device-requests";
import type { InputEvent } from "../../../../engine/console/input-event";
import type { Picture } from "../../../../engine/graphics/picture";
import { Devices } from "../../../../engine/web/devices";
import { Display } from "../../../../engine/web/display";

/** Where a game is seen and played. */
export interface Screen {
  show(picture: Picture): void;
  /** Calls back once, before the display's next refresh. A later call may replace the action. */
  onNextFrame(action: (now: number) => void): void;
  pollInput(): readonly InputEvent[];
  resetInput(): void;
  askDevices(requests: DeviceRequests): void;
}

/** This frame's own display and devices. */
export function ownScreen(): Screen {
  const display = new Display(document.body);
  const devices = new Devices(display);

  return {
    show: (picture) => display.show(picture),
    onNextFrame: (action) => requestAnimationFrame(action),
    pollInput: () => devices.poll(),
    resetInput: () => devices.releaseAll(),
    askDevices: (requests) => devices.extras?.follow(requests),
  };
}
