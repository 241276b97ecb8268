import { visiblePart } from "../graphics/paint/each-pixel";
import type { Surface } from "../graphics/surface";
import { type Point, Vec } from "../math/vec";
import { type Block, type BlockFace, type Box, type Extent, extentOf, isSolid } from "./block";
import { depthOrder, piecesInOrder } from "./depth-order";
import { drawBlock } from "./draw-block";
import { positive } from "./positive";

/** The size of an isometric grid's cells, in pixels. */
export interface IsometricOptions {
  /** The width of a floor tile's diamond: 32 unless you say. */
  tileWidth?: number;
  /** The height of a floor tile's diamond: half its width unless you say. */
  tileHeight?: number;
  /** How far one step of `z` goes up the screen: the tile's height unless you say. */
  blockHeight?: number;
}

const FACE_OF_AXIS: BlockFace[] = ["right", "left", "top"];

/**
 * An isometric grid on the screen: `x` runs down to the right, `y` down to the left, and `z` up.
 *
 * @example
 * const view = new IsometricView({ x: 160, y: 60 });
 * view.draw(screen, [
 *   { x: 0, y: 0, z: 0, width: 4, depth: 4, color: 11 },
 *   { x: 1, y: 1, z: 1, height: 2, color: 8 },
 * ]);
 */
export class IsometricView {
  /** Where the grid's 0, 0, 0 is on the screen. You may move it. */
  origin: Vec;
  /** The width of a floor tile's diamond, in pixels. */
  readonly tileWidth: number;
  /** The height of a floor tile's diamond, in pixels. */
  readonly tileHeight: number;
  /** How far one step of `z` goes up the screen, in pixels. */
  readonly blockHeight: number;

  /** @param origin Where the grid's 0, 0, 0 is on the screen. */
  constructor(origin: Point, options: IsometricOptions = {}) {
    this.origin = Vec.from(origin);
    this.tileWidth = positive("tileWidth", options.tileWidth ?? 32);
    this.tileHeight = positive("tileHeight", options.tileHeight ?? this.tileWidth / 2);
    this.blockHeight = positive("blockHeight", options.blockHeight ?? this.tileHeight);
  }

  /** Where a place on the grid is on the screen. */
  toScreen(x: number, y: number, z = 0): Vec {
    return new Vec(
      this.origin.x + ((x - y) * this.tileWidth) / 2,
      this.origin.y + ((x + y) * this.tileHeight) / 2 - z * this.blockHeight,
    );
  }

  /** The place on the grid, at height `z`, that is under a point of the screen. Floor it to get the cell. */
  toGrid(point: Point, z = 0): Vec {
    const across = (point.x - this.origin.x) / this.tileWidth;
    const down = (point.y - this.origin.y + z * this.blockHeight) / this.tileHeight;
    return new Vec(down + across, down - across);
  }

  /** A new list of the boxes from back to front, for drawing sprites of your own in that order. */
  sort<Item extends Box>(boxes: readonly Item[]): Item[] {
    const extents = boxes.map(extentOf);
    const { order } = depthOrder(extents.filter(isSolid), this.rise);
    return [...extents.filter((extent) => !isSolid(extent)), ...order].map(({ item }) => item);
  }

  /** Draws blocks given in any order, each hiding what is behind it. They may touch, but should not intersect. */
  draw(surface: Surface, blocks: readonly Block[]): void {
    const { x, y, width, height } = visiblePart(surface);
    const inView = ({ low, high }: Extent<Block>) =>
      this.toScreen(high[0], low[1]).x >= x - 1 &&
      this.toScreen(low[0], high[1]).x <= x + width &&
      this.toScreen(high[0], high[1], low[2]).y >= y - 1 &&
      this.toScreen(low[0], low[1], high[2]).y <= y + height;

    const toScreen = this.toScreen.bind(this);
    const extents = blocks.map(extentOf).filter(isSolid).filter(inView);
    for (const piece of piecesInOrder(extents, this.rise)) drawBlock(surface, piece, toScreen);
  }

  /** The frontmost box under a point of the screen, such as the mouse, and which face of it; or `undefined`. */
  pick<Item extends Box>(boxes: readonly Item[], point: Point): { block: Item; face: BlockFace } | undefined {
    // The line of sight passes this place on the ground, and gains `rise` in x and y for each 1 in z.
    const ground = this.toGrid(point);
    const heightsAt = ([x, y, z]: number[]) => [(x - ground.x) / this.rise, (y - ground.y) / this.rise, z];
    let found: { block: Item; face: BlockFace } | undefined;
    let nearest = -Infinity;

    for (const { item, low, high } of boxes.map(extentOf).filter(isSolid)) {
      const exits = heightsAt(high);
      const exit = Math.min(...exits);
      if (!(exit >= Math.max(...heightsAt(low), nearest))) continue;

      nearest = exit;
      found = { block: item, face: FACE_OF_AXIS[exits.lastIndexOf(exit)] };
    }
    return found;
  }

  private get rise(): number {
    return this.blockHeight / this.tileHeight;
  }
}
