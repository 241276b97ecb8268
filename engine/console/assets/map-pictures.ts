import type { MapObjectLayerData } from "../../base/game-data";
import { splitPlaced } from "../../base/placed-symbol";
import { opacityOf } from "../../graphics/blit/draw-source";
import type { DrawableLayer, DrawableObjects } from "../../graphics/drawable-map";
import { drawableObjects, parallaxOf } from "./object-layers";
import type { OwnTiles } from "./own-tiles";
import type { Tile } from "./tile";
import type { TileMap } from "./tile-map";

/** A map's layers as they are drawn, kept from one tick to the next. */
export class MapPictures {
  private readonly drawables = new Map<string | undefined, DrawableLayer[]>();
  private readonly objectDrawables = new Map<MapObjectLayerData, DrawableObjects>();

  constructor(
    private readonly map: TileMap,
    private readonly own: OwnTiles,
    private readonly tiles: Pick<ReadonlyMap<string, Tile>, "get">,
    private readonly game: { readonly time: number },
  ) {}

  forget(): void {
    this.drawables.clear();
    this.objectDrawables.clear();
  }

  layersToDraw(name?: string): readonly DrawableLayer[] {
    const { layout } = this.map.data;
    if (layout) this.own.animate(this.game.time);

    let drawables = this.drawables.get(name);
    if (drawables) return drawables;

    drawables = this.map
      .select(name)
      .filter(({ data }) => data.visible || name !== undefined)
      .map((layer) => {
        const { data, grid, symbols, bareSymbols } = layer;
        const tiles = bareSymbols.map((symbol, value) =>
          value ? (this.own.tile(symbol, this.game.time, data.tint) ?? this.tiles.get(symbol)) : undefined,
        );
        const bareValues = layer.bareValues();
        const pictures = tiles.map((tile, value) =>
          tile?.pictureIn(grid, splitPlaced(symbols[value]).flips, bareValues),
        );
        return {
          grid,
          pictures,
          opacity: opacityOf(data.opacity ?? 1),
          parallax: parallaxOf(this.map.data, data),
          placement: layout && this.own.place(layout, data, tiles),
        };
      });
    this.drawables.set(name, drawables);
    return drawables;
  }

  stackToDraw(name?: string, objects = false): readonly (DrawableLayer | DrawableObjects)[] {
    const { layers, objectLayers } = this.map.data;
    if (!objectLayers) return this.layersToDraw(name);

    const isShown = (layer: { name: string; visible: boolean }): boolean =>
      name === undefined ? layer.visible : layer.name === name;
    const shown = objectLayers.filter(isShown);
    const namesOnlyObjects = name !== undefined && !layers.some(isShown);
    if (shown.length === 0 || !(objects || namesOnlyObjects)) return this.layersToDraw(name);

    this.own.animate(this.game.time);
    const objectsOver = (count: number): DrawableObjects[] =>
      shown.filter(({ over }) => over === count).map((layer) => this.objectsToDraw(layer));
    return [
      ...objectsOver(0),
      ...layers.flatMap((layer, index) => [
        ...(isShown(layer) ? this.layersToDraw(layer.name) : []),
        ...objectsOver(index + 1),
      ]),
    ];
  }

  private objectsToDraw(layer: MapObjectLayerData): DrawableObjects {
    const drawable =
      this.objectDrawables.get(layer) ??
      drawableObjects(this.map.data, layer, (symbol) => this.own.tile(symbol, this.game.time, layer.tint));
    this.objectDrawables.set(layer, drawable);
    return drawable;
  }
}
