import type { Area } from "../../graphics/draw-options";
import type { Point } from "../../math/vec";

/** Which sides of a box ran into a tile. A box that stands on the ground has `bottom`. */
export interface Contacts {
  /** It ran into a wall while moving left. */
  left: boolean;
  /** It ran into a wall while moving right. */
  right: boolean;
  /** It ran into a ceiling. */
  top: boolean;
  /** It landed on a floor, or is being pulled against one. */
  bottom: boolean;
}

/** What a box or a ray runs into on a map, beside the tiles flagged "solid" and "one-way". */
export interface SlideOptions {
  /** More symbols that are solid, such as "#$". They need no flag, nor even a tile. */
  solid?: string | readonly string[];
  /** More symbols that can be stood on, and jumped through from below. */
  oneWay?: string | readonly string[];
  /** Lets the box fall through one-way tiles. */
  dropThrough?: boolean;
  /** The only layer that counts. Otherwise all do, hidden ones too. */
  layer?: string;
  /** Lets the collision shapes of a Tiled map's tiles count. Those of the game's own tiles always do. */
  shapes?: boolean;
}

/** @internal */
export function checkMove(box: Area, { x, y }: Point): void {
  if (!Number.isFinite(box.x + box.y + box.width + box.height + x + y)) {
    throw new RangeError("A box and its velocity must be finite.");
  }
}

/** @internal Whether a cell stops what enters it. */
export type Blocker = (column: number, row: number, fromAbove: boolean) => boolean;

/** In cells. An edge this close to a cell's border lies on it, however its sums were rounded. */
const SLACK = 1e-9;

/** A box's movement along one axis, as the lines of cells that its leading edge enters. */
class Travel {
  /** The next column or row to be entered. */
  line: number;
  stopped = false;

  constructor(
    private start: number,
    private readonly size: number,
    private speed: number,
    private readonly tileSize: number,
    private readonly lines: number,
  ) {
    // Lines outside the map are passed over, so a wild speed costs no more than crossing it.
    this.line =
      speed > 0
        ? Math.max(Math.ceil((start + size) / tileSize - SLACK), 0)
        : Math.min(Math.floor(start / tileSize + SLACK), lines) - 1;
  }

  /** When it enters the next line, as a part of the whole move. */
  get arrival(): number {
    const entersMap = this.speed !== 0 && this.line >= 0 && this.line < this.lines;
    return entersMap ? Math.max((this.touching - this.start) / this.speed, 0) : 1;
  }

  /** Where the box starts, after a part of the whole move. */
  at(time: number): number {
    return this.start + this.speed * time;
  }

  /** Whether any line that the box covers at that time passes the test. */
  covers(time: number, test: (line: number) => boolean): boolean {
    const position = this.at(time);
    let first = Math.floor(position / this.tileSize + SLACK);
    let last = Math.ceil((position + this.size) / this.tileSize - SLACK) - 1;

    // The leading edge is counted, not measured, so a box cannot slip through a corner that it meets exactly.
    if (this.speed > 0) last = this.line - 1;
    else if (this.speed < 0) first = this.line + 1;
    else last = Math.max(first, last);

    // Nor can a box of no size, such as a ray's tip: about to cross a border, it is in the line that it came by.
    if (first > last && time && this.arrival < 1) first = last = this.line - Math.sign(this.speed);

    for (let line = Math.max(first, 0); line <= last && line < this.lines; line++) {
      if (test(line)) return true;
    }
    return false;
  }

  /** Enters the next line, or stops against it. */
  advance(blocked: boolean): void {
    if (blocked) {
      this.start = this.touching;
      this.speed = 0;
      this.stopped = true;
    } else {
      this.line += Math.sign(this.speed);
    }
  }

  private get touching(): number {
    return this.speed > 0 ? this.line * this.tileSize - this.size : (this.line + 1) * this.tileSize;
  }
}

/**
 * @internal Follows the box's path from one cell border to the next. Only the cells that it enters can
 * stop it, so the seams of a floor do not, and a box that starts inside a wall can leave.
 */
export function slide(
  map: { width: number; height: number; tileWidth: number; tileHeight: number },
  box: { x: number; y: number; width: number; height: number },
  velocity: { x: number; y: number },
  blocks: Blocker,
): Contacts {
  const { x, y } = velocity;
  const across = new Travel(box.x, box.width, x, map.tileWidth, map.width);
  const down = new Travel(box.y, box.height, y, map.tileHeight, map.height);
  const isWall = (row: number) => blocks(across.line, row, false);
  const isFloorOrCeiling = (column: number) => blocks(column, down.line, y > 0);

  while (Math.min(across.arrival, down.arrival) < 1) {
    if (across.arrival <= down.arrival) across.advance(down.covers(across.arrival, isWall));
    else down.advance(across.covers(down.arrival, isFloorOrCeiling));
  }

  box.x = across.at(1);
  box.y = down.at(1);
  if (across.stopped) velocity.x = 0;
  if (down.stopped) velocity.y = 0;

  return {
    left: across.stopped && x < 0,
    right: across.stopped && x > 0,
    top: down.stopped && y < 0,
    bottom: down.stopped && y > 0,
  };
}
