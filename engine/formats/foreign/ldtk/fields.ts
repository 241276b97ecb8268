// LDtk's fields as properties. Whatever has parts is named with dots, as Tiled's classes and lists are.
import type { Properties, PropertyValue } from "../../../base/game-data";
import type { Point } from "../../../math/vec";
import { quoted } from "../../../problems/wording";
import { entityReference, type FieldsJson, gridPoint, tileRect } from "./ldtk-json";
import type { LevelReading } from "./level-reading";

type Entry = [string, PropertyValue];

/** The grid that points are counted on. */
export interface PointGrid extends Point {
  size: number;
}

/** An object's id is a number, so an entity's is a 52-bit hash of its iid, and lasts as long as that does. */
export function idOf(iid: string): number {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(iid))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return Number(BigInt.asUintN(52, hash));
}

function entriesOf(level: LevelReading, grid: PointGrid, name: string, value: unknown): Entry[] {
  if (value === null || value === undefined) return [];
  if (typeof value !== "object") return [[name, value as PropertyValue]];

  const point = gridPoint.safeParse(value).data;
  if (point) {
    return [
      [`${name}.x`, grid.x + (point.cx + 0.5) * grid.size],
      [`${name}.y`, grid.y + (point.cy + 0.5) * grid.size],
    ];
  }

  const { levelNames, tiles, file } = level.project;
  const reference = entityReference.safeParse(value).data;
  if (reference) {
    return [
      [name, idOf(reference.entityIid)],
      [`${name}.level`, levelNames.get(reference.levelIid) ?? ""],
    ];
  }

  const rect = tileRect.safeParse(value).data;
  const tile = rect && tiles.cut(rect);
  if (tile) level.use(tile);
  if (!rect) file.warn(`the field ${quoted(name)} is of an unknown kind, so it is left out`);
  return tile ? [[name, tile.symbol]] : [];
}

export function propertiesOf(level: LevelReading, fields: FieldsJson, grid: PointGrid): Properties {
  return Object.fromEntries(
    fields.flatMap(({ __identifier: name, __value: value }): Entry[] => {
      if (!Array.isArray(value)) return entriesOf(level, grid, name, value);
      const items = value.flatMap((item, index) => entriesOf(level, grid, `${name}.${index}`, item));
      return [[`${name}.length`, value.length], ...items];
    }),
  );
}
