// A tileset's tile has an id, such as "12", and its symbol is that after the tileset's name: "cave:12".
import type { PictureData, Properties, Terrain, TileShape } from "./game-data";

/** What a tile of a sheet has beside its pixels. */
export interface SheetTile {
  readonly flags?: readonly string[];
  readonly properties?: Properties;
  readonly shape?: TileShape;
  /** The tiles that it shows in turn, by id. Durations are in seconds. */
  readonly frames?: readonly { readonly tile: string; readonly duration: number }[];
}

export interface SheetTerrain extends Omit<SheetTile, "frames"> {
  /** Its id, which starts with a letter. */
  readonly name: string;
  readonly terrain: Exclude<Terrain, "none">;
  /** The id of the tile for each of the terrain's variants. */
  readonly tiles: readonly string[];
}

export interface TilesetSettings {
  /** A tile's side, in pixels. */
  readonly size: number;
  /**
   * How many tiles of a row are numbered. It stays when the sheet grows wider, so that no map changes,
   * and a tile to the right of them has an id such as "9,3": its column and row.
   */
  readonly columns: number;
  /** Pixels round the whole sheet, and between its tiles. */
  readonly margin: number;
  readonly spacing: number;
  /** By id, for those that have anything. */
  readonly tiles: Readonly<Record<string, SheetTile>>;
  readonly terrains: readonly SheetTerrain[];
}

export interface TilesetData extends TilesetSettings {
  readonly picture: PictureData;
}
