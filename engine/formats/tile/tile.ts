import type { YAMLMap } from "yaml";
import type { Terrain } from "../../base/game-data";
import type { Grid } from "../../graphics/grid";
import type { Source } from "../../problems/source";
import { counted } from "../../problems/wording";
import { type AssetFormat, type Reading, sameData } from "../document/asset-format";
import {
  DEFAULT_FRAME_DURATION,
  type Frame,
  TERRAIN_VARIANTS,
  type TileDocument,
} from "../document/documents";
import { LIMITS } from "../files/limits";
import { digitsNeeded, hexRows, readPixels, withoutQuotes } from "../pixels/hex";
import {
  blankPicture,
  FrameReader,
  frameEntries,
  overwritePictures,
  summarizeFrame,
} from "../pixels/pictures";
import { Fields, isNull, textOf, wholeNumberOf } from "../yaml/fields";
import { commentsOfYaml, list, mapping, onOneLine, printYaml, unless } from "../yaml/print";
import { errorAt, readYaml } from "../yaml/tree";
import { declaresFormat, FORMAT_VERSION, migrate } from "../yaml/version";
import { readShape, shapeYaml } from "./tile-shape";

const TERRAINS: readonly Terrain[] = ["none", "edges", "blob"];
const FRAME_KEYS = ["duration", "pixels", "variants"];
const COMMENT = /(?<!\S)#[^\n]*/g;

export const TILE_FORMAT: AssetFormat<TileDocument> = {
  extensions: [".tile"],
  read: (source) => (declaresFormat(source.text) ? readExtended(source) : readPlain(source)),
  print: (tile) => (isPlain(tile) ? printPlain(tile, "") : printYaml(extendedYaml(tile))),
  same: sameData,
  blank: ({ width }) => plainTile(blankPicture({ width, height: width })),

  summarize(tile) {
    const digits = digitsNeeded(picturesOf(tile));
    return { ...tile, frames: tile.frames.map((frame) => summarizeFrame(frame, digits)) };
  },
};

function plainTile(picture: Grid): TileDocument {
  const frames = [{ duration: DEFAULT_FRAME_DURATION, cels: [picture] }];
  return { kind: "tile", size: picture.width, flags: [], terrain: "none", frames };
}

function picturesOf(tile: TileDocument): Grid[] {
  return tile.frames.flatMap(({ cels }) => cels);
}

function isPlain(tile: TileDocument): boolean {
  const picture = tile.frames[0].cels[0];
  return sameData(tile, plainTile(picture)) && digitsNeeded([picture]) === 1;
}

function readPlain(source: Source): Reading<TileDocument> {
  const text = withoutQuotes(source.text.replace(COMMENT, (comment) => " ".repeat(comment.length)));
  const setting = text.search(/^(size|flags|shape|pixels|frames):/im);
  if (setting >= 0)
    throw source.error(setting, 'a tile with settings needs a "format: 1" line. Add it at the top');

  const region = { ...source.whole, text };
  const picture = square(readPixels(source, region, 1, LIMITS.spriteSide ** 2), source, text.search(/\S/));
  const written = { source, regions: new Map([[picture, region]]), digits: 1 } as const;

  function layOut(next: TileDocument): string {
    const comments = source.text.match(COMMENT) ?? [];
    if (!isPlain(next))
      return printYaml(extendedYaml(next), { heading: comments.map((line) => line.slice(1)) });
    return [...comments, printPlain(next, text.trim().includes("\n") ? "\n" : "")].join("\n");
  }

  const overwrite = (next: TileDocument) => overwritePictures(written, [picture], picturesOf(next));
  return { document: plainTile(picture), rewrites: [overwrite, layOut] };
}

function square(cells: Uint8Array, source: Source, start: number): Grid {
  if (cells.length === 0)
    throw source.error(0, "the tile is empty. Write a hex digit for each pixel: 64 for 8×8");

  const size = Math.round(Math.sqrt(cells.length));
  if (size * size === cells.length) return { width: size, height: size, cells };
  throw source.error(
    start,
    `a tile is square, but this one has ${counted(cells.length, "digit")}. The nearest size is ${size}×${size}, which needs ${size * size}`,
  );
}

function readExtended(source: Source): Reading<TileDocument> {
  const keys = ["format", "size", "digits", "flags", "shape", "terrain", "frames", ...FRAME_KEYS];
  const fields = new Fields(migrate(readYaml(source), "tile"), "a tile", keys);
  const size = wholeNumberOf(fields.required("size"), "size", LIMITS.spriteSide);
  const terrain = fields.choice("terrain", TERRAINS);

  const variants = {
    listKey: "variants",
    count: TERRAIN_VARIANTS[terrain],
    reason: `as its terrain is ${terrain}`,
  };
  const reader = new FrameReader(fields, { width: size, height: size }, variants);
  const frames = readFrames(fields, reader);
  const shape = readShape(fields.optional("shape"), size);
  const document: TileDocument = { kind: "tile", size, flags: readFlags(fields), ...shape, terrain, frames };

  function overwrite(next: TileDocument): string | undefined {
    if (isPlain(next) && !isPlain(document)) return undefined;
    const { regions, digits } = reader;
    return overwritePictures({ source, regions, digits }, picturesOf(document), picturesOf(next));
  }

  function layOut(next: TileDocument): string {
    if (isPlain(next) && commentsOfYaml(source.text).length === 0) return printPlain(next, "");
    return printYaml(extendedYaml(next), { previous: source.text });
  }

  return { document, rewrites: [overwrite, layOut] };
}

export function readFlags(tile: Fields): string[] {
  const flags = tile.optional("flags");
  if (flags?.type === "text" && !isNull(flags)) return flags.value.split(/[\s,]+/).filter(Boolean);
  return tile.list("flags").map((flag) => textOf(flag, "a flag"));
}

function readFrames(tile: Fields, reader: FrameReader): Frame[] {
  if (!tile.optional("frames")) return [reader.read(tile)];

  for (const key of FRAME_KEYS) {
    const stray = tile.optional(key);
    if (stray) throw errorAt(stray, `a tile with "frames" has its "${key}" in each frame. Move it there`);
  }
  return tile.filledList("frames").map((frame) => reader.read(new Fields(frame, "a frame", FRAME_KEYS)));
}

function printPlain(tile: TileDocument, betweenRows: string): string {
  return `${hexRows(tile.frames[0].cels[0], 1).join(betweenRows)}\n`;
}

function extendedYaml(tile: TileDocument): YAMLMap {
  const digits = digitsNeeded(picturesOf(tile));
  const frames = tile.frames.map((frame) => frameEntries(frame, digits, "variants"));

  return mapping({
    format: FORMAT_VERSION,
    size: tile.size,
    digits: unless(1, digits),
    flags: tile.flags.length > 0 ? onOneLine(list(tile.flags)) : undefined,
    shape: shapeYaml(tile.shape),
    terrain: unless("none", tile.terrain),
    ...(frames.length === 1 ? frames[0] : { frames: list(frames.map(mapping)) }),
  });
}
