import type { AssetEntry, MapData, PictureData } from "../../base/game-data";
import { Assets } from "../../console/assets/assets";
import { Surface } from "../../graphics/surface";
import { LIMITS } from "../files/limits";

/** In pixels. A Tiled map has its own cell size, and its layers' offsets add to it. */
function mapPictureSize(map: MapData, tileSize: number): { width: number; height: number } {
  const { width, height } = map.layout?.bounds ?? {
    width: map.width * tileSize,
    height: map.height * tileSize,
  };
  return { width, height };
}

/**
 * The visible layers as a game first shows them, 1:1 on a transparent ground: RGBA if the map has tiles of its
 * own, and else indexed, from the wad's `tiles`. Throws a RangeError if that is over the limit for a picture.
 */
export function mapPicture(
  map: MapData,
  tiles: AssetEntry[],
  tileSize: number,
  objects = false,
): PictureData {
  const { width, height } = mapPictureSize(map, tileSize);
  if (Math.max(width, height) > LIMITS.imageSide) {
    throw new RangeError(
      `The map is ${width}×${height} pixels, and a picture is at most ${LIMITS.imageSide} a side.`,
    );
  }

  const assets = new Assets({ time: 0, tileSize }, [...tiles, { kind: "map", name: "map", data: map }]);
  const hasImage = tiles.some(({ kind, data }) => kind === "tileset" && data.picture.format === "rgba");
  const surface = new Surface(width, height, map.tiles || hasImage ? "rgba" : "indexed");
  const { x, y } = map.layout?.bounds ?? { x: 0, y: 0 };
  surface.drawMap(assets.map("map"), -x, -y, { objects, parallax: false });
  return surface.toPicture();
}
