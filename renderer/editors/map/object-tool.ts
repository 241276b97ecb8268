// Placing, selecting, moving and sizing a map's objects, and setting their points and links. Places are in pixels.

import type { MapObject } from "../../../engine/base/game-data";
import { cancelEdit, finishEdit, showEdit } from "../../model/documents/editing";
import { same } from "../../model/documents/patch";
import { getDocument } from "../../model/documents/store";
import type { Gesture, HeldKeys, Press } from "../../parts/canvas/gesture";
import { type Box, boxBetween, contains, type Point } from "../../parts/grids/grids";
import type { MapSession } from "./map-session";
import { declaredTypes, sizeOf } from "./object-catalog";
import { removeObjects } from "./object-commands";
import { linked, moved, printPoints, withCopies, withProperty } from "./object-edits";
import { type Route, routePointAt, routesOf } from "./object-points";
import {
  editObjects,
  pickedProperty,
  selectionOf,
  selectObjects,
  stopPicking,
  typeInHand,
} from "./object-selection";

/** The part of a tile, at an object's bottom right corner, by which it is sized. */
export const HANDLE = 0.3;

/** Where an object shows. One with no size still takes half a tile, so that it can be seen and picked. */
export function objectBox({ x, y, width, height }: MapObject, tileSize: number): Box {
  return { x, y, width: width || tileSize / 2, height: height || tileSize / 2 };
}

/** The smallest object under a point, so that one inside a large area can still be reached. */
function objectAt({ map, tileSize }: MapSession, point: Point): number | undefined {
  const hits = map.objects
    .map((object, index) => ({ index, box: objectBox(object, tileSize) }))
    .filter(({ box }) => contains(box, point.x - box.x, point.y - box.y))
    .sort((a, b) => b.box.width * b.box.height - a.box.width * a.box.height);
  return hits.at(-1)?.index;
}

/** What a drag makes of the objects, given the pointer's place and the step to snap to. */
interface Drag {
  label: string;
  /** What it selects. Without this the selection stays. */
  selection?: number[];
  objectsFor(point: Point, snap: number): MapObject[];
}

function stepBetween(from: Point, to: Point, snap: number): Point {
  return { x: Math.round((to.x - from.x) / snap) * snap, y: Math.round((to.y - from.y) / snap) * snap };
}

function inPixels({ x, y }: Point, tileSize: number): Point {
  return { x: x * tileSize, y: y * tileSize };
}

/** A new object of a declared type has its defaults. Any other is like the selected one, or the last of its type. */
function placing(session: MapSession, start: Point): Drag {
  const { objects } = session.map;
  const type = typeInHand(session);
  const like = objects[session.object ?? objects.findLastIndex((each) => each.type === type)];
  const model: MapObject | undefined = declaredTypes().has(type) ? undefined : like;
  const { width, height } = model ?? sizeOf(type);

  return {
    label: "Place object",
    selection: [objects.length],
    objectsFor(point, snap) {
      const cell = ({ x, y }: Point): Point => ({ x: Math.floor(x / snap), y: Math.floor(y / snap) });
      const box = boxBetween(cell(start), cell(point));
      const isDragged = box.width * box.height > 1;
      const size = isDragged ? { width: box.width * snap, height: box.height * snap } : { width, height };
      const properties = model?.properties ?? {};
      return [...objects, { type, name: "", x: box.x * snap, y: box.y * snap, ...size, properties }];
    },
  };
}

function grabbing(session: MapSession, index: number, start: Point, keys: HeldKeys): Drag {
  const { objects } = session.map;
  const selected = selectionOf(session);
  const selection = selected.includes(index) ? selected : [index];
  const object = objects[index];
  const box = objectBox(object, session.tileSize);
  const reach = HANDLE * session.tileSize;
  const isOnHandle = start.x > box.x + box.width - reach && start.y > box.y + box.height - reach;

  if (isOnHandle && same(selected, [index])) {
    return {
      label: "Resize object",
      objectsFor(point, snap) {
        const by = stepBetween(start, point, snap);
        const size = { width: Math.max(0, object.width + by.x), height: Math.max(0, object.height + by.y) };
        return objects.with(index, { ...object, ...size });
      },
    };
  }

  if (keys.alt) {
    const originals = selection.map((each) => objects[each]);
    return {
      label: "Copy object",
      selection: selection.map((_, at) => objects.length + at),
      objectsFor: (point, snap) =>
        withCopies(objects, originals, stepBetween(start, point, snap), declaredTypes()),
    };
  }

  return {
    label: "Move object",
    selection,
    objectsFor: (point, snap) => moved(objects, selection, stepBetween(start, point, snap)),
  };
}

function withOffsets({ map }: MapSession, index: number, { property }: Route, offsets: Point[]): MapObject[] {
  return map.objects.with(index, withProperty(map.objects[index], property, printPoints(offsets)));
}

