import type { CursorPicture, DeviceRequests } from "../../console/device-requests";
import type { DeviceParts, Extra } from "./extra";

/** Browsers ignore a cursor that is larger, in CSS pixels. */
const LARGEST = 128;

function enlarged({ width, height, bytes }: CursorPicture, scale: number): string {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * scale,
    height: height * scale,
  });
  const context = canvas.getContext("2d");

  for (let pixel = 0; context && pixel < width * height; pixel++) {
    const [red, green, blue, opacity] = bytes.subarray(pixel * 4, pixel * 4 + 4);
    context.fillStyle = `rgba(${red},${green},${blue},${opacity / 255})`;
    context.fillRect((pixel % width) * scale, Math.floor(pixel / width) * scale, scale, scale);
  }
  return canvas.toDataURL();
}

/** Gives the system the game's cursor, which then follows the mouse with no delay, and never shows under a finger. */
export class CursorView implements Extra {
  private shown = "default";

  constructor(private readonly parts: DeviceParts) {}

  follow({ cursor }: DeviceRequests): void {
    const { canvas } = this.parts.display;
    const { style } = canvas;

    if (typeof cursor === "string") {
      if (cursor === this.shown) return;
      this.shown = cursor;
      style.cursor = "";
      if (/^[a-z-]+$/.test(cursor)) style.cursor = cursor;
      return;
    }

    const { width, height, bytes, x, y, screenWidth } = cursor;
    const gameScale = canvas.getBoundingClientRect().width / screenWidth;
    const scale = Math.max(1, Math.min(Math.round(gameScale), Math.floor(LARGEST / Math.max(width, height))));
    const look = [scale, width, x, y, bytes].join();
    if (look === this.shown) return;

    const middle = (pixel: number): number => Math.floor((Math.floor(pixel) + 0.5) * scale);
    this.shown = look;
    style.cursor = `url(${enlarged(cursor, scale)}) ${middle(x)} ${middle(y)}, default`;
  }
}
