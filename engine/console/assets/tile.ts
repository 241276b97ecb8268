import { TIME_SLACK } from "../../base/clock";
import type { Properties, TileData } from "../../base/game-data";
import type { DrawableLayer } from "../../graphics/drawable-map";
import type { Grid } from "../../graphics/grid";
import { Surface } from "../../graphics/surface";
import { terrainVariant } from "./terrain";

/**
 * A tile, which is a surface to draw like any other. An animated one follows the game's time by itself.
 * A terrain shows its piece that stands alone, and chooses among the others when it is part of a map.
 */
export class Tile extends Surface {
  /** What stands for it in maps, such as "#". */
  readonly symbol: string;

  /** The custom properties of a tile from a Tiled map. Others have none. */
  properties: Properties = {};

  private data!: TileData;
  private frameShown = -1;
  private period = 0;
  private readonly variants: Surface[] = [this];

  /** @internal */
  constructor(symbol: string) {
    super(1, 1);
    this.symbol = symbol;
  }

  /** The words that its file gives it: "solid", "one-way", or your own. */
  get flags(): readonly string[] {
    return this.data.flags;
  }

  /** @internal */
  reload(data: TileData, time: number): void {
    this.data = data;
    this.period = data.frames.reduce((sum, { duration }) => sum + duration, 0);
    this.frameShown = -1;
    this.animate(time);
  }

  /** @internal */
  animate(time: number): void {
    const { frames } = this.data;
    let index = 0;
    let left = (time + TIME_SLACK) % this.period;
    while (index < frames.length - 1 && left >= frames[index].duration) left -= frames[index++].duration;
    if (index === this.frameShown) return;

    this.frameShown = index;
    frames[index].variants.forEach((picture, variant) => {
      this.variants[variant] ??= new Surface(1, 1);
      this.variants[variant].load(picture);
    });
  }

  /** @internal What it shows in the cells of a layer. */
  pictureIn(grid: Grid): DrawableLayer["pictures"][number] {
    const { terrain } = this.data;
    if (terrain === "none") return this;
    return (column, row) => this.variants[terrainVariant(terrain, grid, column, row)];
  }
}