/** Moves a point, or adds one at the end of a path. Points snap to half tiles. */
function pointing(session: MapSession, index: number, route: Route, at: number): Drag {
  return {
    label: route.isPath ? "Edit path" : "Move point",
    objectsFor(point, snap) {
      const offset = stepBetween(session.map.objects[index], point, Math.ceil(snap / 2));
      return withOffsets(session, index, route, route.offsets.toSpliced(at, 1, offset));
    },
  };
}

function dragging(session: MapSession, drag: Drag, start: Point, keys: HeldKeys): Gesture {
  const { path, map, tileSize } = session;
  const select = (indices: number[]) => (): void => selectObjects(path, indices);
  const before = selectionOf(session);
  const isCurrent = (): boolean => getDocument(path)?.settled === map;
  let pointer = start;
  let changed = false;

  function move(points: readonly Point[], held: HeldKeys): void {
    if (!isCurrent()) return;

    if (points.length > 0) pointer = inPixels(points[points.length - 1], tileSize);
    const objects = drag.objectsFor(pointer, held.mod ? 1 : tileSize);
    changed = !same(objects, map.objects);
    showEdit(path, changed ? { ...map, objects } : map);
  }

  move([], keys);
  if (drag.selection) select(drag.selection)();
  return {
    move,
    finish() {
      if (changed && isCurrent())
        finishEdit(path, drag.label, { undo: select(before), redo: select(drag.selection ?? before) });
    },
    cancel() {
      cancelEdit(path);
      select(before)();
    },
  };
}

/** A click adds an object to the selection or takes it out. A drag adds all that its box touches. */
function selecting(session: MapSession, start: Point): Gesture {
  const { path, map, tileSize } = session;
  const before = selectionOf(session);
  const hit = objectAt(session, start);
  if (hit !== undefined)
    selectObjects(path, before.includes(hit) ? before.filter((index) => index !== hit) : [...before, hit]);

  function move(points: readonly Point[]): void {
    const end = inPixels(points.at(-1) ?? { x: 0, y: 0 }, tileSize);
    if (points.length === 0 || Math.hypot(end.x - start.x, end.y - start.y) < tileSize / 4) return;

    const touched = map.objects.flatMap((object, index) => {
      const { x, y, width, height } = objectBox(object, tileSize);
      const isAcross = x < Math.max(start.x, end.x) && x + width > Math.min(start.x, end.x);
      return isAcross && y < Math.max(start.y, end.y) && y + height > Math.min(start.y, end.y) ? index : [];
    });
    selectObjects(path, [...new Set([...before, ...touched])]);
  }

  return { move, showsBox: true, finish() {}, cancel: () => selectObjects(path, before) };
}

/** A path takes points until picking is stopped. A point or a link takes one click. */
function picking(session: MapSession, index: number, property: string, start: Point): Drag | undefined {
  const { objects } = session.map;
  const route = routesOf(objects[index]).find((each) => each.property === property);
  if (route?.isPath) return pointing(session, index, route, route.offsets.length);

  stopPicking();
  if (route) return pointing(session, index, route, 0);

  const target = objectAt(session, start);
  if (target !== undefined && target !== index)
    editObjects(session, "Link objects", linked(objects, index, property, target));
  return undefined;
}

/** The left button places or drags, with Alt a copy, and with Shift it selects. The right button deletes. */
export function beginObjectTool(session: MapSession, { point, button, keys }: Press): Gesture | undefined {
  const { path, map, tileSize, object: index } = session;
  const start = inPixels(point, tileSize);
  const begin = (drag?: Drag): Gesture | undefined => drag && dragging(session, drag, start, keys);

  if (index !== undefined && selectionOf(session).length === 1 && !keys.shift) {
    const property = pickedProperty(session);
    if (property !== undefined && button === "left") return begin(picking(session, index, property, start));

    const [route, at = 0] = routePointAt(map.objects[index], start, (HANDLE * tileSize) / 1.5) ?? [];
    if (route && button === "left") return begin(pointing(session, index, route, at));
    if (route?.isPath)
      editObjects(session, "Edit path", withOffsets(session, index, route, route.offsets.toSpliced(at, 1)));
    else stopPicking();
    if (route || property !== undefined) return undefined;
  }

  if (button === "left" && keys.shift && !keys.alt) return selecting(session, start);

  const hit = keys.shift ? undefined : objectAt(session, start);
  if (button === "right" || (hit === undefined && !contains(map, point.x, point.y))) {
    if (hit === undefined) selectObjects(path, []);
    else removeObjects(session, [hit]);
    return undefined;
  }
  return begin(hit === undefined ? placing(session, start) : grabbing(session, hit, start, keys));
}
