import type { MapLayerData, MapObjectLayerData } from "../../../base/game-data";
import type { Grid } from "../../../graphics/grid";
import { quoted } from "../../../problems/wording";
import { refusal } from "../refusals";
import type { LayerDefinition, LayerJson } from "./ldtk-json";
import type { LevelReading } from "./level-reading";
import type { Piece } from "./project-tiles";

const FLIPS = ["", "h", "v", "hv"];
const TYPES = ["IntGrid", "Tiles", "AutoLayer"];

/** Each cell gets whatever covers it, so tiles may be stacked, lie off the grid, and be of any size. */
function tileGrid(level: LevelReading, layer: LayerJson, definition: LayerDefinition): Grid {
  const { cell, width, height, project } = level;
  const tilesetUid = layer.__tilesetDefUid ?? -1;
  const size = project.tiles.tileset(tilesetUid)?.tileGridSize ?? cell;
  const slack = layer.__gridSize - size;
  const [pivotX, pivotY] = layer.__type === "Tiles" ? [definition.tilePivotX, definition.tilePivotY] : [0, 0];
  const stacks = new Map<number, Piece[]>();

  for (const { px, src, f, a } of [...layer.autoLayerTiles, ...layer.gridTiles]) {
    const tile = project.tiles.cut({ tilesetUid, x: src[0], y: src[1], w: size, h: size }, FLIPS[f & 3]);
    if (!tile) continue;

    // A tile of another size than its layer's grid is flipped about its cell.
    const x = Math.round(px[0] + slack * (f & 1 ? 1 - pivotX : pivotX));
    const y = Math.round(px[1] + slack * (f & 2 ? 1 - pivotY : pivotY));
    level.takeCells(Math.ceil(size / cell) ** 2);
    for (let row = Math.max(Math.floor(y / cell), 0); row < Math.min((y + size) / cell, height); row++) {
      for (
        let column = Math.max(Math.floor(x / cell), 0);
        column < Math.min((x + size) / cell, width);
        column++
      ) {
        const stack = stacks.get(row * width + column) ?? [];
        stack.push({ tile, x: x - column * cell, y: y - row * cell, alpha: a });
        stacks.set(row * width + column, stack);
      }
    }
  }

  const grid = level.emptyGrid();
  for (const [index, pieces] of stacks) grid.cells[index] = level.use(project.tiles.stack(pieces, cell));
  return grid;
}

function valueGrid(level: LevelReading, layer: LayerJson, definition: LayerDefinition): Grid {
  const { cell, width, project } = level;
  const use = (value: number): number => level.use(project.tiles.value(definition, value, cell));
  // Values that are not placed come along too, for a cart to `set`.
  const known = new Map(definition.intGridValues.map(({ value }) => [value, use(value)]));
  const span = layer.__gridSize / cell;

  const grid = level.emptyGrid();
  for (let index = 0; index < grid.cells.length; index++) {
    const [column, row] = [Math.floor((index % width) / span), Math.floor(index / width / span)];
    const value = layer.intGridCsv[row * layer.__cWid + column];
    if (value) grid.cells[index] = known.get(value) ?? use(value);
  }
  return grid;
}

function definitionOf({ project }: LevelReading, layer: LayerJson): LayerDefinition {
  const definition = project.json.defs.layers.find(({ uid }) => uid === layer.layerDefUid);
  if (definition) return definition;
  throw refusal(
    project.file,
    `the layer ${quoted(layer.__identifier)} has no definition. Save the project again in LDtk`,
  );
}

function looksOf(
  level: LevelReading,
  layer: LayerJson,
  definition: LayerDefinition,
): Omit<MapLayerData, "grid"> {
  const { parallaxFactorX, parallaxFactorY, parallaxScaling } = definition;
  const hasParallax = parallaxFactorX !== 0 || parallaxFactorY !== 0;
  if (hasParallax && parallaxScaling) {
    level.project.file.warn(
      `the layer ${quoted(layer.__identifier)} is drawn at its full size. Turn off its parallax scaling in LDtk to see it so there`,
    );
  }

  return {
    name: layer.__identifier,
    visible: layer.visible,
    opacity: layer.__opacity,
    offset: { x: layer.__pxTotalOffsetX, y: layer.__pxTotalOffsetY },
    ...(hasParallax && { parallax: { x: 1 - parallaxFactorX, y: 1 - parallaxFactorY } }),
  };
}

/** Bottom first. An IntGrid with rules gives two: its tiles, and over them its values, which are hidden. */
export function layersOf(level: LevelReading, layer: LayerJson): MapLayerData[] {
  const { file } = level.project;
  const title = `the layer ${quoted(layer.__identifier)}`;
  if (!TYPES.includes(layer.__type)) {
    file.warn(`${title} is of the unknown type ${quoted(layer.__type)}, so it is left out`);
    return [];
  }

  const definition = definitionOf(level, layer);
  const looks = looksOf(level, layer, definition);
  if (layer.__type !== "IntGrid") return [{ ...looks, grid: tileGrid(level, layer, definition) }];

  if (layer.__pxTotalOffsetX !== 0 || layer.__pxTotalOffsetY !== 0)
    file.warn(`${title} has an offset, which moves its pictures but not the cells that a cart collides with`);

  const values = { ...looks, grid: valueGrid(level, layer, definition) };
  if (typeof layer.__tilesetDefUid !== "number") return [values];
  return [
    { ...looks, name: `${looks.name} tiles`, grid: tileGrid(level, layer, definition) },
    { ...values, visible: false },
  ];
}

/** `over` is how many layers lie under it, and `drawn` are the indices of its objects that have a picture. */
export function objectLayerOf(
  level: LevelReading,
  layer: LayerJson,
  over: number,
  drawn: number[],
): MapObjectLayerData {
  const { offset: _, ...looks } = looksOf(level, layer, definitionOf(level, layer));
  return { ...looks, over, drawn };
}

export function backgroundOf(level: LevelReading): MapLayerData[] {
  const { bgRelPath, bgPos, __bgPos: place } = level.json;
  if (!bgRelPath) return [];

  const { pictures } = level.project;
  const whole = pictures.read(bgRelPath);
  const layer = { name: "Background image", visible: true, grid: level.emptyGrid() };
  const repeats = bgPos === "Repeat";
  if (repeats || !place) return [{ ...layer, image: { picture: whole, repeatX: repeats, repeatY: repeats } }];

  const within = (value: number, least: number, most: number): number =>
    Math.min(Math.max(Math.round(value), least), most);
  const [left, top, across, down] = place.cropRect;
  const [x, y] = [within(left, 0, whole.width - 1), within(top, 0, whole.height - 1)];
  const area = { x, y, width: within(across, 1, whole.width - x), height: within(down, 1, whole.height - y) };
  const [width, height] = [across, down].map((side, axis) => within(side * place.scale[axis], 1, Infinity));

  const image = { picture: pictures.cut(whole, area, "", width, height), repeatX: false, repeatY: false };
  return [
    { ...layer, image, offset: { x: Math.round(place.topLeftPx[0]), y: Math.round(place.topLeftPx[1]) } },
  ];
}
