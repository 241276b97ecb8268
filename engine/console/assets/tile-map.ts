import type { MapData, MapObject, Properties } from "../../base/game-data";
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, joinPlaced, splitPlaced } from "../../base/placed-symbol";
import { isStaggered, staggeredCell, staggeredPoint, staggeredSize } from "../../base/staggered-grid";
import { unknownName } from "../../base/unknown-name";
import { DistanceField, type DistanceOptions } from "../../geometry/paths/distance-field";
import { FieldOfView, type SightOptions } from "../../geometry/paths/field-of-view";
import { findPath } from "../../geometry/paths/find-path";
import type { Cell, PathOptions } from "../../geometry/paths/ground";
import type { Rect } from "../../geometry/rect";
import type { MapContacts, MoveOptions, Platform } from "../../geometry/slopes/platforms";
import type { Area } from "../../graphics/draw-options";
import type { DrawableLayer, DrawableMap, DrawableObjects } from "../../graphics/drawable-map";
import type { Point } from "../../math/vec";
import type { MapObjectOf } from "./asset-names";
import { EMPTY, MapLayer } from "./map-layer";
import { MapPictures } from "./map-pictures";
import { MapWalls } from "./map-walls";
import { OwnTiles } from "./own-tiles";
import type { Tile } from "./tile";
import { copyOfObject, TypedObjects } from "./typed-objects";

/** A cell of a map. */
export interface MapCell {
  /** Cells from the map's left edge. */
  readonly column: number;
  /** Cells from the map's top edge. */
  readonly row: number;
  /** Pixels from the map's left edge to the cell's. */
  readonly x: number;
  /** Pixels from the map's top edge to the cell's. */
  readonly y: number;
}

/** How a tile lies in its cell. A quarter turn clockwise is `diagonal` and `x`. */
export interface TileFlips {
  /** Whether its left and right change places. */
  readonly x: boolean;
  /** Whether its top and bottom change places. */
  readonly y: boolean;
  /** Whether its rows become its columns, which is done before the other two. */
  readonly diagonal: boolean;
}

/**
 * Layers of symbols, and the objects placed on them. Draw it with `screen.drawMap`.
 * Columns and rows are floored, so `level.get(x / level.tileWidth, y / level.tileHeight)` reads under a point.
 * An isometric, staggered or hexagonal map needs `cellAt` for that.
 */
export class TileMap implements DrawableMap {
  private readonly tiles: Pick<ReadonlyMap<string, Tile>, "get">;
  private readonly game: { readonly tileSize: number; readonly time: number };
  private readonly own = new OwnTiles();
  /** @internal */
  readonly typing = new TypedObjects();
  /** @internal */
  data!: MapData;
  private stack: MapLayer[] = [];
  private wallsInUse: MapWalls | undefined;
  private readonly pictures: MapPictures;

  /** @internal */
  constructor(tiles: TileMap["tiles"], game: TileMap["game"]) {
    this.tiles = tiles;
    this.game = game;
    this.pictures = new MapPictures(this, this.own, tiles, game);
  }

  /** In cells. */
  get width(): number {
    return this.data.width;
  }

  /** In cells. */
  get height(): number {
    return this.data.height;
  }

  /** The side of a cell, in pixels. If cells are not square, it is their width. */
  get tileSize(): number {
    return this.tileWidth;
  }

  /** The width of a cell, in pixels. A Tiled map has its own, whatever the game's tile size. */
  get tileWidth(): number {
    return this.data.layout?.tileWidth ?? this.game.tileSize;
  }

  /** The height of a cell, in pixels. */
  get tileHeight(): number {
    return this.data.layout?.tileHeight ?? this.game.tileSize;
  }

  /** The area that it covers when it is drawn at 0, 0, in pixels. */
  get bounds(): Area {
    const { layout } = this.data;
    if (isStaggered(layout)) return { x: 0, y: 0, ...staggeredSize(layout, this.width, this.height) };

    const width = this.pointAt(this.width, 0).x;
    return { x: 0, y: 0, width, height: this.pointAt(this.width, this.height).y };
  }

  /**
   * Where its top left corner lies in the world, in pixels, as the overview of all maps lays it out. It is
   * undefined if the map has no place there. Drawing and collision take no notice of it.
   */
  get worldPosition(): { x: number; y: number } | undefined {
    return this.data.worldPosition && { ...this.data.worldPosition };
  }

  /** Whether its cells are diamonds, with columns running down to the right and rows down to the left. */
  get isometric(): boolean {
    return this.data.layout?.isometric ?? false;
  }

  /** The custom properties of a Tiled map. Other maps have none. */
  get properties(): Properties {
    return { ...this.data.properties };
  }

  /** The names of its layers, bottom first. */
  get layers(): string[] {
    return this.data.layers.map(({ name }) => name);
  }

