// The overlay that shows what blocks the way.
import type { Rgb, TileData } from "../../../engine/base/game-data";
import { flippedPoint } from "../../../engine/base/placed-symbol";
import type { Scene } from "../../parts/canvas/Canvas";
import { toCanvas } from "../../parts/canvas/viewport";
import { wordOf } from "../../parts/pictures/colors";
import type { MapSession } from "./map-session";
import { Overview } from "./overview";
import { type PlacedTile, placedTiles } from "./placed-tiles";

/** With fewer device pixels to a cell than this, a shape shows as its whole cell. */
const SMALLEST_SHAPE = 6;
const OPACITY = 150;

const FLAG_COLORS: [flag: string, color: Rgb][] = [
  ["solid", [255, 60, 60]],
  ["one-way", [255, 210, 40]],
];

function colorOf(tile: TileData | undefined): Rgb | undefined {
  return FLAG_COLORS.find(([flag]) => tile?.flags.includes(flag))?.[1];
}

function outlineOf({ tile, flips }: PlacedTile): Path2D {
  const path = new Path2D();
  for (const polygon of tile.shape ?? []) {
    const part = new Path2D();
    for (const { x, y } of polygon.map((point) => flippedPoint(point, tile.size, flips))) part.lineTo(x, y);
    part.closePath();
    path.addPath(part);
  }
  return path;
}

function paintShapes({ context, viewport, visible, changed = visible }: Scene, session: MapSession): void {
  const { map, tiles, tileSize } = session;
  const placed = placedTiles(map.symbols, tiles);
  const outlines: Path2D[] = [];
  const scale = viewport.zoom / tileSize;

  for (const { grid } of map.layers) {
    for (let row = changed.y; row < changed.y + changed.height; row++) {
      for (let column = changed.x; column < changed.x + changed.width; column++) {
        const value = grid.cells[row * grid.width + column];
        const found = placed[value];
        const color = found?.tile.shape && colorOf(found.tile);
        if (!found || !color) continue;

        outlines[value] ??= outlineOf(found);
        const { x, y } = toCanvas(viewport, { x: column, y: row, width: 1, height: 1 });
        context.setTransform(scale, 0, 0, scale, x, y);
        context.fillStyle = `rgb(${color.join(" ")} / ${OPACITY / 255})`;
        context.fill(outlines[value]);
      }
    }
  }
  context.resetTransform();
}

export class SolidPainter {
  private readonly cells = new Overview();

  paint(scene: Scene, session: MapSession): void {
    const { context, viewport, visible, changed } = scene;
    const { map, tiles } = session;
    const showsShapes = viewport.zoom >= SMALLEST_SHAPE;
    const words = Uint32Array.from(placedTiles(map.symbols, tiles), (placed) => {
      const color = colorOf(placed?.tile);
      return color && !(showsShapes && placed?.tile.shape) ? wordOf(color, OPACITY) : 0;
    });

    const grids = map.layers.map(({ grid }) => grid);
    this.cells.update(grids, words).draw(context, visible, toCanvas(viewport, visible), changed);
    if (showsShapes) paintShapes(scene, session);
  }
}
