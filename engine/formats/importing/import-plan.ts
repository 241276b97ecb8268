// Editable assets from a foreign file's pictures.
import type { Rgb } from "../../base/game-data";
import type { Grid } from "../../graphics/grid";
import { counted } from "../../problems/wording";
import {
  type AssetDocument,
  DEFAULT_FRAME_DURATION,
  DEFAULT_LAYER_NAME,
  type Frame,
  type SpriteAnimation,
  type TileDocument,
} from "../document/documents";
import { LIMITS } from "../files/limits";
import { framesOfSprite, type Pictures } from "../foreign/as-asset";
import { EMPTY_SYMBOL } from "../map/symbols";
import { TILESET_LIMITS, type TilesetDocument } from "../tileset/documents";
import { type Coloring, type ColoringOptions, planColoring } from "./coloring";
import { isEmpty, mergeRepeats, piecesIn, type Slicing, slice } from "./slicing";
import { freeSymbols } from "./symbols";
import { packTileset } from "./tileset-copy";

/** `sprite` and `tile` take the pictures whole. The others cut the first one up, and `sheet` leaves it in its file. */
export type ImportMode = "sprite" | "tile" | "frames" | "tiles" | "sheet" | "map";

export interface ImportOptions extends ColoringOptions {
  mode: ImportMode;
  slicing: Slicing;
  /** The symbols that tiles have already. */
  taken: ReadonlySet<string>;
  /** Gives a new tileset a free name, like the one that is wanted if there is one, and none of `others`. */
  nameTileset?(wanted: string | undefined, others: readonly string[]): string;
  /** The file's name, by which a tileset beside it uses it in place. */
  image?: string;
}

export interface ImportPlan {
  /** The game's palette afterwards. */
  colors: readonly Rgb[];
  /** The sprite or the map, unless only tiles are made. */
  main?: AssetDocument;
  /** By symbol. */
  tiles: Map<string, TileDocument>;
  /** By name. */
  tilesets: Map<string, TilesetDocument>;
  /** What the copy does not have. */
  losses: string[];
}

const MOST_PIECES = 4096;

function tileOf(frames: readonly Frame[]): TileDocument {
  return { kind: "tile", size: frames[0].cels[0].width, flags: [], terrain: "none", frames };
}

function stillFrame(cel: Grid): Frame {
  return { duration: DEFAULT_FRAME_DURATION, cels: [cel] };
}

function spriteOf(animations: SpriteAnimation[]): AssetDocument {
  const { width, height } = animations[0].frames[0].cels[0];
  return { kind: "sprite", width, height, layers: [{ name: DEFAULT_LAYER_NAME, visible: true }], animations };
}

function wholeSprite(
  { sprite, layers = 1 }: Pictures,
  { gridOf }: Coloring,
): Pick<ImportPlan, "main" | "losses"> {
  const animations = sprite.animations.map(({ name, mode, frames, reverse }) => ({
    name,
    mode,
    frames: (reverse ? [...frames].reverse() : frames).map(({ duration, picture }) => ({
      duration,
      cels: [gridOf(picture)],
    })),
  }));

  const tagged = new Set(sprite.animations.flatMap(({ frames }) => frames.map(({ picture }) => picture)));
  const untagged = framesOfSprite(sprite).filter(({ picture }) => !tagged.has(picture)).length;
  const losses = [
    layers > 1 && `its ${layers} layers, which are flattened`,
    untagged > 0 && `${counted(untagged, "frame")} outside any tag`,
    !!sprite.slices?.length && "its slices",
    sprite.animations.some(({ repeat }) => repeat !== undefined) && "repeat counts",
  ];
  return { main: spriteOf(animations), losses: losses.filter((loss) => loss !== false) };
}

/** A row of the sheet is an animation, without the empty frames at its end. */
function slicedSprite(pieces: Grid[][]): AssetDocument {
  const rows = pieces
    .map((row) => row.slice(0, row.findLastIndex((piece) => !isEmpty(piece)) + 1))
    .filter((row) => row.length > 0);
  if (rows.length === 0) throw new RangeError("Every frame would be empty.");
  return spriteOf(
    rows.map((row, index) => ({
      name: index === 0 ? "idle" : `row-${index + 1}`,
      mode: "loop",
      frames: row.map(stillFrame),
    })),
  );
}

