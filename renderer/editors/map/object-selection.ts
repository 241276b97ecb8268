// Which objects are selected, and what the next click on the map will do.
import { create } from "zustand";
import type { MapObject } from "../../../engine/base/game-data";
import { editMap, type MapSession, mapViews } from "./map-session";
import { declaredTypes } from "./object-catalog";

interface ObjectTool {
  /** The type that was taken from the palette. */
  type?: string;
  /** The selected object's property that clicks on the map will set. */
  picking?: { path: string; index: number; property: string };
}

export const useObjectTool = create<ObjectTool>(() => ({}));

export function selectionOf({ map, object, otherObjects = [] }: MapSession): number[] {
  return object === undefined ? [] : [...otherObjects.filter((index) => index < map.objects.length), object];
}

export function viewOf(indices: readonly number[]): Pick<MapSession, "object" | "otherObjects"> {
  return { object: indices.at(-1), otherObjects: indices.slice(0, -1) };
}

export function stopPicking(): void {
  useObjectTool.setState({ picking: undefined });
}

export function selectObjects(path: string, indices: readonly number[]): void {
  stopPicking();
  mapViews.set(path, viewOf(indices));
}

/** The property that is being picked, for as long as its object is the selected one and still has it. */
export function pickedProperty({ path, map, object }: MapSession): string | undefined {
  const { picking } = useObjectTool.getState();
  if (picking?.path !== path || picking.index !== object) return undefined;
  return declaredTypes().get(map.objects[object].type)?.properties.has(picking.property)
    ? picking.property
    : undefined;
}

/** The type that a click places: the selected object's, or else the palette's, or else the last one placed. */
export function typeInHand({ map, object }: MapSession): string {
  const selected = object === undefined ? undefined : map.objects[object].type;
  return selected ?? useObjectTool.getState().type ?? map.objects.at(-1)?.type ?? "spawn";
}

export function editObjects(
  session: MapSession,
  label: string,
  objects: MapObject[],
  selection: readonly number[] = selectionOf(session),
): void {
  editMap(session, label, { ...session.map, objects }, viewOf(selection));
}

/** The indices of what has been added to the end of a map's objects. */
export function addedTo({ map }: MapSession, objects: readonly MapObject[]): number[] {
  return [...objects.keys()].slice(map.objects.length);
}
