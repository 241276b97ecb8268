import { drawLayer } from "./blit/draw-map";
import { type DrawableLayer, type DrawableMap, pictureAt } from "./drawable-map";
import { Surface, type SurfaceFormat } from "./surface";
import { TileCell } from "./tile-cell";
import { TileLayer } from "./tile-layer";

const NO_LAYERS: readonly DrawableLayer[] = [];

/**
 * A grid of tiles that covers the screen and shows over it in every frame, with no drawing of yours. It
 * follows the surfaces and the map that it holds as they change, and redraws only the cells that did.
 * It does not scroll: for that, use `screen.drawMap`.
 */
export class TileMemory {
  /** How many cells it has across. */
  readonly columns: number;
  /** How many cells it has down. */
  readonly rows: number;
  /** @internal How many times a cell has been redrawn. */
  redraws = 0;

  /** Cells that were set, which hide the map's. Undefined is a cell that was emptied. */
  private readonly placed = new Map<number, Surface | undefined>();
  private readonly cells: TileCell[] = [];
  /** @internal */
  map: DrawableMap | undefined;
  private layer: TileLayer | undefined;

  /** @internal The sizes are in pixels. */
  constructor(
    private readonly width: number,
    private readonly height: number,
    private readonly tileSize: number,
    private readonly format: SurfaceFormat,
  ) {
    this.columns = Math.ceil(width / tileSize);
    this.rows = Math.ceil(height / tileSize);
  }

  /**
   * Puts a surface in a cell, cut to the tile size, or empties the cell. Cells off the screen are ignored.
   *
   * @example
   * game.tiles.set(2, 5, game.assets.tile("#"));
   */
  set(column: number, row: number, surface: Surface | undefined): void {
    if (surface !== undefined && !(surface instanceof Surface)) {
      throw new TypeError("A tile is a Surface, or undefined for an empty cell.");
    }
    if (this.has(column, row)) this.placed.set(this.indexOf(column, row), surface);
  }

  /** The surface in a cell: the one that was set, or else the loaded map's topmost. */
  get(column: number, row: number): Surface | undefined {
    if (!this.has(column, row)) return undefined;

    const index = this.indexOf(column, row);
    if (this.placed.has(index)) return this.placed.get(index);

    let top: Surface | undefined;
    for (const layer of this.mapLayers()) top = pictureAt(layer, Math.floor(column), Math.floor(row)) ?? top;
    return top;
  }

  /**
   * Replaces every cell with a map's visible layers, from its top left corner. A Tiled map keeps its own
   * cell size. It is drawn afresh in every frame, as is a map with a translucent layer.
   */
  load(map: DrawableMap): void {
    if (!map?.layersToDraw) throw new TypeError('load() takes a map, such as game.assets.map("level").');

    this.clear();
    this.map = map;
  }

  /** Empties every cell, and lets go of the map. */
  clear(): void {
    this.placed.clear();
    this.map = undefined;
  }

  /** @internal Brings the cells up to date and lays them on the frame. */
  drawOn(frame: Surface): void {
    if (this.map === undefined && this.placed.size === 0) return;

    this.layer ??= new TileLayer(this.width, this.height, this.tileSize, this.format);

    const mapLayers = this.mapLayers();
    const fitsCells = mapLayers.every(({ placement, opacity = 255 }) => !placement && opacity === 255);
    if (!fitsCells) this.drawAroundPlaced(frame, mapLayers);
    this.refresh(this.layer, fitsCells ? mapLayers : NO_LAYERS);

    for (let row = 0, index = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++, index++) {
        this.layer.show(frame, this.cells[index].pictures, column * this.tileSize, row * this.tileSize);
      }
    }
  }

  /** Draws a map in each run of cells that were not set. */
  private drawAroundPlaced({ pen }: Surface, mapLayers: readonly DrawableLayer[]): void {
    const size = this.tileSize;

    for (let row = 0; row < this.rows; row++) {
      for (let start = 0, end = 0; end <= this.columns; end++) {
        if (end < this.columns && !this.placed.has(this.indexOf(end, row))) continue;

        pen.clip(start * size, row * size, (end - start) * size, size);
        for (const layer of mapLayers) drawLayer(pen, layer, size, 0, 0);
        start = end + 1;
      }
    }
    pen.resetClip();
  }

  private refresh(layer: TileLayer, mapLayers: readonly DrawableLayer[]): void {
    const recolored = layer.takeColors();

    for (let row = 0, index = 0; row < this.rows; row++) {
      for (let column = 0; column < this.columns; column++, index++) {
        this.cells[index] ??= new TileCell();
        const cell = this.cells[index];

        cell.begin();
        if (this.placed.has(index)) cell.show(this.placed.get(index));
        else for (const mapLayer of mapLayers) cell.show(pictureAt(mapLayer, column, row));

        if (cell.finish() || recolored) {
          layer.redraw(cell.pictures, column * this.tileSize, row * this.tileSize);
          this.redraws++;
        }
      }
    }
  }

  private mapLayers(): readonly DrawableLayer[] {
    return this.map?.layersToDraw() ?? NO_LAYERS;
  }

  private has(column: number, row: number): boolean {
    return column >= 0 && column < this.columns && row >= 0 && row < this.rows;
  }

  private indexOf(column: number, row: number): number {
    return Math.floor(row) * this.columns + Math.floor(column);
  }
}
