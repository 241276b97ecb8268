// The first face that a moving box meets, among a map's tiles and some boxes.

import type { MapCell } from "../../console/assets/tile-map";
import type { Area } from "../../graphics/draw-options";
import { type Point, Vec } from "../../math/vec";
import type { ObstacleHit } from "../collision/sweep";
import { type Face, isLevel, type Meeting, meet, TIE } from "./faces";

export interface Solid {
  readonly faces: readonly Face[];
  readonly isOneWay: boolean;
}

/** A map, as a box sees it. */
export interface SolidGrid {
  readonly width: number;
  readonly height: number;
  readonly tileWidth: number;
  readonly tileHeight: number;
  /** How many cells a shape may reach beyond its own. */
  readonly reach: number;
  readonly layers: readonly {
    readonly cells: ArrayLike<number>;
    solidOf(value: number): Solid | undefined;
  }[];
}

/** A solid at a place. It is a cell's, or else a platform's. */
export interface Placed extends Solid, Point {
  readonly platform?: object;
}

export interface Hit extends Meeting {
  readonly face: Face;
  readonly solid: Placed;
}

/** The part of a move, from 0 to 1, in which a box is over a map along one axis. */
function timesOver(
  start: number,
  size: number,
  speed: number,
  length: number,
  margin: number,
): [number, number] {
  const [low, high] = [-margin - size - start, length + margin - start];
  if (speed === 0) return low <= 0 && high >= 0 ? [0, 1] : [1, 0];
  return speed > 0 ? [low / speed, high / speed] : [high / speed, low / speed];
}

class Sweep {
  first: Hit | undefined;
  /** As a part of the move. */
  readonly tie: number;

  constructor(
    private readonly box: Area,
    private readonly move: Point,
  ) {
    this.tie = TIE / Math.max(Math.abs(move.x), Math.abs(move.y));
  }

  test(solid: Placed): void {
    const { box, move } = this;
    const moved = { x: box.x - solid.x, y: box.y - solid.y, width: box.width, height: box.height };

    for (const face of solid.faces) {
      const meeting = meet(moved, move, face);
      if (!meeting || (solid.isOneWay && !(isFloor(face.normal) && isFloor(meeting.normal)))) continue;
      if (this.isBefore(meeting)) this.first = { ...meeting, face, solid };
    }
  }

  /** Tests the cells that the box covers between two times. */
  testCells(grid: SolidGrid, from: number, to: number): void {
    const { box, move } = this;
    const lines = (
      start: number,
      size: number,
      speed: number,
      side: number,
      count: number,
    ): [number, number] => [
      Math.max(Math.floor((start + Math.min(speed * from, speed * to) - TIE) / side) - grid.reach, 0),
      Math.min(
        Math.floor((start + size + Math.max(speed * from, speed * to) + TIE) / side) + grid.reach,
        count - 1,
      ),
    ];
    const [left, right] = lines(box.x, box.width, move.x, grid.tileWidth, grid.width);
    const [top, bottom] = lines(box.y, box.height, move.y, grid.tileHeight, grid.height);

    for (const layer of grid.layers) {
      for (let row = top; row <= bottom; row++) {
        for (let column = left; column <= right; column++) {
          const value = layer.cells[row * grid.width + column];
          const solid = value && layer.solidOf(value);
          if (!solid) continue;

          const { faces, isOneWay } = solid;
          this.test({ faces, isOneWay, x: column * grid.tileWidth, y: row * grid.tileHeight });
        }
      }
    }
  }

  private isBefore({ time, rank }: Meeting): boolean {
    const { first, tie } = this;
    if (!first || Math.abs(time - first.time) > tie) return !first || time < first.time;
    return rank < first.rank || (rank === first.rank && time < first.time);
  }
}

export function isFloor(normal: Point): boolean {
  return normal.y < 0 && isLevel(normal);
}

export class Obstacles {
  constructor(
    private readonly grid: SolidGrid,
    private readonly boxes: readonly Placed[] = [],
  ) {}

  without(platform: object | undefined): Obstacles {
    return new Obstacles(
      this.grid,
      this.boxes.filter((box) => box.platform !== platform),
    );
  }

  /** It looks along the way a cell at a time, and only over the map, so a wild speed costs no more than crossing it. */
  firstHit(box: Area, move: Point): Hit | undefined {
    const { grid } = this;
    const { tileWidth, tileHeight, reach } = grid;
    const sweep = new Sweep(box, move);
    for (const solid of this.boxes) sweep.test(solid);

    const across = timesOver(box.x, box.width, move.x, grid.width * tileWidth, (reach + 1) * tileWidth);
    const down = timesOver(box.y, box.height, move.y, grid.height * tileHeight, (reach + 1) * tileHeight);
    const [start, end] = [Math.max(across[0], down[0], 0), Math.min(across[1], down[1], 1)];
    const stride = Math.max(tileWidth, tileHeight, box.width, box.height);
    const steps =
      start > end ? 0 : Math.ceil((Math.max(Math.abs(move.x), Math.abs(move.y)) * (end - start)) / stride);

    for (let step = 0; step < steps; step++) {
      const from = start + ((end - start) * step) / steps;
      if (sweep.first && sweep.first.time < from - sweep.tie) break;
      sweep.testCells(grid, from, from + (end - start) / steps);
    }
    return sweep.first;
  }
}

export function firstHitOn(solid: Placed, box: Area, move: Point): Hit | undefined {
  const sweep = new Sweep(box, move);
  sweep.test(solid);
  return sweep.first;
}

/** The first cell to stop a box that keeps a velocity until `duration`. */
export function firstShapeHit(
  grid: SolidGrid,
  box: Area,
  velocity: Point,
  duration: number,
): ObstacleHit<MapCell> | undefined {
  // A face that is reached at the very end of a move is not met, so this one goes a little further.
  const hit = new Obstacles(grid).firstHit(box, Vec.from(velocity).scale(duration + 1));
  const time = (hit?.time ?? 1) * (duration + 1);
  if (!hit || time > duration + 1e-9) return undefined;

  const { x, y } = hit.solid;
  const target = { column: x / grid.tileWidth, row: y / grid.tileHeight, x, y };
  return { target, time: Math.min(time, duration), normal: Vec.from(hit.normal) };
}
