// The tiles of a whole project. Each is made once, and shared by the levels that use it.
import type { MapTileData, PictureData, Properties } from "../../../base/game-data";
import { quoted } from "../../../problems/wording";
import type { ForeignFile } from "../foreign-format";
import type { LayerDefinition, ProjectJson, TileRect, TilesetJson } from "./ldtk-json";
import type { Patch, Pictures } from "./pictures";

/** A tile, and where it lies from the top left corner of a cell. */
export interface Piece extends Omit<Patch, "picture"> {
  tile: MapTileData;
}

export function tileOf(
  symbol: string,
  picture: PictureData,
  flags: readonly string[] = [],
  properties: Properties = {},
): MapTileData {
  return { symbol, flags, properties, offset: { x: 0, y: 0 }, frames: [{ duration: 1, picture }] };
}

/** LDtk's names have capitals and no hyphens, so "One_way" also gives the flag "one-way". */
function flagsOf(names: readonly (string | null | undefined)[]): string[] {
  const plain = (name: string): string =>
    name
      .replace(/([a-z])([A-Z])/g, "$1-$2")
      .replaceAll("_", "-")
      .toLowerCase();
  return [...new Set(names.flatMap((name) => (name ? [name, plain(name)] : [])))];
}

/** Undefined for an area that is not exactly one tile. */
function idOf(
  { pxWid, tileGridSize, spacing, padding }: TilesetJson,
  { x, y, w, h }: TileRect,
): number | undefined {
  const step = tileGridSize + spacing;
  const [column, row] = [(x - padding) / step, (y - padding) / step];
  const isTile = w === tileGridSize && h === w && Number.isInteger(column) && Number.isInteger(row);
  return isTile ? row * Math.ceil((pxWid - 2 * padding) / step) + column : undefined;
}

function pieceName({ tile, x, y, alpha }: Piece): string {
  return tile.symbol + (x || y ? `@${x},${y}` : "") + (alpha < 1 ? `*${alpha}` : "");
}

export class ProjectTiles {
  private readonly made = new Map<string, MapTileData | undefined>();

  constructor(
    private readonly file: ForeignFile,
    private readonly definitions: ProjectJson["defs"],
    private readonly pictures: Pictures,
  ) {}

  tileset(uid: number | null | undefined): TilesetJson | undefined {
    return this.definitions.tilesets.find((tileset) => tileset.uid === uid);
  }

  /** An area of a tileset. Undefined, with a warning, if there is no picture for it. */
  cut(rect: TileRect, flips = ""): MapTileData | undefined {
    const { tilesetUid, x, y, w, h } = rect;
    return this.once(`cut ${[tilesetUid, x, y, w, h, flips]}`, () => {
      const tileset = this.tileset(tilesetUid);
      const sheet = this.sheetOf(tileset);
      if (!tileset || !sheet) return undefined;

      const area = { x, y, width: w, height: h };
      const isInside = x >= 0 && y >= 0 && x + w <= sheet.width && y + h <= sheet.height;
      const picture = isInside
        ? this.pictures.cut(sheet, area, flips)
        : this.overEdge(tileset, sheet, rect, flips);

      const id = idOf(tileset, rect);
      const tags = tileset.enumTags.filter(({ tileIds }) => id !== undefined && tileIds.includes(id));
      const data = tileset.customData.find(({ tileId }) => tileId === id)?.data;
      const symbol = `${tileset.identifier}:${id ?? [x, y, w, h]}${flips && `:${flips}`}`;
      const flags = flagsOf(tags.map(({ enumValueId }) => enumValueId));
      return tileOf(symbol, picture, flags, data === undefined ? {} : { data });
    });
  }

  /** The one tile that shows all that lies in a cell. It has the flags and the data of them all. */
  stack(pieces: readonly Piece[], cell: number): MapTileData {
    const symbol = pieces.map(pieceName).join("+");
    const [{ tile: first }] = pieces;
    const isAlone = symbol === first.symbol;
    if (isAlone && first.frames[0].picture.width === cell) return first;

    return this.once(`stack ${cell} ${symbol}`, () =>
      tileOf(
        isAlone ? `${symbol}@0,0` : symbol,
        this.pictures.combine(
          cell,
          cell,
          pieces.map((piece) => ({ ...piece, picture: piece.tile.frames[0].picture })),
        ),
        [...new Set(pieces.flatMap(({ tile }) => tile.flags))],
        Object.fromEntries(pieces.flatMap(({ tile }) => Object.entries(tile.properties))),
      ),
    );
  }

  /** An IntGrid's value, which goes by its name or else its number. A later layer's is "Layer:name" if that is taken. */
  value(layer: LayerDefinition, value: number, cell: number): MapTileData {
    return this.once(`value ${[layer.uid, value, cell]}`, () => {
      const known = layer.intGridValues.find((other) => other.value === value);
      const group = layer.intGridValuesGroups.find(({ uid }) => uid === known?.groupUid);
      const name = known?.identifier || String(value);
      const owner = this.definitions.layers.find(({ intGridValues }) =>
        intGridValues.some((other) => (other.identifier || String(other.value)) === name),
      );
      return tileOf(
        owner === layer ? name : `${layer.identifier}:${name}`,
        this.pictures.square(cell, known?.color ?? "#000000"),
        flagsOf([known?.identifier, group?.identifier]),
        { value },
      );
    });
  }

  once<Tile extends MapTileData | undefined>(key: string, make: () => Tile): Tile {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key) as Tile;
  }

  private sheetOf(tileset: TilesetJson | undefined): PictureData | undefined {
    if (!tileset?.relPath) {
      this.file.warn(
        tileset
          ? `the tileset ${quoted(tileset.identifier)} has no picture in the project, as LDtk's own icons have none, so its tiles are left out`
          : "it uses a tileset that has been deleted, so those tiles are left out",
      );
      return undefined;
    }

    const sheet = this.pictures.read(tileset.relPath);
    if (sheet.width !== tileset.pxWid || sheet.height !== tileset.pxHei) {
      this.file.warn(
        `${quoted(tileset.relPath)} is ${sheet.width}×${sheet.height}, and was ${tileset.pxWid}×${tileset.pxHei} when the project was saved. Tiles keep their places in it. Save the project again in LDtk`,
      );
    }
    return sheet;
  }

  /** A sheet's last column and row may be narrower than a tile. */
  private overEdge(
    tileset: TilesetJson,
    sheet: PictureData,
    { x, y, w, h }: TileRect,
    flips: string,
  ): PictureData {
    if (x >= sheet.width || y >= sheet.height)
      this.file.warn(
        `it uses tiles that lie outside the picture of ${quoted(tileset.identifier)}, so they are clear`,
      );

    const whole = this.pictures.combine(w, h, [{ picture: sheet, x: -x, y: -y, alpha: 1 }]);
    return this.pictures.cut(whole, { x: 0, y: 0, width: w, height: h }, flips);
  }
}