function refuseWhatCannotBe({ sprite }: Pictures, { mode, slicing }: ImportOptions): void {
  const { width, height } = mode === "sprite" || mode === "tile" ? sprite : slicing;
  const [columns, rows] = piecesIn(sprite, slicing);

  if (Math.max(width, height) > LIMITS.spriteSide)
    throw new RangeError(`A sprite or a tile is at most ${LIMITS.spriteSide} pixels a side. Cut it up.`);
  if (mode !== "sprite" && mode !== "frames" && width !== height) throw new RangeError("A tile is square.");
  if (mode === "sprite" || mode === "tile") return;

  if (columns * rows === 0) throw new RangeError("The pieces are larger than the picture.");
  if (mode === "frames" && columns * rows > MOST_PIECES)
    throw new RangeError(`That makes ${columns * rows} frames, and the limit is ${MOST_PIECES}.`);
  if (Math.max(columns, rows) > LIMITS.mapSide)
    throw new RangeError(`A map is at most ${LIMITS.mapSide} tiles a side.`);
}

function planSheetInPlace(
  { sprite }: Pictures,
  name: string,
  { slicing, image = "", colors }: ImportOptions,
): ImportPlan {
  const { width: size, margin, spacing } = slicing;
  if (Math.max(margin, spacing) > TILESET_LIMITS.gap)
    throw new RangeError(`A margin or a spacing is at most ${TILESET_LIMITS.gap} pixels.`);

  const [columns] = piecesIn(sprite, slicing);
  const tileset: TilesetDocument = {
    kind: "tileset",
    size,
    columns,
    margin,
    spacing,
    tiles: {},
    terrains: [],
    image,
  };
  const losses = framesOfSprite(sprite).length > 1 ? ["every frame but the first"] : [];
  return { colors, tiles: new Map(), tilesets: new Map([[name, tileset]]), losses };
}

/** Throws a RangeError whose message says why the options do not work. */
export function planImport(pictures: Pictures, options: ImportOptions): ImportPlan {
  refuseWhatCannotBe(pictures, options);

  const { mode, slicing, taken } = options;
  const name = options.nameTileset?.(undefined, []) ?? "tiles";
  if (mode === "sheet") return planSheetInPlace(pictures, name, options);

  const frames = framesOfSprite(pictures.sprite);
  const used = mode === "sprite" || mode === "tile" ? frames : frames.slice(0, 1);
  const coloring = planColoring(
    used.map(({ picture }) => picture),
    pictures,
    options,
  );
  const plan = { colors: coloring.colors, tiles: new Map(), tilesets: new Map(), losses: coloring.losses };

  if (mode === "sprite") {
    const { main, losses } = wholeSprite(pictures, coloring);
    return { ...plan, main, losses: [...plan.losses, ...losses] };
  }
  if (mode === "tile") {
    const tile = tileOf(
      frames.map(({ duration, picture }) => ({ duration, cels: [coloring.gridOf(picture)] })),
    );
    return { ...plan, tiles: new Map([[freeSymbols(taken).next().value ?? "", tile]]) };
  }

  const pieces = slice(coloring.gridOf(frames[0].picture), slicing);
  if (frames.length > 1) plan.losses.push("every frame but the first");
  if (mode === "frames") return { ...plan, main: slicedSprite(pieces) };

  if (pieces.flat().every(isEmpty)) throw new RangeError("Every tile would be empty.");
  if (mode === "tiles")
    return { ...plan, tilesets: new Map([[name, packTileset(pieces.flat(), pieces[0].length)]]) };

  const { tiles: cels, places } = mergeRepeats(pieces);
  if (cels.length > LIMITS.mapSymbols)
    throw new RangeError(
      `That makes ${cels.length} different tiles, and the limit is ${LIMITS.mapSymbols}. Check the tile size.`,
    );

  const layers = [{ name: DEFAULT_LAYER_NAME, visible: true, grid: places }];
  const symbols = [EMPTY_SYMBOL, ...cels.map((_, id) => `${name}:${id}`)];
  const map: AssetDocument = {
    kind: "map",
    width: places.width,
    height: places.height,
    symbols,
    layers,
    objects: [],
  };
  return { ...plan, tilesets: new Map([[name, packTileset(cels)]]), main: map };
}
