import { type ReactNode, useEffect, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import type { MapData } from "../../../engine/base/game-data";
import { mapPicture } from "../../../engine/formats/map/map-picture";
import { useGame } from "../../model/game/game";
import type { Size } from "../grids/grids";
import { assetImage } from "../pictures/asset-image";
import { dataImage } from "../pictures/data-image";
import { useTileSet } from "../pictures/tile-set";

/** A map with more pixels than this shows as a dot for each cell. */
const MOST_PIXELS_DRAWN = 4_000_000;
const LONGEST_SIDE_DRAWN = 8000;
const LONGEST_SIDE_KEPT = 1024;

/** What a map covers in the world, in pixels. */
export function sizeOfMap({ layout, width, height }: MapData, tileSize: number): Size {
  if (!layout) return { width: width * tileSize, height: height * tileSize };

  const { bounds } = layout;
  return { width: bounds.x + bounds.width, height: bounds.y + bounds.height };
}

/** A map as the game draws it, filling its parent. Each is drawn in a task of its own, so many do not hold up the page. */
export function MapThumbnail({ map }: { map: MapData }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const colors = useGame((game) => game.colors);
  const tileSize = useGame((game) => game.settings.tileSize);
  const entries = useGame(useShallow(({ assets }) => assets.filter(({ kind }) => kind.startsWith("tile"))));
  const tiles = useTileSet();

  // A map that has only moved keeps its layers, and its picture.
  useEffect(() => {
    const timer = setTimeout(() => {
      const context = canvas.current?.getContext("2d");
      if (!context) return;

      const size = sizeOfMap(map, tileSize);
      const bounds = map.layout?.bounds ?? { x: 0, y: 0, ...size };
      const longest = Math.max(bounds.width, bounds.height);
      const image =
        bounds.width * bounds.height <= MOST_PIXELS_DRAWN && longest <= LONGEST_SIDE_DRAWN
          ? dataImage(mapPicture(map, entries, tileSize, true), colors)
          : assetImage({ ...map, kind: "map" }, tiles, colors);
      const whole = new OffscreenCanvas(image.width, image.height);
      whole.getContext("2d")?.putImageData(image, 0, 0);

      const scale = Math.min(1, LONGEST_SIDE_KEPT / longest);
      context.canvas.width = Math.max(1, size.width * scale);
      context.canvas.height = Math.max(1, size.height * scale);
      context.scale(scale, scale);
      context.drawImage(whole, bounds.x, bounds.y, bounds.width, bounds.height);
    });
    return () => clearTimeout(timer);
  }, [map.layers, entries, tiles, colors, tileSize]);

  return <canvas ref={canvas} />;
}
