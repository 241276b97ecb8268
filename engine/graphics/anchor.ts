import type { DrawOptions } from "./draw-options";

/** How far the anchor is from the position that an unanchored draw takes, along one axis. */
export function anchorOffset(
  axis: "x" | "y",
  sourceSide: number,
  { anchor, region, scale = 1, pivot }: DrawOptions,
): number {
  const side = region ? Math.floor(axis === "x" ? region.width : region.height) : sourceSide;
  const fixed = pivot?.[axis] ?? 0;
  return (
    fixed + ((anchor?.[axis] ?? 0) * side - fixed) * Math.abs(typeof scale === "number" ? scale : scale[axis])
  );
}
