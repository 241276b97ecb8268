// Where a window opens: where the last one was, as far as today's screens allow.
import type { BrowserWindow, Rectangle } from "electron";
import type { WindowPlace } from "../host/user/settings";

const FIRST_SIZE = { width: 1440, height: 900 };

/** How far a new window is from one that is open, so that both can be seen. */
const CASCADE = 28;
const SETTLE_MILLISECONDS = 400;

function overlap(one: Rectangle, other: Rectangle): number {
  const width = Math.min(one.x + one.width, other.x + other.width) - Math.max(one.x, other.x);
  const height = Math.min(one.y + one.height, other.y + other.height) - Math.max(one.y, other.y);
  return Math.max(0, width) * Math.max(0, height);
}

function inside(area: Rectangle, wanted: Rectangle): Rectangle {
  const width = Math.round(Math.min(wanted.width, area.width));
  const height = Math.round(Math.min(wanted.height, area.height));
  return {
    x: Math.round(Math.max(area.x, Math.min(wanted.x, area.x + area.width - width))),
    y: Math.round(Math.max(area.y, Math.min(wanted.y, area.y + area.height - height))),
    width,
    height,
  };
}

export function centered(area: Rectangle, { width, height }: { width: number; height: number }): Rectangle {
  const [x, y] = [area.x + (area.width - width) / 2, area.y + (area.height - height) / 2];
  return inside(area, { x, y, width, height });
}

/** `areas` are the screens' work areas, the main one first. `taken` are the windows that are open. */
export function placeAmong(areas: Rectangle[], last: Rectangle | undefined, taken: Rectangle[]): Rectangle {
  const [nearest] = last ? areas.toSorted((one, other) => overlap(other, last) - overlap(one, last)) : [];
  const isInSight = last && overlap(nearest, last) > 0;
  const area = isInSight ? nearest : areas[0];
  let place = isInSight ? inside(area, last) : centered(area, last ?? FIRST_SIZE);

  for (const _ of taken) {
    if (taken.some(({ x, y }) => x === place.x && y === place.y))
      place = inside(area, { ...place, x: place.x + CASCADE, y: place.y + CASCADE });
  }
  return place;
}

/** Reports the window's place whenever it has settled, and as it closes. */
export function followPlace(
  window: BrowserWindow,
  first: WindowPlace,
  report: (place: WindowPlace) => void,
): void {
  let place = first;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function settle(): void {
    clearTimeout(timer);
    if (window.isDestroyed() || window.isMinimized() || window.isFullScreen()) return;

    const maximized = window.isMaximized();
    place = { ...(maximized ? place : window.getBounds()), maximized };
    report(place);
  }

  function wait(): void {
    clearTimeout(timer);
    timer = setTimeout(settle, SETTLE_MILLISECONDS);
  }

  window.on("resize", wait).on("move", wait).on("maximize", wait).on("unmaximize", wait).on("close", settle);
}
