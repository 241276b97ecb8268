// From Tiled's coordinates to the map's, whose corner is the corner of the box around its cells.
import type { MapLayout, PictureData } from "../../../base/game-data";
import { isStaggered, staggeredSize, stepsOf } from "../../../base/staggered-grid";
import type { Grid } from "../../../graphics/grid";
import type { Point } from "../../../math/vec";
import type { Area } from "./cells";

export type CellShape = Omit<MapLayout, "bounds">;

export function boxAround(points: readonly Point[]): Area {
  const [x, y] = (["x", "y"] as const).map((axis) =>
    points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
  );
  const width = points.reduce((most, point) => Math.max(most, point.x - x), 0);
  const height = points.reduce((most, point) => Math.max(most, point.y - y), 0);
  return { x, y, width, height };
}

export class Geometry {
  constructor(
    readonly cell: CellShape,
    /** The cells that are kept. Only an infinite map's start elsewhere than 0, 0. */
    readonly area: Area,
    /** The height in cells that the file states, from which Tiled places an isometric map. */
    private readonly statedHeight: number,
  ) {}

  /** An isometric map's objects are measured along the grid, where a cell is `tileHeight` both ways. */
  objectPoint(x: number, y: number): Point {
    const { tileWidth, tileHeight, isometric } = this.cell;
    if (!isometric) return this.screenPoint(x, y);
    return this.screenPoint((((x - y) / tileHeight + this.statedHeight) * tileWidth) / 2, (x + y) / 2);
  }

  screenPoint(left: number, top: number): Point {
    const { tileWidth, tileHeight, isometric } = this.cell;
    const { x, y, height } = this.area;
    const step = isStaggered(this.cell) ? stepsOf(this.cell) : { x: tileWidth, y: tileHeight };
    if (!isometric) return { x: left - x * step.x, y: top - y * step.y };
    return {
      x: left - ((x - y - height + this.statedHeight) * tileWidth) / 2,
      y: top - ((x + y) * tileHeight) / 2,
    };
  }

  /** As in Tiled's own pictures: the cells, wherever layers' offsets move them, and the images. */
  bounds(
    grids: readonly Grid[],
    offsets: readonly Point[],
    images: readonly (Point & { picture: PictureData })[],
  ): Area {
    const { tileWidth, isometric } = this.cell;
    const { width, height } = this.size();

    const left = isometric ? (this.frameShift(grids) * tileWidth) / 2 : 0;
    const boxes = [
      { x: left, y: 0, width, height },
      ...offsets.map(({ x, y }) => ({ x: left + x, y, width, height })),
      ...images.map(({ x, y, picture }) => ({ x, y, width: picture.width, height: picture.height })),
    ];
    return boxAround(
      boxes.flatMap((box) => [
        { x: Math.floor(box.x), y: Math.floor(box.y) },
        { x: Math.ceil(box.x + box.width), y: Math.ceil(box.y + box.height) },
      ]),
    );
  }

  private size(): { width: number; height: number } {
    const { cell, area } = this;
    if (isStaggered(cell)) return staggeredSize(cell, area.width, area.height);

    const side = (area.width + area.height) / 2;
    return {
      width: Math.max(Math.floor((cell.isometric ? side : area.width) * cell.tileWidth), 1),
      height: Math.max(Math.floor((cell.isometric ? side : area.height) * cell.tileHeight), 1),
    };
  }

  /** In half cells. Tiled frames an infinite isometric map off centre, and so do we unless that cuts tiles off. */
  private frameShift(grids: readonly Grid[]): number {
    const { y, width, height } = this.area;
    const shift = 2 * y + height - this.statedHeight;
    const isCut = (value: number, index: number): boolean => {
      const slot = (index % width) - Math.floor(index / width) + height - 1 - shift;
      return value !== 0 && (slot < 0 || slot > width + height - 2);
    };
    return shift === 0 || grids.some(({ cells }) => cells.some(isCut)) ? 0 : shift;
  }
}
