// The copy that the import dialog offers, fitted to the game that it goes into.
import { whyTooLarge } from "../../../engine/formats/assets/capacity";
import type { TileDocument } from "../../../engine/formats/document/documents";
import type { ForeignContent } from "../../../engine/formats/foreign/foreign-format";
import {
  type ImportOptions,
  type ImportPlan,
  planImport,
} from "../../../engine/formats/importing/import-plan";
import { planMapCopy } from "../../../engine/formats/importing/map-copy";
import { scaledShape } from "../../../engine/formats/tile/tile-shape";
import { TILESET_LIMITS, type TilesetDocument } from "../../../engine/formats/tileset/documents";
import { useGame } from "../../model/game/game";
import { mapCels } from "../../parts/drawing/resizing";
import { stretch } from "../../parts/grids/grids";

export type Content = Extract<ForeignContent, { holds: "pictures" | "map" }>;

/** For tiles that are not of the game's size: `scale` fits them to the game, `adopt` fits the game to them, and `leave` changes neither. */
export type TileSizeChoice = "scale" | "adopt" | "leave";

export function tileSizeOf({ tiles, tilesets }: ImportPlan): number | undefined {
  return [...tiles.values(), ...tilesets.values()].at(0)?.size;
}

function scaledTileset(tileset: TilesetDocument, size: number): TilesetDocument {
  const { pixels, size: own } = tileset;
  if (!pixels)
    throw new RangeError(
      "A file that is used in place cannot be scaled. Keep its tiles' size, or make a tileset that is a copy.",
    );

  const [width, height] = [(pixels.width / own) * size, (pixels.height / own) * size];
  if (Math.max(width, height) > TILESET_LIMITS.side)
    throw new RangeError(
      `A tileset is at most ${TILESET_LIMITS.side} pixels a side, so this cannot be scaled up.`,
    );

  const tiles = Object.entries(tileset.tiles).map(([id, tile]) => [
    id,
    tile.shape ? { ...tile, shape: scaledShape(tile.shape, own, size) } : tile,
  ]);
  return { ...tileset, size, tiles: Object.fromEntries(tiles), pixels: stretch(pixels, { width, height }) };
}

/** The plan with tiles of another size. A map's objects stay on the cells that they stood on. */
function withTileSize(plan: ImportPlan, size: number): ImportPlan {
  const own = tileSizeOf(plan) ?? size;
  if (own === size) return plan;

  const scaled = (pixels: number): number => (pixels * size) / own;
  const scaledTile = (tile: TileDocument): TileDocument => ({
    ...tile,
    size,
    frames: mapCels(tile.frames, (cel) => stretch(cel, { width: size, height: size })),
  });

  const { main } = plan;
  return {
    ...plan,
    tiles: new Map(Array.from(plan.tiles, ([symbol, tile]) => [symbol, scaledTile(tile)])),
    tilesets: new Map(Array.from(plan.tilesets, ([name, tileset]) => [name, scaledTileset(tileset, size)])),
    main:
      main?.kind === "map"
        ? {
            ...main,
            objects: main.objects.map((object) => ({
              ...object,
              x: scaled(object.x),
              y: scaled(object.y),
              width: scaled(object.width),
              height: scaled(object.height),
            })),
          }
        : main,
    losses: size < own ? [...plan.losses, "the detail that smaller tiles have no room for"] : plan.losses,
  };
}

export interface Copy {
  plan: ImportPlan;
  /** The size of its tiles before any scaling. */
  ownTileSize?: number;
  /** The game's, afterwards. */
  tileSize: number;
}

/** Throws an error whose message says why there can be no such copy. */
export function planCopy(content: Content, options: ImportOptions, sizing: TileSizeChoice): Copy {
  const { mode, slicing } = options;
  const squared =
    mode === "frames" ? options : { ...options, slicing: { ...slicing, height: slicing.width } };
  const whole =
    content.holds === "map"
      ? planMapCopy(content.map, options, content.sheets)
      : planImport(content, squared);

  const ownTileSize = tileSizeOf(whole);
  const { tileSize } = useGame.getState().settings;
  const plan = sizing === "scale" ? withTileSize(whole, tileSize) : whole;

  const documents = [...(plan.main ? [plan.main] : []), ...plan.tiles.values(), ...plan.tilesets.values()];
  const tooLarge = documents.map((document) => whyTooLarge(document)).find(Boolean);
  if (tooLarge) throw new RangeError(`The copy could not be saved. ${tooLarge}`);
  return { plan, ownTileSize, tileSize: (sizing === "adopt" && ownTileSize) || tileSize };
}
