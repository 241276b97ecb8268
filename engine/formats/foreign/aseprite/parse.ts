// Walks the header, frames and chunks of a .aseprite file.
import { LIMITS } from "../../files/limits";
import type { ForeignFile } from "../foreign-format";
import { checkPictureSize, refusal } from "../refusals";
import { type Allowance, allowance } from "./allowance";
import { ByteReader } from "./byte-reader";
import { readCel, readTileset } from "./cel-chunks";
import type { AsepriteDocument, Frame, Header } from "./document";
import { readLayer } from "./layer-chunk";
import { readSlice, readTags } from "./marker-chunks";
import { readOldPalette, readPalette } from "./palette-chunks";

/** A file that is being read. */
export interface Parsing {
  document: AsepriteDocument;
  /** The last of the document's frames. */
  frame: Frame;
  takePixels: Allowance;
  /** Old palette chunks beside a new one are only there for old programs. */
  hasNewPalette: boolean;
}

type ChunkKind = [subject: string, read: (chunk: ByteReader, parsing: Parsing) => void];

/** The others, such as user data and colour profiles, change no pixel. */
const CHUNKS: Partial<Record<number, ChunkKind>> = {
  4: ["the palette", (chunk, parsing) => readOldPalette(chunk, parsing, 8)],
  17: ["the palette", (chunk, parsing) => readOldPalette(chunk, parsing, 6)],
  8196: ["a layer", readLayer],
  8197: ["a cel", readCel],
  8216: ["the list of tags", readTags],
  8217: ["the palette", readPalette],
  8226: ["a slice", readSlice],
  8227: ["a tileset", readTileset],
};

const COLOR_DEPTHS: Partial<Record<number, Header["color"]>> = { 8: "indexed", 16: "grayscale", 32: "rgba" };
const HEADER_FLAGS = { layerOpacity: 1, composedGroups: 2 };
const HEADER_SIZE = 128;
const CHUNK_HEADER_SIZE = 6;
const FILE_MARK = 0xa5e0;
const FRAME_MARK = 0xf1fa;

function readHeader(file: ForeignFile, reader: ByteReader): Header & { frameCount: number; speed: number } {
  reader.skip(4);
  if (reader.word() !== FILE_MARK) throw refusal(file, "this is not an Aseprite file");

  const [frameCount, width, height, depth] = [reader.word(), reader.word(), reader.word(), reader.word()];
  const color = COLOR_DEPTHS[depth];
  if (!color) throw reader.unsupported(`a colour depth of ${depth} bits`);
  if (frameCount === 0) throw reader.damage("counts no frames");
  checkPictureSize(file, width, height, frameCount);

  const [flags, speed] = [reader.doubleWord(), reader.word()];
  reader.skip(8);
  const transparentIndex = reader.byte();
  reader.skip(5);

  const [across, down] = reader.bytes(2);
  if (across && down && across !== down) file.warn(`its pixels are ${across}:${down}, and are drawn square`);

  const layersHaveOpacity = (flags & HEADER_FLAGS.layerOpacity) !== 0;
  const composesGroups = (flags & HEADER_FLAGS.composedGroups) !== 0;
  return { width, height, color, transparentIndex, layersHaveOpacity, composesGroups, frameCount, speed };
}

function readFrame(reader: ByteReader, parsing: Parsing): void {
  const name = `frame ${parsing.document.frames.length}`;
  const size = reader.part(4, name).doubleWord();
  const frame = reader.part(size - 4, name);
  if (frame.word() !== FRAME_MARK) throw frame.damage("does not start as a frame does");

  const oldChunkCount = frame.word();
  parsing.frame.milliseconds = frame.word() || parsing.frame.milliseconds;
  frame.skip(2);

  for (let left = frame.doubleWord() || oldChunkCount; left > 0; left--) {
    const chunkSize = frame.doubleWord();
    const [subject, read] = CHUNKS[frame.word()] ?? ["a chunk"];
    const chunk = frame.part(chunkSize - CHUNK_HEADER_SIZE, `${subject} in ${name}`);
    read?.(chunk, parsing);
  }
}

/** Throws a ProblemError. Its messages count frames from 1, as Aseprite does. */
export function parseAseprite(file: ForeignFile): AsepriteDocument {
  if (file.bytes.length === 0) throw refusal(file, "the file is empty. Save it again");

  const reader = new ByteReader(file, file.bytes, "the file");
  const { frameCount, speed, ...header } = readHeader(file, reader.part(HEADER_SIZE, "the header"));
  const document: AsepriteDocument = {
    ...header,
    layers: [],
    frames: [],
    tilesets: new Map(),
    tags: [],
    slices: [],
  };

  const takePixels = allowance(file, LIMITS.assetCells, "its cels and tiles hold more pixels than");
  const frameAfter = (earlier?: Frame): Frame => ({
    milliseconds: speed,
    cels: new Map(),
    palette: earlier?.palette ?? [],
  });
  const parsing: Parsing = { document, frame: frameAfter(), takePixels, hasNewPalette: false };

  while (document.frames.length < frameCount) {
    document.frames.push(parsing.frame);
    readFrame(reader, parsing);
    parsing.frame = frameAfter(parsing.frame);
  }
  return document;
}
