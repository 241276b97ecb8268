// An object's points and paths, which are kept as offsets from its corner so that they move with it.
import type { MapObject } from "../../../engine/base/game-data";
import { readPoints, valueOn } from "../../../engine/base/object-types";
import type { Point } from "../../parts/grids/grids";
import { declaredTypes } from "./object-catalog";

export interface Route {
  property: string;
  isPath: boolean;
  offsets: Point[];
}

export function routesOf(object: MapObject): Route[] {
  return [...(declaredTypes().get(object.type)?.properties ?? [])]
    .filter(([, { kind }]) => kind === "point" || kind === "path")
    .map(([property, type]) => ({
      property,
      isPath: type.kind === "path",
      offsets: readPoints(valueOn(object, property, type)) ?? [],
    }));
}

/** The selected object's point that lies under the pointer. */
export function routePointAt(object: MapObject, { x, y }: Point, reach: number): [Route, number] | undefined {
  for (const route of routesOf(object)) {
    const at = route.offsets.findLastIndex(
      (offset) => Math.max(Math.abs(object.x + offset.x - x), Math.abs(object.y + offset.y - y)) <= reach,
    );
    if (at >= 0) return [route, at];
  }
  return undefined;
}
