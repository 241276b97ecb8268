// Placing, choosing, moving and sizing a map's objects. Their places are in pixels.

import type { MapObject } from "../../../engine/base/game-data";
import type { MapDocument } from "../../../engine/formats/document/documents";
import { cancelEdit, finishEdit, showEdit } from "../../model/documents/editing";
import { same } from "../../model/documents/patch";
import { getDocument } from "../../model/documents/store";
import type { Gesture, HeldKeys, Press } from "../../parts/canvas/gesture";
import { type Box, boxBetween, contains, type Point } from "../../parts/grids/grids";
import { editMap, type MapSession, mapViews } from "./map-session";

/** The part of a tile, at an object's bottom right corner, by which it is sized. */
export const HANDLE = 0.3;

/** Where an object shows. One with no size still takes half a tile, so that it can be seen and picked. */
export function objectBox({ x, y, width, height }: MapObject, tileSize: number): Box {
  return { x, y, width: width || tileSize / 2, height: height || tileSize / 2 };
}

/** The smallest object under a point, so that one inside a large area can still be reached. */
function objectAt(map: MapDocument, point: Point, tileSize: number): number | undefined {
  const hits = map.objects
    .map((object, index) => ({ index, box: objectBox(object, tileSize) }))
    .filter(({ box }) => contains(box, point.x - box.x, point.y - box.y))
    .sort((a, b) => b.box.width * b.box.height - a.box.width * a.box.height);
  return hits.at(-1)?.index;
}

export function removeObject(session: MapSession, index: number): void {
  const { map } = session;
  editMap(
    session,
    "Delete object",
    { ...map, objects: map.objects.toSpliced(index, 1) },
    { object: undefined },
  );
}

export function changeObject(
  session: MapSession,
  index: number,
  label: string,
  change: Partial<MapObject>,
): void {
  const { map } = session;
  editMap(session, label, { ...map, objects: map.objects.with(index, { ...map.objects[index], ...change }) });
}

/** What a drag makes of an object, given the pointer's place and the step to snap to. */
interface Drag {
  label: string;
  index: number;
  objectFor(point: Point, snap: number): MapObject;
}

function snapped(length: number, snap: number): number {
  return Math.round(length / snap) * snap;
}

/** A new object is like the one chosen before, or else the last one placed. */
function placing({ map, object, tileSize }: MapSession, start: Point): Drag {
  const model = map.objects.at(object ?? -1);
  return {
    label: "Place object",
    index: map.objects.length,
    objectFor(point, snap) {
      const cell = ({ x, y }: Point): Point => ({ x: Math.floor(x / snap), y: Math.floor(y / snap) });
      const box = boxBetween(cell(start), cell(point));
      const dragged = box.width * box.height > 1;
      return {
        type: model?.type ?? "spawn",
        name: "",
        x: box.x * snap,
        y: box.y * snap,
        width: dragged ? box.width * snap : (model?.width ?? tileSize),
        height: dragged ? box.height * snap : (model?.height ?? tileSize),
        properties: model?.properties ?? {},
      };
    },
  };
}

function grabbing(
  { map, object: chosen, tileSize }: MapSession,
  index: number,
  start: Point,
  keys: HeldKeys,
): Drag {
  const object = map.objects[index];
  const box = objectBox(object, tileSize);
  const reach = HANDLE * tileSize;
  const sizes =
    index === chosen && start.x > box.x + box.width - reach && start.y > box.y + box.height - reach;
  const by = (point: Point, snap: number): Point => ({
    x: snapped(point.x - start.x, snap),
    y: snapped(point.y - start.y, snap),
  });

  if (sizes) {
    const objectFor = (point: Point, snap: number): MapObject => ({
      ...object,
      width: Math.max(0, object.width + by(point, snap).x),
      height: Math.max(0, object.height + by(point, snap).y),
    });
    return { label: "Resize object", index, objectFor };
  }

  return {
    label: keys.alt ? "Copy object" : "Move object",
    index: keys.alt ? map.objects.length : index,
    objectFor: (point, snap) => ({
      ...object,
      x: object.x + by(point, snap).x,
      y: object.y + by(point, snap).y,
    }),
  };
}

/** The left button places or drags, with Alt a copy; the right button deletes. */
export function beginObjectTool(session: MapSession, { point, button, keys }: Press): Gesture | undefined {
  const { path, map, tileSize } = session;
  const inPixels = ({ x, y }: Point): Point => ({ x: x * tileSize, y: y * tileSize });
  let pointer = inPixels(point);

  const hit = keys.shift ? undefined : objectAt(map, pointer, tileSize);
  if (button === "right" || (hit === undefined && !contains(map, point.x, point.y))) {
    if (hit === undefined) mapViews.set(path, { object: undefined });
    else removeObject(session, hit);
    return undefined;
  }

  const drag = hit === undefined ? placing(session, pointer) : grabbing(session, hit, pointer, keys);
  const choose = (object?: number) => (): void => mapViews.set(path, { object });
  const isCurrent = (): boolean => getDocument(path)?.settled === map;
  let changed = false;

  function move(points: readonly Point[], held: HeldKeys): void {
    if (!isCurrent()) return;

    if (points.length > 0) pointer = inPixels(points[points.length - 1]);
    const objects = map.objects.toSpliced(drag.index, 1, drag.objectFor(pointer, held.mod ? 1 : tileSize));
    changed = !same(objects, map.objects);
    showEdit(path, changed ? { ...map, objects } : map);
  }

  move([], keys);
  choose(drag.index)();
  return {
    move,
    finish() {
      if (changed && isCurrent())
        finishEdit(path, drag.label, { undo: choose(session.object), redo: choose(drag.index) });
    },
    cancel() {
      cancelEdit(path);
      choose(session.object)();
    },
  };
}
