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
import { useGame } from "../../model/game/game";
import { mapCels } from "../../parts/drawing/resizing";
import { stretch } from "../../parts/grids/grids";

export type Content = Extract<ForeignContent, { holds: "pictures" | "map" }>;

/** For tiles that are not of the game's size: `scale` fits them to the game, `adopt` fits the game to them, and `leave` changes neither. */
export type TileSizeChoice = "scale" | "adopt" | "leave";

export function tileSizeOf({ tiles }: ImportPlan): number | undefined {
  return tiles.values().next().value?.size;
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
  const whole = content.holds === "map" ? planMapCopy(content.map, options) : planImport(content, squared);

  const ownTileSize = tileSizeOf(whole);
  const { tileSize } = useGame.getState().settings;
  const plan = sizing === "scale" ? withTileSize(whole, tileSize) : whole;

  const documents = [...(plan.main ? [plan.main] : []), ...plan.tiles.values()];
  const tooLarge = documents.map((document) => whyTooLarge(document)).find(Boolean);
  if (tooLarge) throw new RangeError(`The copy could not be saved. ${tooLarge}`);
  return { plan, ownTileSize, tileSize: (sizing === "adopt" && ownTileSize) || tileSize };
}