  /** The custom properties of any layer of a Tiled map, with those of the groups that it is in. */
  layerProperties(layer: string): Properties {
    const all = [...this.data.layers, ...(this.data.objectLayers ?? [])];
    return { ...(all.find(({ name }) => name === layer) ?? this.select(layer)[0].data).properties };
  }

  /**
   * The tile that a symbol stands for: the map's own, or else the wad's. An empty cell has none.
   *
   * @example
   * const damage = level.tile(level.get(column, row))?.properties.damage;
   */
  tile(symbol: string | undefined): Tile | undefined {
    if (symbol === undefined) return undefined;
    return this.own.tile(symbol, this.game.time) ?? this.tiles.get(symbol);
  }

  /**
   * Where a place on the grid is drawn, in pixels from the map's top left corner. Whole numbers give a
   * cell's top left corner, or the top of its diamond on an isometric map. On a staggered or hexagonal map
   * they give the top left corner of the box around the cell.
   *
   * @example
   * const centre = level.pointAt(column + 0.5, row + 0.5);
   */
  pointAt(column: number, row: number): { x: number; y: number } {
    const { layout } = this.data;
    if (isStaggered(layout)) return staggeredPoint(layout, column, row);

    const across = this.isometric ? (column - row + this.height) / 2 : column;
    const down = this.isometric ? (column + row) / 2 : row;
    return { x: across * this.tileWidth, y: down * this.tileHeight };
  }

  /**
   * The place on the grid that is drawn at a point, with fractions: the reverse of `pointAt`.
   *
   * @example
   * const { column, row } = level.cellAt(input.mouse.x, input.mouse.y);
   */
  cellAt(x: number, y: number): { column: number; row: number } {
    const { layout } = this.data;
    if (isStaggered(layout)) return staggeredCell(layout, x, y);

    const across = x / this.tileWidth;
    const down = y / this.tileHeight;
    if (!this.isometric) return { column: across, row: down };

    const fromTop = across - this.height / 2;
    return { column: down + fromTop, row: down - fromTop };
  }

  /** The symbol in a cell: the named layer's, or else the topmost. An empty cell, or one outside, is ".". */
  get(column: number, row: number, layer?: string): string {
    return this.layerAt(column, row, layer).get(column, row);
  }

  /**
   * Puts a symbol in a cell, or empties it with ".". With no layer named it replaces the topmost symbol
   * there, or else goes in the bottom layer. The map's file is not changed.
   */
  set(column: number, row: number, symbol: string, layer?: string): void {
    if (typeof symbol !== "string") throw new TypeError('A cell holds a symbol, such as "#", or ".".');

    const target = this.layerAt(column, row, layer);
    const known = target.symbols.length;
    target.set(column, row, symbol.trim() || EMPTY);
    if (target.symbols.length !== known) this.forgetPictures();
  }

  /** How the tile that `get` gives is flipped or turned. */
  getFlips(column: number, row: number, layer?: string): TileFlips {
    const { flips } = splitPlaced(this.layerAt(column, row, layer).placed(column, row));
    return { x: (flips & FLIP_X) > 0, y: (flips & FLIP_Y) > 0, diagonal: (flips & FLIP_DIAGONAL) > 0 };
  }

  /**
   * Flips or turns the tile that `get` gives, with its shape. What is left out is false, as it is after `set`.
   *
   * @example
   * level.setFlips(column, row, { x: true });
   */
  setFlips(column: number, row: number, { x, y, diagonal }: Partial<TileFlips>, layer?: string): void {
    const symbol = this.get(column, row, layer);
    const flips = (x ? FLIP_X : 0) | (y ? FLIP_Y : 0) | (diagonal ? FLIP_DIAGONAL : 0);
    if (symbol !== EMPTY) this.set(column, row, joinPlaced(symbol, flips), layer);
  }

  /** Undoes every `set`, as when a level starts again. */
  reset(): void {
    this.stack = [];
    this.reload(this.data);
  }

  /**
   * Whether a tile in a cell has a flag, in the named layer or else in any.
   *
   * @example
   * if (level.hasFlag(x / level.tileSize, y / level.tileSize, "spikes")) hurt();
   */
  hasFlag(column: number, row: number, flag: string, layer?: string): boolean {
    for (const each of this.select(layer)) if (this.flagged(each, each.get(column, row), flag)) return true;
    return false;
  }

  /**
   * The cells that hold a symbol, in reading order, in the named layer or else in any.
   *
   * @example
   * const [start] = level.find("@");
   */
  find(symbol: string, layer?: string): MapCell[] {
    const layers = this.select(layer);
    const found: MapCell[] = [];

    for (let row = 0; row < this.height; row++) {
      for (let column = 0; column < this.width; column++) {
        if (!layers.some((each) => each.get(column, row) === symbol)) continue;

        const { x, y } = this.pointAt(column, row);
        found.push({ column, row, x: this.isometric ? x - this.tileWidth / 2 : x, y });
      }
    }
    return found;
  }

