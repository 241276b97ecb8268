// The parts of LDtk's JSON that a game needs, as versions from 1.0 write them.
import * as z from "zod";
import { LIMITS } from "../../files/limits";
import type { ForeignFile } from "../foreign-format";
import { checkJson, readJson } from "../json-file";
import { refusal } from "../refusals";

const WORDING = { noun: "project", program: "LDtk", mend: "Save it again in LDtk" };

const pair = z.tuple([z.number(), z.number()]);
const side = z.int().min(1).max(LIMITS.imageSide);
const share = z.number().min(0).max(1);
const color = z.string().regex(/^#[\da-f]{6}$/i);

export const tileRect = z.object({ tilesetUid: z.int(), x: z.int(), y: z.int(), w: side, h: side });
export const gridPoint = z.object({ cx: z.number(), cy: z.number() });
export const entityReference = z.object({ entityIid: z.string(), levelIid: z.string() });

const fields = z.array(z.object({ __identifier: z.string(), __value: z.unknown().optional() })).default([]);
const tiles = z
  .array(z.object({ px: pair, src: z.tuple([z.int(), z.int()]), f: z.int().default(0), a: share.default(1) }))
  .default([]);

const entity = z.object({
  __identifier: z.string(),
  __pivot: pair.default([0, 0]),
  __tags: z.array(z.string()).default([]),
  __tile: tileRect.nullish(),
  iid: z.string(),
  defUid: z.int().optional(),
  px: pair,
  width: z.int().min(1),
  height: z.int().min(1),
  fieldInstances: fields,
});

const layer = z.object({
  __identifier: z.string(),
  __type: z.string(),
  __cWid: z.int().nonnegative(),
  __gridSize: side,
  __opacity: share.default(1),
  __pxTotalOffsetX: z.int().default(0),
  __pxTotalOffsetY: z.int().default(0),
  __tilesetDefUid: z.int().nullish(),
  layerDefUid: z.int(),
  visible: z.boolean().default(true),
  intGridCsv: z.array(z.int()).default([]),
  autoLayerTiles: tiles,
  gridTiles: tiles,
  entityInstances: z.array(entity).default([]),
});

const level = z.object({
  identifier: z.string(),
  iid: z.string(),
  pxWid: z.int().min(1),
  pxHei: z.int().min(1),
  worldX: z.number().default(0),
  worldY: z.number().default(0),
  worldDepth: z.number().default(0),
  __bgColor: color.optional(),
  bgRelPath: z.string().nullish(),
  bgPos: z.string().nullish(),
  __bgPos: z
    .object({
      topLeftPx: pair,
      scale: pair,
      cropRect: z.tuple([z.number(), z.number(), z.number(), z.number()]),
    })
    .nullish(),
  __neighbours: z.array(z.object({ levelIid: z.string().default(""), dir: z.string() })).default([]),
  externalRelPath: z.string().nullish(),
  fieldInstances: fields,
  layerInstances: z.array(layer).nullish(),
});

const layerDefinition = z.object({
  uid: z.int(),
  identifier: z.string(),
  parallaxFactorX: z.number().default(0),
  parallaxFactorY: z.number().default(0),
  parallaxScaling: z.boolean().default(false),
  tilePivotX: share.default(0),
  tilePivotY: share.default(0),
  intGridValues: z
    .array(z.object({ value: z.int(), identifier: z.string().nullish(), color, groupUid: z.int().nullish() }))
    .default([]),
  intGridValuesGroups: z.array(z.object({ uid: z.int(), identifier: z.string().nullish() })).default([]),
});

const tileset = z.object({
  uid: z.int(),
  identifier: z.string(),
  relPath: z.string().nullish(),
  pxWid: z.int(),
  pxHei: z.int(),
  tileGridSize: side,
  spacing: z.int().nonnegative().default(0),
  padding: z.int().nonnegative().default(0),
  enumTags: z.array(z.object({ enumValueId: z.string(), tileIds: z.array(z.int()) })).default([]),
  customData: z.array(z.object({ tileId: z.int(), data: z.string() })).default([]),
});

const entityDefinition = z.object({ uid: z.int(), tileRenderMode: z.string().default("FitInside") });
const world = z.object({ identifier: z.string(), worldLayout: z.string().nullish(), levels: z.array(level) });

const project = z.object({
  defaultGridSize: side.default(16),
  worldLayout: z.string().nullish(),
  defs: z.object({
    layers: z.array(layerDefinition).default([]),
    tilesets: z.array(tileset).default([]),
    entities: z.array(entityDefinition).default([]),
  }),
  levels: z.array(level).default([]),
  worlds: z.array(world).default([]),
});

export type ProjectJson = z.infer<typeof project>;
export type LevelJson = z.infer<typeof level>;
export type LayerJson = z.infer<typeof layer>;
export type LayerDefinition = z.infer<typeof layerDefinition>;
export type TilesetJson = z.infer<typeof tileset>;
export type EntityJson = z.infer<typeof entity>;
export type FieldsJson = z.infer<typeof fields>;
export type TileRect = z.infer<typeof tileRect>;

/** Throws a ProblemError. */
export function readProjectJson(file: ForeignFile): ProjectJson {
  const { value } = readJson(file, WORDING);
  const version = z.object({ jsonVersion: z.string().regex(/^0\.[\d.]{1,9}$/) }).safeParse(value).data;
  if (version)
    throw refusal(file, `it is from LDtk ${version.jsonVersion}. Save it again in LDtk 1.0 or later`);
  return checkJson(file, value, project, WORDING);
}

/** Reads a level that is saved in a file of its own. Throws a ProblemError. */
export function readLevelJson(file: ForeignFile): LevelJson {
  const wording = { ...WORDING, noun: "level" };
  return checkJson(file, readJson(file, wording).value, level, wording);
}
