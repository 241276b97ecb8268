import type { YAMLMap } from "yaml";
import type { Grid } from "../../graphics/grid";
import { linesOf, offsetIn, type Source } from "../../problems/source";
import { counted } from "../../problems/wording";
import { type AssetFormat, type Reading, sameData } from "../document/asset-format";
import { LIMITS } from "../files/limits";
import { type Digits, digitsNeeded, hexRows, readPixels } from "../pixels/hex";
import { blankPicture } from "../pixels/pictures";
import { Fields, textOf, wholeNumberOf } from "../yaml/fields";
import { block, mapping, printYaml, unless } from "../yaml/print";
import { errorAt, readYaml, regionOf, type YamlNode, type YamlText } from "../yaml/tree";
import { FORMAT_VERSION, migrate } from "../yaml/version";
import { TILESET_LIMITS, type TilesetDocument } from "./documents";
import { readSheetTiles, readTerrains, sheetTilesYaml, terrainsYaml } from "./sheet-settings";

const KEYS = [
  "format",
  "size",
  "columns",
  "image",
  "margin",
  "spacing",
  "digits",
  "terrains",
  "tiles",
  "pixels",
];
const NEW_SIDE = 8;

export const TILESET_FORMAT: AssetFormat<TilesetDocument> = {
  extensions: [".tileset"],
  read,
  print: (tileset) => printYaml(tilesetYaml(tileset)),
  same: sameData,
  blank: ({ width }) => tilesetOf(blankPicture({ width: width * NEW_SIDE, height: width * NEW_SIDE }), width),

  summarize: ({ pixels, ...settings }) => ({
    ...settings,
    ...(pixels && { pixels: hexRows(pixels, digitsNeeded([pixels])) }),
  }),
};

/** A tileset of its own pixels, whose tiles have nothing else yet. */
export function tilesetOf(pixels: Grid, size: number): TilesetDocument {
  return {
    kind: "tileset",
    size,
    columns: pixels.width / size,
    margin: 0,
    spacing: 0,
    tiles: {},
    terrains: [],
    pixels,
  };
}

function read(source: Source): Reading<TilesetDocument> {
  const fields = new Fields(migrate(readYaml(source), "tileset"), "a tileset", KEYS);
  const cutting = {
    size: wholeNumberOf(fields.required("size"), "size", LIMITS.spriteSide),
    columns: wholeNumberOf(fields.required("columns"), "columns", LIMITS.imageSide),
  };
  const document: TilesetDocument = {
    kind: "tileset",
    ...cutting,
    margin: readGap(fields, "margin"),
    spacing: readGap(fields, "spacing"),
    tiles: readSheetTiles(fields.optional("tiles"), cutting),
    terrains: readTerrains(fields.optional("terrains"), cutting),
    ...readSheet(fields, cutting.size),
  };
  return { document, rewrites: [(next) => printYaml(tilesetYaml(next), { previous: source.text })] };
}

function readGap(fields: Fields, key: string): number {
  if (fields.number(key, 0) === 0) return 0;

  const node = fields.required(key);
  if (!fields.optional("image"))
    throw errorAt(node, `only a tileset with an "image" has a ${key}. Remove it`);
  return wholeNumberOf(node, key, TILESET_LIMITS.gap);
}

function readSheet(fields: Fields, size: number): Pick<TilesetDocument, "pixels" | "image"> {
  const [image, pixels, digits] = ["image", "pixels", "digits"].map((key) => fields.optional(key));
  if (image && pixels) throw errorAt(image, '"image" and "pixels" cannot both be given. Remove one');
  if (image) return { image: textOf(image, "image") };
  if (!pixels) throw errorAt(fields.node, 'a tileset needs an "image", or "pixels" of its own. Add one');
  return { pixels: readRows(pixels, size, digits && wholeNumberOf(digits, "digits", 2) === 2 ? 2 : 1) };
}

function readRows(node: YamlNode, size: number, digits: Digits): Grid {
  textOf(node, "pixels");
  const region = regionOf(node as YamlText);
  const cells = readPixels(node.source, region, digits, TILESET_LIMITS.side ** 2);

  let rowDigits = 0;
  for (const { text, start } of linesOf(region.text)) {
    const count = text.replace(/\s/g, "").length;
    rowDigits ||= count;
    if (count === 0 || count === rowDigits) continue;

    const message = `this row has ${counted(count, "digit")}, but the first has ${rowDigits}`;
    throw node.source.error(offsetIn(region, start + text.search(/\S/)), message);
  }

  const width = rowDigits / digits;
  const height = width && cells.length / width;
  if (Math.max(width, height) > TILESET_LIMITS.side)
    throw errorAt(node, `a sheet is at most ${TILESET_LIMITS.side} pixels a side. Split it between tilesets`);
  if (width > 0 && width % size === 0 && height % size === 0) return { width, height, cells };
  throw errorAt(
    node,
    `the sheet is ${width}×${height} pixels, which is no whole number of tiles of ${size}×${size}`,
  );
}

function tilesetYaml({
  size,
  columns,
  image,
  margin,
  spacing,
  terrains,
  tiles,
  pixels,
}: TilesetDocument): YAMLMap {
  const digits = pixels ? digitsNeeded([pixels]) : 1;
  return mapping({
    format: FORMAT_VERSION,
    size,
    columns,
    image,
    margin: unless(0, margin),
    spacing: unless(0, spacing),
    digits: unless(1, digits),
    terrains: terrainsYaml(terrains),
    tiles: sheetTilesYaml(tiles),
    pixels: pixels && block(hexRows(pixels, digits)),
  });
}
