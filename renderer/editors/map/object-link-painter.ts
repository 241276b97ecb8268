// Paths, points and the arrows between linked objects.
import type { MapObject } from "../../../engine/base/game-data";
import { isLinkTo, valueOn } from "../../../engine/base/object-types";
import type { Scene } from "../../parts/canvas/Canvas";
import { toCanvas } from "../../parts/canvas/viewport";
import type { Point } from "../../parts/grids/grids";
import type { MapSession } from "./map-session";
import { declaredTypes } from "./object-catalog";
import { routesOf } from "./object-points";
import { objectBox } from "./object-tool";

/** It has a dark edge, so that it shows on any map. */
function paintLine({ context }: Scene, points: readonly Point[], color: string): void {
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x, y);
  for (const [style, width] of [["#000a", 3.5] as const, [color, 1.5] as const]) {
    context.strokeStyle = style;
    context.lineWidth = width * devicePixelRatio;
    context.stroke();
  }
}

function paintArrow(scene: Scene, from: Point, to: Point, color: string): void {
  const angle = Math.atan2(from.y - to.y, from.x - to.x);
  const barb = (turn: number): Point => ({
    x: to.x + Math.cos(angle + turn) * 9 * devicePixelRatio,
    y: to.y + Math.sin(angle + turn) * 9 * devicePixelRatio,
  });
  paintLine(scene, [from, to, barb(0.45), to, barb(-0.45)], color);
}

function paintHandle({ context }: Scene, { x, y }: Point, color: string): void {
  context.beginPath();
  context.arc(x, y, 4 * devicePixelRatio, 0, 2 * Math.PI);
  context.fillStyle = color;
  context.fill();
  context.strokeStyle = "#000";
  context.lineWidth = devicePixelRatio;
  context.stroke();
}

export function paintLinks(
  scene: Scene,
  { map, tileSize }: MapSession,
  object: MapObject,
  color: string,
): void {
  const onCanvas = (x: number, y: number): Point =>
    toCanvas(scene.viewport, { x: x / tileSize, y: y / tileSize, width: 0, height: 0 });

  function centreOf(each: MapObject): Point {
    const { x, y, width, height } = objectBox(each, tileSize);
    return onCanvas(x + width / 2, y + height / 2);
  }

  scene.context.save();
  scene.context.lineJoin = "round";
  for (const { offsets } of routesOf(object)) {
    const points = offsets.map(({ x, y }) => onCanvas(object.x + x, object.y + y));
    paintLine(scene, [onCanvas(object.x, object.y), ...points], color);
    for (const point of points) paintHandle(scene, point, color);
  }
  for (const [name, type] of declaredTypes().get(object.type)?.properties ?? []) {
    const value = valueOn(object, name, type);
    const target = type.kind === "object" && map.objects.find((other) => isLinkTo(value, other));
    if (target) paintArrow(scene, centreOf(object), centreOf(target), color);
  }
  scene.context.restore();
}
