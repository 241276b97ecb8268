import type { Tile } from "./tile";
import { type Tileset, tileOfSheets } from "./tileset";

/** All the wad's tiles by symbol. A single tile comes before a tileset's of the same symbol. */
export class TileFinder {
  constructor(
    private readonly singles: ReadonlyMap<string, Tile>,
    private readonly tilesets: ReadonlyMap<string, Tileset>,
  ) {}

  get(symbol: string): Tile | undefined {
    return (
      this.singles.get(symbol) ?? (this.tilesets.size > 0 ? tileOfSheets(this.tilesets, symbol) : undefined)
    );
  }
}
