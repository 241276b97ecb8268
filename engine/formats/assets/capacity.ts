// Whether a document fits in its file. It is asked after every edit, so it works the size out instead of printing.

import type { Grid } from "../../graphics/grid";
import type { AssetDocument, Frame, MapDocument } from "../document/documents";
import { LIMITS } from "../files/limits";
import { DEFAULT_TEXT_STYLE, type TextStyle } from "../files/text";
import { isSymbol } from "../map/symbols";
import { WIDEST_WITH_GAPS } from "../pixels/pictures";
import { SONG_LIMITS, type SongDocument } from "../sound/documents";
import { SHAPE_LIMITS } from "../tile/tile-shape";
import type { TilesetDocument } from "../tileset/documents";

/** How much a document has of something that is limited. */
interface Measure {
  amount: number;
  limit: number;
  reason: string;
}

/** Never less than what printing gives, and for a large document only a little more. */
export interface PrintedSize {
  /** As UTF-8, without the ends of the lines. */
  bytes: number;
  lines: number;
  tokens: number;
}

const MEBI = 1024 * 1024;
/** Enough for a key, its indentation and a number. */
const LINE_BYTES = 40;
const LINE_TOKENS = 10;
const PROPERTY_TOKENS = 8;
const OBJECT_TOKENS = 64;
const OBJECT_BYTES = 100;
const NOTE_BYTES = "255:c#4:256 ".length;
const INSTRUMENT_BYTES = 1024;
const PICTURE_INDENT = 12;
const ROW_INDENT = 6;

/** An edit shares the cells that it did not touch, so each array is looked through once. */
const highestCells = new WeakMap<Grid["cells"], number>();

function highestIn({ cells }: Grid): number {
  let highest = highestCells.get(cells);
  if (highest !== undefined) return highest;

  highest = 0;
  for (let index = 0; index < cells.length; index++) if (cells[index] > highest) highest = cells[index];
  highestCells.set(cells, highest);
  return highest;
}

function sum(amounts: readonly number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}

function bytesOf(value: unknown): number {
  return new TextEncoder().encode(JSON.stringify(value)).length;
}

/** `keys` lines of YAML, `rows` lines of cells, and `bytes` besides the keys' own. */
function sized(keys: number, rows: number, bytes: number, tokens = 0): PrintedSize {
  return { bytes: keys * LINE_BYTES + bytes, lines: keys + rows, tokens: keys * LINE_TOKENS + tokens };
}

function sizeOfFrames(frames: readonly Frame[], names: readonly unknown[]): PrintedSize {
  const cels = frames.flatMap((frame) => frame.cels);
  const [{ width, height }] = cels;
  const digits = cels.some((cel) => highestIn(cel) > 15) ? (width <= WIDEST_WITH_GAPS ? 3 : 2) : 1;
  const written = frames[0].cels.length === 1 ? cels : cels.filter((cel) => highestIn(cel) > 0);

  const rows = written.length * height;
  const keys = 8 + 3 * names.length + 2 * frames.length + cels.length;
  return sized(keys, rows, rows * (PICTURE_INDENT + width * digits) + bytesOf(names));
}

function sizeOfMap({ width, height, symbols, layers, objects }: MapDocument): PrintedSize {
  // A tile with a longer name is lent a symbol, which takes at most three bytes.
  const lengths = symbols.map((symbol) => (isSymbol(symbol) ? new TextEncoder().encode(symbol).length : 3));
  const cells = width * height * layers.length;
  const widest = lengths.reduce((most, length) => Math.max(most, length));

  let cellBytes = cells * widest;
  if (widest > 1 && cellBytes > LIMITS.textBytes / 4) {
    cellBytes = 0;
    for (const { grid } of layers)
      for (let index = 0; index < grid.cells.length; index++) cellBytes += lengths[grid.cells[index]];
  }

  const rows = height * layers.length;
  const texts = [symbols, layers.map(({ name }) => name), objects];
  const properties = sum(objects.map((object) => Object.keys(object.properties).length));
  return sized(
    4 + symbols.length + 3 * layers.length,
    rows + objects.length,
    cellBytes + rows * ROW_INDENT + bytesOf(texts) + objects.length * OBJECT_BYTES + 4 * properties,
    objects.length * OBJECT_TOKENS + properties * PROPERTY_TOKENS,
  );
}

function sizeOfTileset({ pixels, tiles, terrains, image = "" }: TilesetDocument): PrintedSize {
  const { width = 0, height = 0 } = pixels ?? {};
  const digits = pixels && highestIn(pixels) > 15 ? 2 : 1;
  const settings = bytesOf([tiles, terrains, image]);
  const keys = 10 + Object.keys(tiles).length + (6 + SHAPE_LIMITS.polygons) * terrains.length;
  return sized(keys, height, height * (ROW_INDENT + width * digits) + 2 * settings, settings);
}

