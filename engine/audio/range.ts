/** What a setting is when it is left out, and the least and most that it can be. */
export type Range = readonly [usual: number, least: number, most: number];

/** Whatever a cart gives, the mixer gets a number in range: one NaN would silence it for good. */
export function inRange(value: unknown, range: Range): number {
  return typeof value === "number" && !Number.isNaN(value)
    ? Math.min(range[2], Math.max(range[1], value))
    : range[0];
}

export const VOLUME_RANGE: Range = [1, 0, 16];
export const PAN_RANGE: Range = [0, -1, 1];
