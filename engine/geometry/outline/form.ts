import { Vec } from "../../math/vec";
import type { Circle } from "../circle";
import { CIRCLE_RANK, RECT_RANK, Shape } from "../shape";
import { Disc } from "./disc";
import { Outline } from "./outline";

/** @internal Every kind of shape comes down to one of these two, so a test between shapes has three cases. */
export type Form = Outline | Disc;

/** @internal */
export function formOf(shape: Shape): Form {
  if (!(shape instanceof Shape))
    throw new TypeError("This takes a shape, such as a Rect, a Circle or a Polygon.");
  if (shape.rank === CIRCLE_RANK) return new Disc((shape as Circle).center, (shape as Circle).radius);
  if (shape.rank !== RECT_RANK) return (shape as Shape & { outline: Outline }).outline;

  const { left, top, right, bottom } = shape.bounds;
  return new Outline(
    [new Vec(left, top), new Vec(right, top), new Vec(right, bottom), new Vec(left, bottom)],
    true,
  );
}