function sizeOfSong({ instruments, channels, patterns, order }: SongDocument): PrintedSize {
  const notes = sum(patterns.flatMap((pattern) => pattern.notes.map(({ length }) => length)));
  const names = bytesOf(channels) * (patterns.length + 1) + bytesOf(order.map((at) => patterns[at].name));
  const keys = 8 + 16 * (instruments.length + channels.length) + patterns.length * (3 + channels.length);
  return sized(keys + order.length, 0, notes * NOTE_BYTES + names + instruments.length * INSTRUMENT_BYTES);
}

/** Undefined for a kind whose files are always small, or that is edited as text. */
export function printedSize(document: AssetDocument): PrintedSize | undefined {
  if (document.kind === "map") return sizeOfMap(document);
  if (document.kind === "tile") return sizeOfFrames(document.frames, document.flags);
  if (document.kind === "tileset") return sizeOfTileset(document);
  if (document.kind === "sound" && document.form === "song") return sizeOfSong(document);
  if (document.kind !== "sprite") return undefined;

  const { layers, animations } = document;
  const names = [...layers, ...animations].map(({ name }) => name);
  return sizeOfFrames(
    animations.flatMap(({ frames }) => frames),
    names,
  );
}

function atMost(amount: number, limit: number, whole: string, parts: string): Measure {
  return { amount, limit, reason: `A ${whole} has at most ${limit.toLocaleString("en")} ${parts}.` };
}

function measuresOfFrames(whole: string, frames: readonly Frame[]): Measure[] {
  const [{ width, height }] = frames[0].cels;
  const pixels = width * height * sum(frames.map(({ cels }) => cels.length));
  return [
    atMost(Math.max(width, height), LIMITS.spriteSide, whole, "pixels a side"),
    atMost(pixels, LIMITS.assetCells, whole, "pixels in all its pictures together"),
  ];
}

function measuresOfParts(document: AssetDocument): Measure[] {
  if (document.kind === "palette")
    return [atMost(document.colors.length, LIMITS.colors, "palette", "colours")];
  if (document.kind === "tile") return measuresOfFrames("tile", document.frames);
  if (document.kind === "sprite")
    return measuresOfFrames(
      "sprite",
      document.animations.flatMap(({ frames }) => frames),
    );

  if (document.kind === "map") {
    const { width, height, layers } = document;
    return [
      atMost(Math.max(width, height), LIMITS.mapSide, "map", "cells a side"),
      atMost(width * height * layers.length, LIMITS.assetCells, "map", "cells in all its layers together"),
    ];
  }

  if (document.kind !== "sound" || document.form !== "song") return [];
  const fullest = Math.max(...document.patterns.flatMap(({ notes }) => notes.map(({ length }) => length)));
  return [
    ...(["instruments", "channels", "patterns"] as const).map((parts) =>
      atMost(document[parts].length, SONG_LIMITS[parts], "song", parts),
    ),
    atMost(document.order.length, SONG_LIMITS.order, "song", "places in its order"),
    atMost(fullest, SONG_LIMITS.notes, "channel", "notes in one pattern"),
  ];
}

function measuresOf(document: AssetDocument, { encoding, newline }: TextStyle): Measure[] {
  const { bytes, lines, tokens } = printedSize(document) ?? sized(0, 0, 0);
  const encoded = (bytes + lines * newline.length) * (encoding.startsWith("utf-16") ? 2 : 1);
  const advice = "Split it between files.";
  return [
    ...measuresOfParts(document),
    {
      amount: encoded,
      limit: LIMITS.textBytes,
      reason: `A file holds at most ${LIMITS.textBytes / MEBI} MB. ${advice}`,
    },
    {
      amount: tokens,
      limit: LIMITS.yamlTokens,
      reason: `It has more parts than one file can list. ${advice}`,
    },
  ];
}

/**
 * Why the document could not be saved and read again, as a sentence. Given the document `before` an
 * edit, only what has grown counts, so one that is already at a limit can still be worked on.
 */
export function whyTooLarge(
  document: AssetDocument,
  { before, style = DEFAULT_TEXT_STYLE }: { before?: AssetDocument; style?: TextStyle } = {},
): string | undefined {
  const hasGrown = ({ amount, reason }: Measure): boolean =>
    !before || !measuresOf(before, style).some((was) => was.reason === reason && was.amount >= amount);
  return measuresOf(document, style).find((measure) => measure.amount > measure.limit && hasGrown(measure))
    ?.reason;
}
