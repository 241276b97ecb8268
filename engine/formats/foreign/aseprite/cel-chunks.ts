// The chunks that hold pixels: cels, and the tilesets that tilemap cels draw from.
import { inflateExactly } from "../inflate";
import { colorWord } from "./blend";
import type { ByteReader } from "./byte-reader";
import type { CelImage, Header, Layer, Tileset } from "./document";
import type { Parsing } from "./parse";

const CEL_TYPES = { raw: 0, linked: 1, compressed: 2, tilemap: 3 };
const TILESET_FLAGS = { external: 1, embedded: 2, zeroIsEmpty: 4 };
const BYTES_PER_PIXEL = { indexed: 1, grayscale: 2, rgba: 4 };

function unpack(chunk: ByteReader, packed: Uint8Array, size: number): Uint8Array {
  if (size === 0) return new Uint8Array();

  try {
    return inflateExactly(packed, size, "zlib");
  } catch (error) {
    throw chunk.damage(`cannot be unpacked (${error instanceof Error ? error.message : error})`);
  }
}

/** The little-endian number of `size` bytes that is `index`th among `bytes`. */
function numberAt(bytes: Uint8Array, index: number, size: number): number {
  let value = 0;
  for (let byte = 0; byte < size; byte++) value |= bytes[index * size + byte] << (8 * byte);
  return value >>> 0;
}

function imageOf(bytes: Uint8Array, width: number, height: number, color: Header["color"]): CelImage {
  const size = BYTES_PER_PIXEL[color];

  function pixelAt(x: number, y: number): number {
    const pixel = numberAt(bytes, y * width + x, size);
    const gray = pixel & 255;
    return color === "grayscale" ? colorWord(gray, gray, gray, pixel >> 8) : pixel;
  }
  return { width, height, pixelAt };
}

function readImage(chunk: ByteReader, { document, takePixels }: Parsing, isRaw: boolean): CelImage {
  const [width, height] = [chunk.word(), chunk.word()];
  takePixels(width * height);

  const size = width * height * BYTES_PER_PIXEL[document.color];
  return imageOf(
    isRaw ? chunk.bytes(size) : unpack(chunk, chunk.rest(), size),
    width,
    height,
    document.color,
  );
}

function tilesetOf(chunk: ByteReader, { document }: Parsing, layer: Layer): Required<Tileset> {
  const tileset = layer.kind === "tilemap" ? document.tilesets.get(layer.tileset) : undefined;
  if (!tileset) throw chunk.damage(`has tiles, and its layer "${layer.name}" has no tileset`);
  if (!tileset.tiles) throw chunk.unsupported("a tileset that is kept in another file");
  return { ...tileset, tiles: tileset.tiles };
}

function readTilemap(chunk: ByteReader, parsing: Parsing, layer: Layer): CelImage {
  const { tileWidth, tileHeight, tiles, zeroIsEmpty } = tilesetOf(chunk, parsing, layer);
  const [columns, rows, bits] = [chunk.word(), chunk.word(), chunk.word()];
  const [numberMask, flipX, flipY, flipDiagonal] = [chunk.long(), chunk.long(), chunk.long(), chunk.long()];
  chunk.skip(10);
  if (![8, 16, 32].includes(bits)) throw chunk.unsupported(`tiles of ${bits} bits`);

  parsing.takePixels(columns * rows);
  const cells = unpack(chunk, chunk.rest(), (columns * rows * bits) / 8);

  function pixelAt(x: number, y: number): number | undefined {
    const cell = numberAt(cells, Math.floor(y / tileHeight) * columns + Math.floor(x / tileWidth), bits / 8);
    const top = ((cell & numberMask) >>> 0) * tileHeight;
    if (top >= tiles.height || (top === 0 && zeroIsEmpty)) return undefined;

    const across = cell & flipX ? tileWidth - 1 - (x % tileWidth) : x % tileWidth;
    const down = cell & flipY ? tileHeight - 1 - (y % tileHeight) : y % tileHeight;
    if (!(cell & flipDiagonal)) return tiles.pixelAt(across, top + down);
    return down < tileWidth && across < tileHeight ? tiles.pixelAt(down, top + across) : undefined;
  }
  return { width: columns * tileWidth, height: rows * tileHeight, pixelAt };
}

function readContent(chunk: ByteReader, parsing: Parsing, layer: Layer, type: number): CelImage {
  if (type === CEL_TYPES.raw || type === CEL_TYPES.compressed)
    return readImage(chunk, parsing, type === CEL_TYPES.raw);
  if (type === CEL_TYPES.tilemap) return readTilemap(chunk, parsing, layer);
  if (type !== CEL_TYPES.linked) throw chunk.unsupported(`the cel type ${type}`);

  const frame = chunk.word();
  const linked = parsing.document.frames[frame]?.cels.get(layer.index);
  if (!linked) throw chunk.damage(`is linked to frame ${frame + 1}, where "${layer.name}" has no cel`);
  return linked.image;
}

export function readCel(chunk: ByteReader, parsing: Parsing): void {
  const layer = parsing.document.layers[chunk.word()];
  if (!layer || layer.kind === "group") throw chunk.damage("belongs to no layer");
  if (!layer.shown) return;

  const [x, y, opacity, type, zIndex] = [
    chunk.short(),
    chunk.short(),
    chunk.byte(),
    chunk.word(),
    chunk.short(),
  ];
  chunk.skip(5);
  const image = readContent(chunk, parsing, layer, type);
  parsing.frame.cels.set(layer.index, { layer, x, y, opacity, zIndex, image });
}

export function readTileset(chunk: ByteReader, { document, takePixels }: Parsing): void {
  const [id, flags, count] = [chunk.doubleWord(), chunk.doubleWord(), chunk.doubleWord()];
  const [tileWidth, tileHeight] = [chunk.word(), chunk.word()];
  chunk.skip(16);
  chunk.text();
  if (flags & TILESET_FLAGS.external) chunk.skip(8);
  if (tileWidth === 0 || tileHeight === 0) throw chunk.damage("has tiles of no size");

  const tileset: Tileset = { tileWidth, tileHeight, zeroIsEmpty: (flags & TILESET_FLAGS.zeroIsEmpty) !== 0 };
  document.tilesets.set(id, tileset);
  if (!(flags & TILESET_FLAGS.embedded)) return;

  const pixels = tileWidth * tileHeight * count;
  takePixels(pixels);
  const bytes = unpack(chunk, chunk.bytes(chunk.doubleWord()), pixels * BYTES_PER_PIXEL[document.color]);
  tileset.tiles = imageOf(bytes, tileWidth, tileHeight * count, document.color);
}
