// The types that the map editor offers: the declared ones, and those that only occur on maps.
import type { MapObject, SpriteData } from "../../../engine/base/game-data";
import { OBJECT_TYPES_NAME, type ObjectTypes, readObjectTypes } from "../../../engine/base/object-types";
import type { Grid } from "../../../engine/graphics/grid";
import { useGame } from "../../model/game/game";
import { indexedGrid } from "../../parts/pictures/tile-set";

let last: { json?: string; types: ObjectTypes } = { types: new Map() };

export function declaredTypes(): ObjectTypes {
  const file = useGame
    .getState()
    .assets.find(({ kind, name }) => kind === "data" && name === OBJECT_TYPES_NAME);
  const json = file?.kind === "data" ? file.data.json : undefined;
  if (json !== last.json) last = { json, types: readObjectTypes(json) };
  return last.types;
}

export function typeNames(): string[] {
  const placed = useGame
    .getState()
    .assets.flatMap((entry) => (entry.kind === "map" ? entry.data.objects : []));
  return [...new Set([...declaredTypes().keys(), ...placed.map(({ type }) => type)])].filter(Boolean).sort();
}

export function spriteNames(): string[] {
  return useGame.getState().assets.flatMap(({ kind, name }) => (kind === "sprite" ? name : []));
}

function spriteOf(type: string): SpriteData | undefined {
  const wanted = declaredTypes().get(type)?.sprite ?? type;
  const entry = useGame.getState().assets.find(({ kind, name }) => kind === "sprite" && name === wanted);
  return entry?.kind === "sprite" ? entry.data : undefined;
}

/** The first frame of a type's sprite. */
export function faceOf(type: string): Grid | undefined {
  const sprite = spriteOf(type);
  return sprite && indexedGrid(sprite.animations[0].frames[0].picture);
}

/** The type's own size, or else its sprite's, or else a tile. */
export function sizeOf(type: string): Pick<MapObject, "width" | "height"> {
  const { tileSize } = useGame.getState().settings;
  const [declared, sprite] = [declaredTypes().get(type), spriteOf(type)];
  return {
    width: declared?.width ?? sprite?.width ?? tileSize,
    height: declared?.height ?? sprite?.height ?? tileSize,
  };
}
