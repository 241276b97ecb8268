import type { TilesetData } from "../../base/tileset-data";
import { extentOf, idAt, settingsOfId, splitSheetSymbol, tileOfId } from "./sheet-tiles";
import { Tile } from "./tile";

/** A sheet of tiles. Each has a symbol such as "cave:12", which maps and `assets.tile` take like any other. */
export class Tileset {
  private readonly name: string;
  private readonly game: { readonly time: number };
  private data!: TilesetData;
  /** By id. A tile is made when it is first asked for, and lives through reloads. */
  private readonly made = new Map<string, Tile>();
  /** The ids of those that an edit has taken away since. */
  private readonly lost = new Set<string>();
  private animated: Tile[] = [];

  /** @internal */
  constructor(name: string, game: Tileset["game"]) {
    this.name = name;
    this.game = game;
  }

  /** How many tiles its sheet has across. */
  get columns(): number {
    return extentOf(this.data).columns;
  }

  /** How many tiles its sheet has down. */
  get rows(): number {
    return extentOf(this.data).rows;
  }

  /**
   * The tile at a place on the sheet, counted in tiles from 0. Outside the sheet there is none.
   *
   * @example
   * const torch = game.assets.tileset("cave").tileAt(4, 1);
   */
  tileAt(column: number, row: number): Tile | undefined {
    if (column < 0 || row < 0) return undefined;
    return this.tile(idAt(this.data, Math.floor(column), Math.floor(row)));
  }

  /** @internal */
  tile(id: string): Tile | undefined {
    const known = this.made.get(id);
    if (known) return this.lost.has(id) ? undefined : known;
    if (!settingsOfId(this.data, id)) return undefined;

    const tile = new Tile(`${this.name}:${id}`);
    this.made.set(id, tile);
    this.fill(tile, id);
    return tile;
  }

  /** @internal */
  reload(data: TilesetData): void {
    this.data = data;
    this.animated = [];
    this.lost.clear();
    for (const [id, tile] of this.made) this.fill(tile, id);
  }

  /** @internal */
  animate(time: number): void {
    for (const tile of this.animated) tile.animate(time);
  }

  private fill(tile: Tile, id: string): void {
    const data = tileOfId(this.data, id);
    if (!data) {
      this.lost.add(id);
      return;
    }

    tile.properties = { ...settingsOfId(this.data, id)?.properties };
    tile.reload(data, this.game.time);
    if (data.frames.length > 1) this.animated.push(tile);
  }
}

/** @internal The tile that a symbol such as "cave:12" stands for. */
export function tileOfSheets(tilesets: ReadonlyMap<string, Tileset>, symbol: string): Tile | undefined {
  const parts = splitSheetSymbol(symbol);
  return parts && tilesets.get(parts.name)?.tile(parts.id);
}
