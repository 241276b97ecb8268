import { isPresent } from "../../base/absent-part";
import type { DeviceRequests } from "../../console/device-requests";
import { CursorView } from "./cursor-view";
import type { DeviceParts, Extra } from "./extra";
import { GamepadExtras } from "./gamepad-extras";
import { KeyLayout } from "./key-layout";
import { TextEntry } from "./text-entry";
import { TouchScreen } from "./touch-screen";

/** All the extras that this page has. */
export class Extras implements Extra {
  private readonly all: Extra[];

  constructor(parts: DeviceParts) {
    this.all = [TextEntry, KeyLayout, TouchScreen, CursorView, GamepadExtras]
      .filter(isPresent)
      .map((Part) => new Part(parts));
  }

  follow(requests: DeviceRequests): void {
    for (const extra of this.all) extra.follow?.(requests);
  }

  releaseAll(): void {
    for (const extra of this.all) extra.releaseAll?.();
  }
}
