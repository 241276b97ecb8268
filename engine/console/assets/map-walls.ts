import type { ObstacleHit } from "../../geometry/collision/sweep";
import { type Blocker, checkMove, type SlideOptions, slide } from "../../geometry/collision/tile-collision";
import { CellNumbers, Ground, ONE_WAY, OPEN, SOLID } from "../../geometry/paths/ground";
import type { Rect } from "../../geometry/rect";
import { facesOfBox } from "../../geometry/slopes/faces";
import { firstShapeHit, type SolidGrid } from "../../geometry/slopes/obstacles";
import {
  type MapContacts,
  type MoveOptions,
  moveAmong,
  type Platform,
} from "../../geometry/slopes/platforms";
import type { Area } from "../../graphics/draw-options";
import type { Point } from "../../math/vec";
import { EMPTY, type MapLayer } from "./map-layer";
import { MapShapes } from "./map-shapes";
import type { MapCell, TileMap } from "./tile-map";

/** What stops boxes, rays and paths on a map. It is made again whenever a symbol may have a different tile. */
export class MapWalls {
  private readonly shapes: MapShapes;

  constructor(private readonly map: TileMap) {
    this.shapes = new MapShapes(map.data, map.select(undefined), (symbol) => map.tile(symbol));
  }

  moveAndSlide<Obstacle extends Platform | Area>(
    box: Rect,
    velocity: Point,
    options: MoveOptions<Obstacle>,
  ): MapContacts<Obstacle> {
    this.needSquareCells("moveAndSlide");
    checkMove(box, velocity);
    if (options.platforms || this.hasShapes(options))
      return moveAmong(this.solids(options), box, velocity, options);
    return slide(this.map, box, velocity, this.blocker(options));
  }

  blocker(options: SlideOptions): Blocker {
    this.needSquareCells("A ray or a moving box");
    const layers = this.map.select(options.layer);
    return (column, row, fromAbove) =>
      layers.some(
        (layer) => this.kindOf(layer, layer.get(column, row), options) >= (fromAbove ? ONE_WAY : SOLID),
      );
  }

  /** Without any, whole cells are walked, which is quicker. */
  hasShapes({ shapes }: SlideOptions): boolean {
    return this.shapes.hasWadShapes || (shapes === true && this.shapes.hasOwnShapes);
  }

  /** It is here, so that a game with rays and no maps carries none of it. */
  firstShapeHit(
    box: Area,
    velocity: Point,
    duration: number,
    options: SlideOptions,
  ): ObstacleHit<MapCell> | undefined {
    return firstShapeHit(this.solids(options), box, velocity, duration);
  }

  private solids(options: SlideOptions): SolidGrid {
    this.needSquareCells("A ray or a moving box");
    const { shapes } = this;
    const { width, height, tileWidth, tileHeight } = this.map;
    const wholeCell = facesOfBox(tileWidth, tileHeight);

    const layers = this.layersOfCells(options).map((layer) => ({
      cells: layer.grid.cells,
      solidOf: (value: number) => {
        const name = layer.symbols[value];
        const kind = this.kindOf(layer, layer.bareSymbols[value], options, name);
        const faces = shapes.facesOf(name, options.shapes) ?? wholeCell;
        return kind === OPEN ? undefined : { faces, isOneWay: kind === ONE_WAY };
      },
    }));
    return { width, height, tileWidth, tileHeight, layers, reach: options.shapes ? shapes.reach : 0 };
  }

  private layersOfCells({ layer }: SlideOptions): MapLayer[] {
    return this.map.select(layer).filter(({ data }) => !data.image);
  }

  needSquareCells(user: string): void {
    const stagger = this.map.data.layout?.stagger;
    if (!stagger) return;

    throw new RangeError(
      `${user} needs cells in straight rows and columns, and this map is ${stagger.hexagonal ? "hexagonal" : "staggered"}. Use cellAt with hasFlag, findPath or distanceField.`,
    );
  }

  ground(options: SlideOptions): Ground {
    const layers = this.layersOfCells(options).map((layer) => ({
      cells: layer.grid.cells,
      kinds: Uint8Array.from(layer.symbols, (name, value) =>
        this.kindOf(layer, layer.bareSymbols[value], options, name),
      ),
    }));
    return new Ground(
      new CellNumbers(this.map.width, this.map.height),
      layers,
      this.map.data.layout?.stagger,
    );
  }

  /** A tile with a shape is solid, unless it is one-way. */
  private kindOf(
    layer: MapLayer,
    symbol: string,
    { solid, oneWay, dropThrough, shapes }: SlideOptions,
    withFlips = symbol,
  ): number {
    if (symbol === EMPTY) return OPEN;
    if (this.isAmong(solid, symbol) || this.map.flagged(layer, symbol, "solid")) return SOLID;
    if (this.isAmong(oneWay, symbol) || this.map.flagged(layer, symbol, "one-way"))
      return dropThrough ? OPEN : ONE_WAY;
    return this.shapes.facesOf(withFlips, shapes) ? SOLID : OPEN;
  }

  /** A text is a row of symbols, unless it names a tileset's tile: "cave:12" holds neither "c" nor "cave:1". */
  private isAmong(symbols: string | readonly string[] | undefined, symbol: string): boolean {
    if (!symbols?.includes(symbol)) return false;
    if (typeof symbols !== "string" || symbols === symbol) return true;
    return !symbols.includes(":") || !this.map.tile(symbols);
  }
}
