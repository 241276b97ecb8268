import { Vec } from "../../math/vec";
import { clamp } from "../numbers";
import { Disc } from "../outline/disc";
import { Edge, TOUCH } from "../outline/edge";
import { type Form, formOf } from "../outline/form";
import type { Outline } from "../outline/outline";
import type { Shape } from "../shape";
import type { ObstacleHit } from "./sweep";

/** In pixels: far enough from a corner to be clear of its other edge. */
const OFF_CORNER = 1e-4;

interface Entry {
  distance: number;
  normal: Vec;
  /** A point just in front of the edge that was hit. */
  front: Vec;
}

/** @internal The direction has a length of 1, so the hit's time is its distance. */
export function castAtShapes(
  origin: Vec,
  direction: Vec,
  reach: number,
  shapes: readonly Shape[],
): ObstacleHit<Shape> | undefined {
  const path = new Edge(origin, origin.add(direction.scale(reach + 1)));
  const hits = shapes
    .flatMap((target) => {
      const form = formOf(target);
      return entries(path, form).map((entry) => ({ entry, target, form }));
    })
    .filter(({ entry }) => entry.distance <= reach + TOUCH)
    .sort((a, b) => a.entry.distance - b.entry.distance);
  if (hits.length === 0) return undefined;

  // At the seam of two blocks, the edges that they press together are hit as early as the wall that they make.
  const tied = hits.filter(({ entry }) => entry.distance <= hits[0].entry.distance + TOUCH);
  const { entry, target } =
    tied.find((hit) => !tied.some(({ form }) => form.contains(hit.entry.front))) ?? hits[0];

  // Adding zero turns -0 into 0.
  return { target, time: clamp(entry.distance, 0, reach), normal: entry.normal.add(new Vec()) };
}

function entries(path: Edge, form: Form): Entry[] {
  return form instanceof Disc
    ? discEntries(path, form)
    : form.edges.flatMap((edge) => edgeEntries(path, edge, form));
}

function discEntries(path: Edge, disc: Disc): Entry[] {
  const [enter] = disc.placesOn(path);
  if (enter === undefined || !path.covers(enter)) return [];

  const point = path.pointAt(enter);
  const normal = point.subtract(disc.center).normalize();
  return [{ distance: enter * path.length, normal, front: point.add(normal.scale(TOUCH)) }];
}

function edgeEntries(path: Edge, edge: Edge, outline: Outline): Entry[] {
  const place = edge.placeOfCrossing(path);
  if (place === undefined) return [];

  const distance = edge.pointAt(place).subtract(path.from).dot(path.step.normalize());
  const normal = edge.normal.scale(edge.normal.dot(path.step) > 0 ? -1 : 1);
  const margin = Math.min(OFF_CORNER / edge.length, 0.5);
  const front = edge.pointAt(clamp(place, margin, 1 - margin)).add(normal.scale(TOUCH));

  // A line has no inside, so a ray that starts on one, as after a bounce, is taken to be leaving it.
  const isLeaving = outline.closed ? outline.contains(front) : distance <= TOUCH;
  return isLeaving ? [] : [{ distance, normal, front }];
}
