// Moving by direction buttons among things that lie anywhere on the screen.
import type { Area } from "../../graphics/index";
import type { Point } from "../../math/vec";
import { middleOf } from "./look";

/** Being out of line counts for more than being far, so that rows and columns are followed. */
const SIDEWAYS_COST = 3;

function least<Thing>(things: readonly Thing[], cost: (thing: Thing) => number): Thing | undefined {
  return things.length > 0
    ? things.reduce((best, thing) => (cost(thing) < cost(best) ? thing : best))
    : undefined;
}

export function nearestTo<Thing extends Area>(things: readonly Thing[], from: Point): Thing | undefined {
  return least(
    things,
    (thing) => Math.abs(middleOf(thing).x - from.x) + Math.abs(middleOf(thing).y - from.y),
  );
}

/** The next thing in a direction, or past the last one the first from the other side. */
export function neighbourOf<Thing extends Area>(
  things: readonly Thing[],
  from: Point,
  way: Point,
): Thing | undefined {
  const along = (thing: Thing): number =>
    (middleOf(thing).x - from.x) * way.x + (middleOf(thing).y - from.y) * way.y;
  const across = (thing: Thing): number =>
    Math.abs((middleOf(thing).x - from.x) * way.y + (middleOf(thing).y - from.y) * way.x);

  const ahead = things.filter((thing) => along(thing) > 0);
  const candidates = ahead.length > 0 ? ahead : things.filter((thing) => along(thing) < 0);
  return least(candidates, (thing) => along(thing) + across(thing) * SIDEWAYS_COST);
}

/** The thing that an area covers most of, if it touches any. */
export function mostCovered<Thing extends Area>(things: readonly Thing[], area: Area): Thing | undefined {
  const shared = (thing: Thing): number => {
    const width = Math.min(area.x + area.width, thing.x + thing.width) - Math.max(area.x, thing.x);
    const height = Math.min(area.y + area.height, thing.y + thing.height) - Math.max(area.y, thing.y);
    return Math.max(width, 0) * Math.max(height, 0);
  };
  return least(
    things.filter((thing) => shared(thing) > 0),
    (thing) => -shared(thing),
  );
}
