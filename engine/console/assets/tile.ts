import { TIME_SLACK } from "../../base/clock";
import type { Properties, TileData, TileShape } from "../../base/game-data";
import type { DrawableLayer } from "../../graphics/drawable-map";
import type { Grid } from "../../graphics/grid";
import { Surface } from "../../graphics/surface";
import { flippedPicture } from "./flipped-picture";
import { terrainVariant } from "./terrain";

/**
 * A tile, which is a surface to draw like any other. An animated one follows the game's time by itself.
 * A terrain shows its piece that stands alone, and chooses among the others when it is part of a map.
 */
export class Tile extends Surface {
  /** What stands for it in maps, such as "#". */
  readonly symbol: string;

  /** The custom properties of a tile from a tileset or a Tiled map. Others have none. */
  properties: Properties = {};

  private data!: TileData;
  private frameShown = -1;
  private period = 0;
  private readonly variants: Surface[] = [this];
  /** Its picture by flips, for those that a map has shown. */
  private flipped?: Map<number, Surface>;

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
  get collisionShape(): TileShape | undefined {
    return this.data.shape;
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
    for (const [flips, surface] of this.flipped ?? [])
      surface.load(flippedPicture(frames[index].variants[0], flips));
  }

  /** @internal What it shows in the cells of a layer. A terrain is never flipped, as its edges must meet. */
  pictureIn(grid: Grid, flips = 0, bareValues?: readonly number[]): DrawableLayer["pictures"][number] {
    const { terrain } = this.data;
    if (terrain === "none") return flips === 0 ? this : this.flippedBy(flips);
    return (column, row) => this.variants[terrainVariant(terrain, grid, column, row, bareValues)];
  }

  private flippedBy(flips: number): Surface {
    this.flipped ??= new Map();
    const surface =
      this.flipped.get(flips) ??
      Surface.fromPicture(flippedPicture(this.data.frames[this.frameShown].variants[0], flips));
    this.flipped.set(flips, surface);
    return surface;
  }
}
