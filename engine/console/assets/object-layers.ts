import type { MapData, MapLayerData, MapObjectLayerData } from "../../base/game-data";
import type { DrawableObjects, Parallax } from "../../graphics/drawable-map";
import type { Surface } from "../../graphics/surface";

/** Another program's map has a layout, and carts that draw one expect no parallax unless they ask for it. */
export function parallaxOf({ layout }: MapData, layer: Pick<MapLayerData, "parallax">): Parallax | undefined {
  return layer.parallax && { factor: layer.parallax, origin: layout?.parallaxOrigin, byDefault: !layout };
}

export function drawableObjects(
  map: MapData,
  layer: MapObjectLayerData,
  pictureOf: (symbol: string) => Surface | undefined,
): DrawableObjects {
  const objects = layer.drawn.flatMap((index) => {
    const { symbol, x, y, width, height, rotation = 0, opacity = 1 } = map.objects[index];
    const picture = symbol === undefined ? undefined : pictureOf(symbol);
    return picture ? { picture, x, y, width, height, rotation, alpha: opacity * (layer.opacity ?? 1) } : [];
  });
  return { objects, parallax: parallaxOf(map, layer) };
}