  /**
   * The objects of one type that were placed on the map, with the defaults of the project's object types.
   *
   * @example
   * const coins = level.objects("coin").map((object) => Rect.from(object));
   */
  objects<Type extends keyof TortugaObjects>(type: Type): MapObjectOf<Type>[];
  /** The objects of a type that the project does not declare, or all of them. */
  objects(type?: string): MapObject[];
  objects(type?: string): MapObject[] {
    return this.typedObjects.filter((object) => type === undefined || object.type === type).map(copyOfObject);
  }

  /** @internal It is another list whenever an object or a type may have changed. */
  get typedObjects(): readonly MapObject[] {
    return this.typing.of(this.data.objects);
  }

  /**
   * Moves a box by a velocity, in pixels, and slides it along the "solid" and "one-way" tiles in its way,
   * at any speed. It walks up and down slopes, and rides on `platforms`. It changes the box, and zeroes the
   * part of the velocity that was stopped. The map's top left corner is at 0, 0, and all is open outside it.
   * On an isometric map the box lies on the grid as seen from above, where a cell is `tileWidth` by `tileHeight`.
   *
   * @example
   * velocity.y += 0.25;
   * const onGround = level.moveAndSlide(box, velocity).bottom;
   */
  moveAndSlide<Obstacle extends Platform | Area = Platform>(
    box: Rect,
    velocity: Point,
    options: MoveOptions<Obstacle> = {},
  ): MapContacts<Obstacle> {
    return this.walls.moveAndSlide(box, velocity, options);
  }

  /**
   * The cheapest way from one cell to another: the cells after `from`, up to and with `to`. It is undefined
   * if there is no way. Steps go in four directions unless `diagonal` is set, or in six among hexagons.
   *
   * @example
   * const path = level.findPath(level.cellAt(x, y), { column: 10, row: 4 }) ?? [];
   */
  findPath(from: Cell, to: Cell, options: PathOptions = {}): Cell[] | undefined {
    return findPath(this.walls.ground(options), from, to, options);
  }

  /**
   * The way from every cell to a target, or to the nearest of several. One field serves any number of chasers.
   *
   * @example
   * const step = level.distanceField(level.cellAt(x, y)).next({ column, row });
   */
  distanceField(to: Cell | readonly Cell[], options: DistanceOptions = {}): DistanceField {
    return new DistanceField(this.walls.ground(options), [to].flat(), options);
  }

  /**
   * The cells that can be seen from one, within a radius in cells. Solid tiles block the view.
   *
   * @example
   * const isSeen = level.fieldOfView(level.cellAt(x, y), 6).has({ column, row });
   */
  fieldOfView(from: Cell, radius: number, options: SightOptions = {}): FieldOfView {
    this.walls.needSquareCells("fieldOfView");
    return new FieldOfView(this.walls.ground(options), from, radius, options);
  }

  /** @internal */
  get walls(): MapWalls {
    this.wallsInUse ??= new MapWalls(this);
    return this.wallsInUse;
  }

  /** @internal */
  layersToDraw(name?: string): readonly DrawableLayer[] {
    return this.pictures.layersToDraw(name);
  }

  /** @internal */
  stackToDraw(name?: string, objects = false): readonly (DrawableLayer | DrawableObjects)[] {
    return this.pictures.stackToDraw(name, objects);
  }

  /** @internal */
  reload(data: MapData): void {
    const before = this.stack;
    if (data !== this.data) this.own.reload(data.tiles ?? [], this.game.time);
    this.data = data;
    this.stack = data.layers.map((layer) => new MapLayer(layer, data.symbols));

    for (const layer of this.stack) {
      const previous = before.find((other) => other.data.name === layer.data.name);
      if (previous) layer.inherit(previous);
    }
    this.forgetPictures();
  }

  /** @internal Call it when a symbol may have a different tile. */
  forgetPictures(): void {
    this.pictures.forget();
    this.wallsInUse = undefined;
  }

  /** @internal */
  flagged(layer: MapLayer, symbol: string, flag: string): boolean {
    if (symbol !== EMPTY && layer.data.flags?.includes(flag)) return true;
    return this.tile(symbol)?.flags.includes(flag) ?? false;
  }

  /** @internal The named layer, or all of them. */
  select(name: string | undefined): readonly MapLayer[] {
    if (name === undefined) return this.stack;

    const layer = this.stack.find(({ data }) => data.name === name);
    if (!layer) throw unknownName("layer", name, this.layers);
    return [layer];
  }

  private layerAt(column: number, row: number, name: string | undefined): MapLayer {
    const layers = this.select(name);
    const bottom = Math.max(
      layers.findIndex(({ data }) => !data.image),
      0,
    );
    let level = layers.length - 1;
    while (level > bottom && layers[level].get(column, row) === EMPTY) level--;
    return layers[level];
  }
}
