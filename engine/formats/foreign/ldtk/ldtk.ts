// LDtk's projects. Each level becomes a map that carries its own tiles, as a Tiled map does.
import type { MapData, MapObject, MapObjectLayerData, Properties } from "../../../base/game-data";
import { quoted } from "../../../problems/wording";
import { DEFAULT_LAYER_NAME } from "../../document/documents";
import type { ForeignFile, ForeignReader } from "../foreign-format";
import { refusal } from "../refusals";
import { objectsOf } from "./entities";
import { propertiesOf } from "./fields";
import { backgroundOf, layersOf, objectLayerOf } from "./layers";
import {
  type LayerJson,
  type LevelJson,
  type ProjectJson,
  readLevelJson,
  readProjectJson,
} from "./ldtk-json";
import { LevelReading, type ProjectReading } from "./level-reading";
import { Pictures } from "./pictures";
import { ProjectTiles } from "./project-tiles";

interface ListedLevel {
  name: string;
  json: LevelJson;
  /** Where it lies, as properties. */
  place: Properties;
}

/** A level whose name an earlier world has too is called "World/Level". */
function listLevels({ worlds, levels, worldLayout }: ProjectJson): ListedLevel[] {
  const taken = new Set<string>();

  return [{ identifier: "", levels, worldLayout }, ...worlds].flatMap((world) => {
    let along = 0;
    return world.levels.map((json) => {
      const name = taken.has(json.identifier) ? `${world.identifier}/${json.identifier}` : json.identifier;
      taken.add(name);

      // LDtk saves no places for levels that lie in a line.
      let { worldX, worldY } = json;
      if (world.worldLayout === "LinearHorizontal") [worldX, worldY, along] = [along, 0, along + json.pxWid];
      if (world.worldLayout === "LinearVertical") [worldX, worldY, along] = [0, along, along + json.pxHei];

      const place = { worldX, worldY, worldDepth: json.worldDepth };
      return { name, json, place: world.identifier ? { world: world.identifier, ...place } : place };
    });
  });
}

function levelProperties(level: LevelReading, place: Properties): Properties {
  const { json, project } = level;
  const neighbours = json.__neighbours.flatMap(({ levelIid, dir }, index) => [
    [`neighbours.${index}.level`, project.levelNames.get(levelIid) ?? ""],
    [`neighbours.${index}.direction`, dir],
  ]);
  return {
    ...place,
    ...(json.__bgColor && { bgColor: json.__bgColor }),
    "neighbours.length": json.__neighbours.length,
    ...Object.fromEntries(neighbours),
    ...propertiesOf(level, json.fieldInstances, { x: 0, y: 0, size: project.json.defaultGridSize }),
  };
}

/** LDtk lists layers from the top down. */
function stackOf(
  level: LevelReading,
  topFirst: readonly LayerJson[],
): Pick<MapData, "layers" | "objects" | "objectLayers"> {
  const layers = backgroundOf(level);
  const objects: MapObject[] = [];
  const objectLayers: MapObjectLayerData[] = [];

  for (const layer of topFirst.toReversed()) {
    if (layer.__type !== "Entities") {
      layers.push(...layersOf(level, layer));
      continue;
    }

    const drawn: number[] = [];
    for (const object of objectsOf(level, layer)) {
      if (object.symbol) drawn.push(objects.length);
      objects.push(object);
    }
    objectLayers.push(objectLayerOf(level, layer, layers.length, drawn));
  }

  // A cart must have somewhere to `set` a cell.
  if (layers.every(({ image }) => image))
    layers.push({ name: DEFAULT_LAYER_NAME, visible: true, grid: level.emptyGrid() });
  return { layers, objects, objectLayers };
}

function readLevel(project: ProjectReading, { name, json: listed, place }: ListedLevel): MapData {
  const { file } = project;
  const path = listed.layerInstances ? undefined : listed.externalRelPath;
  const json = path ? readLevelJson(file.beside(path)) : listed;
  if (!json.layerInstances)
    throw refusal(file, `the level ${quoted(name)} has no layers. Save it again in LDtk`);

  const level = new LevelReading(project, json);
  const { layers, objects, objectLayers } = stackOf(level, json.layerInstances);
  const properties = levelProperties(level, place);
  const { width, height, cell, tiles } = level;
  const bounds = { x: 0, y: 0, width: json.pxWid, height: json.pxHei };
  const layout = {
    tileWidth: cell,
    tileHeight: cell,
    isometric: false,
    leftwards: false,
    upwards: false,
    bounds,
  };
  const symbols = [".", ...tiles.map(({ symbol }) => symbol)];
  const worldPosition = { x: Number(place.worldX), y: Number(place.worldY) };
  return { width, height, worldPosition, symbols, layers, objects, objectLayers, tiles, layout, properties };
}

/** Every level has the same layers and tilesets, so a warning about one would come again and again. */
function warningOnce(file: ForeignFile): ForeignFile {
  const told = new Set<string>();
  return {
    ...file,
    warn(message) {
      if (!told.has(message)) file.warn(message);
      told.add(message);
    },
  };
}

export const readLdtk: ForeignReader = (source) => {
  const file = warningOnce(source);
  const json = readProjectJson(file);
  const listed = listLevels(json);
  if (listed.length === 0) throw refusal(file, "the project has no levels. Add one in LDtk");

  const pictures = new Pictures(file);
  const tiles = new ProjectTiles(file, json.defs, pictures);
  const levelNames = new Map(listed.map((level) => [level.json.iid, level.name]));
  const project = { file, json, pictures, tiles, levelNames, cells: 0 };

  const levels = listed.map((level) => ({ name: level.name, map: readLevel(project, level) }));
  return { holds: "map", map: levels[0].map, levels };
};
