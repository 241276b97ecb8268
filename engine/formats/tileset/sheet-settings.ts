// What a tileset's file says of its tiles and terrains. A tile is one line, so that a change to it is too.
import { Pair, type YAMLMap } from "yaml";
import type { SheetTerrain, SheetTile, TilesetSettings } from "../../base/tileset-data";
import { placeOfId } from "../../console/assets/sheet-tiles";
import { quoted } from "../../problems/wording";
import { DEFAULT_FRAME_DURATION, TERRAIN_VARIANTS } from "../document/documents";
import { readProperties } from "../map/map-objects";
import { readFlags } from "../tile/tile";
import { readShape, shapeYaml } from "../tile/tile-shape";
import { choiceOf, entriesOf, Fields, numberOf, textOf } from "../yaml/fields";
import { bare, list, mapping, namedValues, onOneLine, unless } from "../yaml/print";
import { errorAt, type YamlNode } from "../yaml/tree";
import { isTerrainName, TILESET_LIMITS } from "./documents";

type Cutting = Pick<TilesetSettings, "size" | "columns">;

const SHARED_KEYS = ["flags", "shape", "properties"];

function checkedId(id: string, node: YamlNode, cutting: Cutting): string {
  if (placeOfId(cutting, id)) return id;
  throw errorAt(node, `${quoted(id)} is no tile's number. Tiles are counted from 0, in reading order`);
}

function readIds(node: YamlNode, what: string, cutting: Cutting): string[] {
  const texts = node.type === "list" ? node.items : [node];
  return texts.flatMap((text) =>
    (textOf(text, what).match(/\S+/g) ?? []).map((id) => checkedId(id, text, cutting)),
  );
}

function readShared(fields: Fields, { size }: Cutting): SheetTile {
  const [flags, node] = [readFlags(fields), fields.optional("properties")];
  const properties = node ? readProperties(node) : {};
  return {
    ...(flags.length > 0 && { flags }),
    ...readShape(fields.optional("shape"), size),
    ...(Object.keys(properties).length > 0 && { properties }),
  };
}

function readFrames(fields: Fields, cutting: Cutting): Pick<SheetTile, "frames"> {
  const [node, timing] = [fields.optional("frames"), fields.optional("duration")];
  if (timing && !node) throw errorAt(timing, 'a duration needs "frames". Add them, or remove it');
  if (!node) return {};

  const tiles = readIds(node, "frames", cutting);
  if (tiles.length === 0 || tiles.length > TILESET_LIMITS.frames)
    throw errorAt(node, `a tile has from 1 to ${TILESET_LIMITS.frames} frames, not ${tiles.length}`);

  const written = timing?.type === "list" ? timing.items : timing && [timing];
  const durations = written?.map((each) => numberOf(each, "duration")) ?? [DEFAULT_FRAME_DURATION];
  if (durations.some((seconds) => seconds <= 0))
    throw errorAt(timing ?? node, "duration must be more than 0 seconds");
  if (durations.length !== 1 && durations.length !== tiles.length)
    throw errorAt(timing ?? node, `give one duration, or one for each of the ${tiles.length} frames`);
  return { frames: tiles.map((tile, index) => ({ tile, duration: durations[index] ?? durations[0] })) };
}

export function readSheetTiles(node: YamlNode | undefined, cutting: Cutting): Record<string, SheetTile> {
  const tiles: Record<string, SheetTile> = {};
  for (const { key, value } of node ? entriesOf(node, "tiles") : []) {
    const id = checkedId(key.value, key, cutting);
    if (id in tiles) throw errorAt(key, `tile ${id} is given twice. Remove one`);

    const fields = new Fields(value, "a tile", [...SHARED_KEYS, "frames", "duration"]);
    tiles[id] = { ...readShared(fields, cutting), ...readFrames(fields, cutting) };
  }
  return tiles;
}

export function readTerrains(node: YamlNode | undefined, cutting: Cutting): SheetTerrain[] {
  const names = new Set<string>();
  return (node ? entriesOf(node, "terrains") : []).map(({ key, value }) => {
    const name = key.value.normalize();
    if (!isTerrainName(name))
      throw errorAt(key, `a terrain's name is one word that starts with a letter, not ${quoted(name)}`);
    if (names.has(name)) throw errorAt(key, `the terrain ${quoted(name)} is given twice. Rename one`);
    names.add(name);

    const fields = new Fields(value, "a terrain", ["terrain", "tiles", ...SHARED_KEYS]);
    const terrain = choiceOf(fields.required("terrain"), "terrain", ["edges", "blob"]);
    const tiles = readIds(fields.required("tiles"), "tiles", cutting);
    if (tiles.length !== TERRAIN_VARIANTS[terrain]) {
      const message = `a terrain of the kind ${terrain} has ${TERRAIN_VARIANTS[terrain]} tiles, not ${tiles.length}`;
      throw errorAt(fields.required("tiles"), message);
    }
    return { name, terrain, tiles, ...readShared(fields, cutting) };
  });
}

function sharedYaml({ flags, shape, properties }: SheetTile): Parameters<typeof mapping>[0] {
  return {
    flags: flags && onOneLine(list(flags)),
    shape: shapeYaml(shape),
    properties: properties && onOneLine(namedValues(Object.entries(properties))),
  };
}

function tileYaml(tile: SheetTile): YAMLMap {
  const durations = tile.frames?.map(({ duration }) => duration) ?? [];
  return onOneLine(
    mapping({
      ...sharedYaml(tile),
      frames: tile.frames && bare(tile.frames.map((frame) => frame.tile).join(" ")),
      duration: new Set(durations).size > 1 ? list(durations) : unless(DEFAULT_FRAME_DURATION, durations[0]),
    }),
  );
}

export function sheetTilesYaml(tiles: TilesetSettings["tiles"]): YAMLMap | undefined {
  const node = mapping({});
  for (const [id, tile] of Object.entries(tiles)) node.items.push(new Pair(bare(id), tileYaml(tile)));
  return node.items.length > 0 ? node : undefined;
}

export function terrainsYaml(terrains: readonly SheetTerrain[]): YAMLMap | undefined {
  const yamlOf = (each: SheetTerrain): YAMLMap =>
    mapping({ terrain: each.terrain, tiles: bare(each.tiles.join(" ")), ...sharedYaml(each) });
  return terrains.length > 0 ? namedValues(terrains.map((each) => [each.name, yamlOf(each)])) : undefined;
}
