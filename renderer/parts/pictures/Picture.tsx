import { type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import type { Grid } from "../../../engine/graphics/grid";
import { useGame } from "../../model/game/game";
import { wordsOf } from "./colors";
import { gridImage } from "./grid-image";

interface Sizing {
  /** The square, in CSS pixels, to fit the picture in. It grows by whole multiples only. */
  fit?: number;
  /** CSS pixels to a pixel, when there is no `fit`. */
  scale?: number;
  className?: string;
}

export function Picture({ image, fit, scale = 1, className = "" }: Sizing & { image: ImageData }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => canvas.current?.getContext("2d")?.putImageData(image, 0, 0), [image]);

  const room = fit === undefined ? scale : fit / Math.max(image.width, image.height);
  const zoom = room >= 1 ? Math.floor(room) : room;
  return (
    <canvas
      ref={canvas}
      className={`${zoom >= 1 ? "pixelated" : ""} ${className}`}
      width={image.width}
      height={image.height}
      style={{ width: Math.max(1, image.width * zoom), height: Math.max(1, image.height * zoom) }}
    />
  );
}

/** Palette indices in the game's colours. */
export function GridPicture({ grid, ...sizing }: Sizing & { grid: Grid }): ReactNode {
  const colors = useGame((game) => game.colors);
  const image = useMemo(() => gridImage([grid], wordsOf(colors)), [grid, colors]);
  return <Picture image={image} {...sizing} />;
}
