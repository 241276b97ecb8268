import { type Cell, type Game, Vec } from "tortuga";
import { Thing } from "./thing";

/** The middle of a cell, in pixels. */
export function middleOf({ tileSize }: Game, { column, row }: Cell) {
  return new Vec(column + 0.5, row + 0.5).scale(tileSize);
}

/** The cell that a point lies in. */
export function cellOf({ tileSize }: Game, { x, y }: { x: number; y: number }): Cell {
  return { column: Math.floor(x / tileSize), row: Math.floor(y / tileSize) };
}

/** A thing that walks from cell to cell: the hero, or a wisp. */
export class Walker extends Thing {
  /** Where it stands, or the cell that it is stepping into. */
  cell: Cell;

  constructor(game: Game, type: string, cell: Cell, light = 0) {
    const size = game.tileSize;
    const area = { x: cell.column * size, y: cell.row * size, width: size, height: size };
    super(game, { type, ...area, properties: { light } });
    this.cell = cell;
  }

  get isWalking() {
    return this.position.distanceTo(middleOf(this.game, this.cell)) > 0.01;
  }

  /** Moves some pixels nearer to its cell. */
  walk(speed: number) {
    const way = middleOf(this.game, this.cell).subtract(this.position);
    this.box.moveBy(way.length > speed ? way.normalize().scale(speed) : way);
  }
}
