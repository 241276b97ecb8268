import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Stamp } from "../../parts/drawing/paper";
import { type Box, clipBox, crop, grown, type Size } from "../../parts/grids/grids";
import { legendOf } from "./map-painter";
import type { MapSession } from "./map-session";
import { TilePainter } from "./tile-painter";

const NO_SYMBOLS: readonly string[] = [];

let painter: TilePainter | undefined;

function cornerOf(size: Size, side: number): Box {
  return clipBox({ x: 0, y: 0, width: side, height: side }, size);
}

interface StampPictureProps {
  session: MapSession;
  stamp: Stamp;
  /** The square to fit it in, in CSS pixels. Of a stamp with more cells than that, the corner shows. */
  fit: number;
}

/** Tiles as the map shows them. */
export function StampPicture({ session, stamp, fit }: StampPictureProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const cells = cornerOf(stamp.grid, fit);
  const room = Math.floor(fit / Math.max(cells.width, cells.height));
  const side = room >= session.tileSize ? room - (room % session.tileSize) : room;
  const [width, height] = [cells.width * side, cells.height * side];

  const { symbols = NO_SYMBOLS, grid } = stamp;
  const { tiles, tileSize, words, isFullColor } = legendOf(session, symbols);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;

    // An empty border keeps a terrain from joining what lies outside.
    const shown = cornerOf(grid, fit);
    const bordered = crop(grid, grown(shown, 1));
    const legend = { symbols, tiles, tileSize, words, isFullColor };
    context.reset();
    context.imageSmoothingEnabled = false;
    painter ??= new TilePainter();
    painter.draw(context, [bordered], legend, { ...shown, x: 1, y: 1 }, { x: 0, y: 0, width, height });
  }, [grid, fit, symbols, tiles, tileSize, words, isFullColor, width, height]);

  return <canvas ref={canvas} className="pixelated" width={width} height={height} />;
}
