// Tiled's maps, as XML or JSON. The result carries its own tiles, so a game needs nothing else to draw it.
import type { MapData, MapLayerData, MapObjectLayerData } from "../../../base/game-data";
import type { Grid } from "../../../graphics/grid";
import { DEFAULT_LAYER_NAME } from "../../document/documents";
import { LIMITS } from "../../files/limits";
import type { ForeignReader, ForeignSheet } from "../foreign-format";
import { TILE_ID } from "./baking";
import { cellShapeOf } from "./cell-shape";
import { type Area, eachTile, type Patch, paintedArea, patchesOf } from "./cells";
import { Geometry } from "./geometry";
import { hasImage, Images } from "./images";
import { type Layer, layersOf, looksOf, unusedName } from "./layers";
import { ObjectReader } from "./objects";
import { openPart } from "./open";
import type { Part } from "./part";
import { propertiesOf } from "./properties";
import { type Numbering, TileTable } from "./tile-table";

/** The cells to keep, once it is sure that they are within the limits. */
function areaOf(map: Part, patches: readonly Patch[], layerCount: number): Area {
  const checkCells = (count: number): void => {
    if (count > LIMITS.assetCells)
      throw map.error(`has more than ${LIMITS.assetCells} cells over all its layers. Split it`);
  };
  checkCells(patches.reduce((sum, { width, height }) => sum + width * height, 0));

  const area = map.flag("infinite")
    ? paintedArea(patches)
    : { x: 0, y: 0, width: map.whole("width", 1), height: map.whole("height", 1) };
  if (Math.max(area.width, area.height) > LIMITS.mapSide) {
    throw map.error(
      `is ${area.width}×${area.height} cells, and the limit is ${LIMITS.mapSide} a side. Split it`,
    );
  }
  checkCells(area.width * area.height * layerCount);
  return area;
}

function gridOf(
  patches: readonly Patch[],
  { x, y, width, height }: Area,
  table: TileTable,
  numbering: Numbering,
): Grid {
  const cells = new Uint16Array(width * height);
  const values = new Map<number, number>();

  for (const patch of patches) {
    eachTile(patch, (column, row, gid) => {
      if (column < x || row < y || column >= x + width || row >= y + height || (gid & TILE_ID) === 0) return;

      let value = values.get(gid);
      if (value === undefined) {
        value = table.use(gid, numbering, patch.layer).value;
        values.set(gid, value);
      }
      cells[(row - y) * width + column - x] = value;
    });
  }
  return { width, height, cells };
}

function imageOf(
  { part, x, y }: Layer,
  images: Images,
  geometry: Geometry,
): Pick<MapLayerData, "image" | "offset"> {
  const picture = images.of(part);
  images.count("made", part, picture.width * picture.height);

  const corner = geometry.screenPoint(x + part.number("x", 0), y + part.number("y", 0));
  return {
    image: { picture, repeatX: part.flag("repeatx"), repeatY: part.flag("repeaty") },
    offset: { x: Math.round(corner.x), y: Math.round(corner.y) },
  };
}

function readMap(map: Part): { map: MapData; sheets: ForeignSheet[] } {
  const cell = cellShapeOf(map);
  const all = layersOf(map);
  const drawn = all.filter(
    ({ type, part }) => type === "tilelayer" || (type === "imagelayer" && hasImage(part)),
  );
  const patches = drawn.map(({ type, part }) => (type === "tilelayer" ? patchesOf(part, map) : []));
  const area = areaOf(map, patches.flat(), drawn.length);
  const geometry = new Geometry(cell, area, map.number("height", 0));

  const images = new Images();
  const table = new TileTable(cell, images);
  const numbering = table.numbering(map.list("tilesets", "tileset"));
  const names = new Map<string, number>();

  const layers: MapLayerData[] = drawn.map((layer, index) => ({
    name: unusedName(layer.part.text("name") || "Layer", names),
    visible: layer.visible,
    grid: gridOf(patches[index], area, table, numbering),
    ...looksOf(layer),
    ...(layer.type === "imagelayer" && imageOf(layer, images, geometry)),
  }));

  // A cart must have somewhere to `set` a cell.
  if (layers.every(({ image }) => image)) {
    layers.push({
      name: unusedName(DEFAULT_LAYER_NAME, names),
      visible: true,
      grid: gridOf([], area, table, numbering),
    });
  }

  const reader = new ObjectReader(table, numbering, geometry);
  const objectLayers: MapObjectLayerData[] = [];
  let under = 0;
  for (const layer of all) {
    if (layer === drawn[under]) under++;
    if (layer.type === "objectgroup") objectLayers.push(reader.readLayer(layer, under));
  }
  table.useNamed(numbering);

  const { tiles } = table;
  const pictures = layers.flatMap(({ image, offset }) => (image && offset ? { ...offset, ...image } : []));
  const layout = {
    ...cell,
    ...([...layers, ...objectLayers].some(({ parallax }) => parallax) && {
      parallaxOrigin: geometry.screenPoint(
        map.number("parallaxoriginx", 0),
        map.number("parallaxoriginy", 0),
      ),
    }),
    bounds: geometry.bounds(
      layers.map(({ grid }) => grid),
      all,
      pictures,
    ),
  };
  const symbols = [".", ...tiles.map(({ symbol }) => symbol)];
  const data = {
    width: area.width,
    height: area.height,
    symbols,
    layers,
    objects: reader.objects,
    ...(objectLayers.length > 0 && { objectLayers }),
    tiles,
    layout,
    properties: propertiesOf(map),
  };
  return { map: data, sheets: table.sheets };
}

export const readTiled: ForeignReader = (file) => ({ holds: "map", ...readMap(openPart(file, "map")) });
