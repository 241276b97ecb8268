import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Stamp } from "../../parts/drawing/paper";
import { clipBox } from "../../parts/grids/grids";
import { legendOf } from "./map-painter";
import type { MapSession } from "./map-session";
import { TilePainter } from "./tile-painter";

let painter: TilePainter | undefined;

interface StampPictureProps {
  session: MapSession;
  stamp: Stamp;
  /** The square to fit it in, in CSS pixels. Of a stamp with more cells than that, the corner shows. */
  fit: number;
}

/** Tiles as the map shows them. */
export function StampPicture({ session, stamp, fit }: StampPictureProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const cells = clipBox({ x: 0, y: 0, width: fit, height: fit }, stamp.grid);
  const room = Math.floor(fit / Math.max(cells.width, cells.height));
  const side = room >= session.tileSize ? room - (room % session.tileSize) : room;
  const [width, height] = [cells.width * side, cells.height * side];

  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;

    context.reset();
    context.imageSmoothingEnabled = false;
    painter ??= new TilePainter();
    const legend = legendOf(session, stamp.symbols ?? []);
    painter.draw(context, [stamp.grid], legend, cells, { x: 0, y: 0, width, height });
  });

  return <canvas ref={canvas} className="pixelated" width={width} height={height} />;
}
