import type { MapLayerData, MapLayout, MapTileData, PictureData, Rgb } from "../../base/game-data";
import { opacityOf } from "../../graphics/blit/draw-source";
import type { Placement } from "../../graphics/drawable-map";
import { Surface } from "../../graphics/surface";
import { Tile } from "./tile";

const NO_OFFSET = { x: 0, y: 0 };

function tinted(picture: PictureData, tint: Rgb | undefined): PictureData {
  if (!tint) return picture;

  const factors = [...tint, 255];
  return {
    ...picture,
    bytes: picture.bytes.map((value, index) => Math.round((value * factors[index % 4]) / 255)),
  };
}

/** The tiles that a map carries with it. Each is made when it is first asked for, and lives through reloads. */
export class OwnTiles {
  private data = new Map<string, MapTileData>();
  private readonly made = new Map<string, { tile: Tile; tint?: Rgb }>();
  private animated: Tile[] = [];

  reload(tiles: readonly MapTileData[], time: number): void {
    this.data = new Map(tiles.map((tile) => [tile.symbol, tile]));
    this.animated = [];
    for (const { tile, tint } of this.made.values()) this.fill(tile, time, tint);
  }

  tile(symbol: string, time: number, tint?: Rgb): Tile | undefined {
    if (!this.data.has(symbol)) return undefined;

    const key = tint ? `${symbol}\n${tint}` : symbol;
    let tile = this.made.get(key)?.tile;
    if (!tile) {
      tile = new Tile(symbol);
      this.made.set(key, { tile, tint });
      this.fill(tile, time, tint);
    }
    tile.animate(time);
    return tile;
  }

  animate(time: number): void {
    for (const tile of this.animated) tile.animate(time);
  }

  /** Tiles stand on the bottom left corners of their cells. */
  place(layout: MapLayout, layer: MapLayerData, tiles: readonly (Tile | undefined)[]): Placement {
    const reach = { left: 0, top: 0, right: 0, bottom: 0 };
    const corners = tiles.map((tile) => {
      if (!tile) return NO_OFFSET;

      const { x, y } = this.data.get(tile.symbol)?.offset ?? NO_OFFSET;
      const bottom = y + layout.tileHeight;
      reach.left = Math.min(reach.left, x);
      reach.top = Math.min(reach.top, bottom - tile.height);
      reach.right = Math.max(reach.right, x + tile.width);
      reach.bottom = Math.max(reach.bottom, bottom);
      return { x, y: bottom - tile.height };
    });

    const { offset = NO_OFFSET, opacity = 1, tint } = layer;
    const image = layer.image && {
      ...layer.image,
      surface: Surface.fromPicture(tinted(layer.image.picture, tint)),
    };
    return { layout, ...offset, opacity: opacityOf(opacity), corners, reach, image };
  }

  private fill(tile: Tile, time: number, tint: Rgb | undefined): void {
    const data = this.data.get(tile.symbol);
    if (!data) return;

    const frames = data.frames.map(({ duration, picture }) => ({
      duration,
      variants: [tinted(picture, tint)],
    }));
    tile.properties = { ...data.properties };
    tile.reload({ size: data.frames[0].picture.width, flags: data.flags, terrain: "none", frames }, time);
    if (frames.length > 1) this.animated.push(tile);
  }
}
