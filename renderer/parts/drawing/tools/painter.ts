import type { Grid } from "../../../../engine/graphics/grid";
import { type Box, cellAt, clipBox, contains, copyGrid, type Point, wrap } from "../../grids/grids";
import { anchored, type Drawing, isSelected } from "../selection";
import { brushOffsets, type Region } from "../shapes";
import type { ToolSettings } from "./tool";

/** What to put in a cell; undefined leaves it. */
export type Ink = (x: number, y: number) => number | undefined;

export function isStamp(brush: Grid): boolean {
  return brush.cells.length > 1;
}

/** From 0 up to 1, and always the same for one seed and cell. */
function chanceAt(seed: number, x: number, y: number): number {
  let bits = seed ^ Math.imul(x, 0x9e3779b1) ^ Math.imul(y, 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** The brush, scattered or else repeated from `origin`. A stamp's empty cells leave what is there. */
export function brushInk({ brush, scatter }: ToolSettings, origin: Point): Ink {
  const choices = scatter ? brush.cells.filter(Boolean) : [];
  if (scatter && choices.length > 0) {
    return (x, y) => {
      const chance = chanceAt(scatter.seed, x, y) / scatter.share;
      return chance < 1 ? choices[Math.floor(chance * choices.length)] : undefined;
    };
  }
  if (!isStamp(brush)) return () => brush.cells[0];
  return (x, y) =>
    cellAt(brush, wrap(x - origin.x, brush.width), wrap(y - origin.y, brush.height)) || undefined;
}

/** Puts ink on a copy of a drawing, within its selection, mirrored and wrapped as the settings say. */
export class Painter {
  private readonly grid: Grid;

  constructor(
    private readonly start: Drawing,
    private readonly settings: ToolSettings,
    private readonly ink: Ink,
  ) {
    this.grid = settings.spares?.copyOf(start.grid) ?? copyGrid(start.grid);
  }

  get drawing(): Drawing {
    return { grid: this.grid, selection: anchored(this.start.selection) };
  }

  plot(x: number, y: number): void {
    const value = this.ink(x, y);
    if (value === undefined) return;

    const { mirrorX, mirrorY } = this.settings;
    const [oppositeX, oppositeY] = [this.grid.width - 1 - x, this.grid.height - 1 - y];
    this.put(x, y, value);
    if (mirrorX) this.put(oppositeX, y, value);
    if (mirrorY) this.put(x, oppositeY, value);
    if (mirrorX && mirrorY) this.put(oppositeX, oppositeY, value);
  }

  /** Paints the cells of a box that are in the region. */
  fill(box: Box, region: Region = () => true): this {
    const { x: left, y: top, width, height } = this.settings.wraps ? box : clipBox(box, this.grid);
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) if (region(x, y)) this.plot(x, y);
    }
    return this;
  }

  /** Draws the brush along a path with no gaps. After the first dab, each step paints only its leading edge. */
  trace(path: readonly Point[]): this {
    const offsets = brushOffsets(this.settings.size);
    const covered = new Set(offsets.map(({ x, y }) => `${x},${y}`));
    const edges = new Map<string, Point[]>();

    function edgeFor(across: number, down: number): Point[] {
      const step = `${across},${down}`;
      const edge = edges.get(step) ?? offsets.filter(({ x, y }) => !covered.has(`${x + across},${y + down}`));
      edges.set(step, edge);
      return edge;
    }

    path.forEach((point, index) => {
      const fresh = index === 0 ? offsets : edgeFor(point.x - path[index - 1].x, point.y - path[index - 1].y);
      for (const { x, y } of fresh) this.plot(point.x + x, point.y + y);
    });
    return this;
  }

  private put(column: number, row: number, value: number): void {
    const { grid, settings } = this;
    const { selection } = this.start;
    const x = settings.wraps ? wrap(column, grid.width) : column;
    const y = settings.wraps ? wrap(row, grid.height) : row;
    if (contains(grid, x, y) && (!selection || isSelected(selection, x, y)))
      grid.cells[y * grid.width + x] = value;
  }
}
