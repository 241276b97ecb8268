import type { Size } from "./fit";

export type Box = [left: number, top: number, width: number, height: number];

/** `view` is the room for the picture. No two of these overlap. */
export type TouchLayout = Record<
  "view" | "pad" | "primary" | "secondary" | "select" | "start" | "fullscreen",
  Box
>;

const GAP = 6;

/** The side of the square under each thumb. It grows only into room that the picture cannot use. */
const LEAST_SIDE = 116;
const MOST_SIDE = 180;
const LEAST_BAND = LEAST_SIDE + 2 * GAP;

/** Select and Start. The full-screen button is a square of the same height. */
const KEY_WIDTH = 64;
const KEY_HEIGHT = 36;
const KEY_ROW = KEY_HEIGHT + 2 * GAP;

/** The controls need a room this wide and high. */
export const LEAST_ROOM = 2 * LEAST_BAND + KEY_WIDTH;

const key = (left: number, top: number, width = KEY_WIDTH): Box => [left, top, width, KEY_HEIGHT];

/** The pad on the left and the two buttons on the right, `edge` from each side of the room. */
function thumbs(width: number, edge: number, top: number, side: number) {
  const [half, right] = [side / 2, width - edge];
  return {
    pad: [edge, top, side, side],
    primary: [right - half, top, half, half],
    secondary: [right - side, top + half, half, half],
  } satisfies Partial<TouchLayout>;
}

/** `band` is the width of the room on each side of the picture. */
function beside({ width, height }: Size, band: number): TouchLayout {
  const side = Math.min(band - 2 * GAP, MOST_SIDE);
  const edge = Math.min((band - side) / 2, 32);
  const top = height - side - Math.min((height - side) / 3, 120);

  return {
    view: [band, 0, width - 2 * band, height],
    ...thumbs(width, edge, top, side),
    select: key(edge, 2 * GAP),
    start: key(width - edge - KEY_WIDTH, 2 * GAP),
    fullscreen: key(width - edge - KEY_WIDTH - KEY_ROW, 2 * GAP, KEY_HEIGHT),
  };
}

/** `band` is the height of the room under the picture. */
function below({ width, height }: Size, band: number): TouchLayout {
  const side = Math.min(band - 2 * GAP, (width - KEY_WIDTH) / 2 - 2 * GAP, MOST_SIDE);
  const edge = Math.min((width - KEY_WIDTH - 2 * side) / 3, 32);
  const middle = width / 2;
  const spare = band - side - 2 * GAP - KEY_ROW;

  // With no room for a row of their own, the small buttons go between the thumbs.
  if (spare < 0) {
    const top = height - (band + side) / 2;
    const [left, step] = [middle - KEY_WIDTH / 2, (side - KEY_HEIGHT) / 2];
    return {
      view: [0, 0, width, height - band],
      ...thumbs(width, edge, top, side),
      select: key(left, top),
      start: key(left, top + step),
      fullscreen: key(middle - KEY_HEIGHT / 2, top + 2 * step, KEY_HEIGHT),
    };
  }

  const top = height - side - GAP - Math.min(spare / 3, 96);
  const row = top - KEY_ROW - Math.min(spare / 6, 32);
  return {
    view: [0, 0, width, row - GAP],
    ...thumbs(width, edge, top, side),
    select: key(middle - GAP - KEY_WIDTH, row),
    start: key(middle + GAP, row),
    fullscreen: key(width - edge - KEY_HEIGHT, row, KEY_HEIGHT),
  };
}

/** Puts the controls under the picture or on both sides of it, whichever leaves it larger. In CSS pixels. */
export function layOutTouch(picture: Size, room: Size): TouchLayout {
  const scaleIn = (width: number, height: number) => Math.min(width / picture.width, height / picture.height);
  const between = scaleIn(room.width - 2 * LEAST_BAND, room.height);
  const above = scaleIn(room.width, room.height - LEAST_BAND);

  return between > above
    ? beside(room, (room.width - picture.width * between) / 2)
    : below(room, room.height - picture.height * above);
}
