import { bytesOfBase64 } from "../../../base/base64";
import { quoted } from "../../../problems/wording";
import { LIMITS } from "../../files/limits";
import { type Compression, inflateExactly } from "../inflate";
import type { Part } from "./part";

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A rectangle of a layer: all of it, or one chunk of an infinite map. */
export interface Patch extends Area {
  layer: Part;
  holder: Part;
}

const COMPRESSIONS: readonly Compression[] = ["zlib", "gzip", "zstd"];
const FARTHEST_CHUNK = 2 ** 24;

/** Tiled's own chunks, to which it rounds the size of an infinite map. */
const CHUNK_SIDE = 16;

export function decodeBase64(part: Part, key: string): Uint8Array {
  const text = part.text(key);
  try {
    return bytesOfBase64(text);
  } catch {
    throw part.error("has data that is not base64. Save it again in Tiled");
  }
}

function unpacked({ layer, holder }: Patch, size: number): Uint8Array {
  const bytes = decodeBase64(holder, "data");
  const name = layer.text("compression");
  if (name === "") return bytes;

  const how = COMPRESSIONS.find((each) => each === name);
  if (!how)
    throw layer.error(`is compressed with ${quoted(name)}, which is not supported. Use zlib, gzip or zstd`);
  try {
    return inflateExactly(bytes, size, how);
  } catch (error) {
    throw layer.error(
      `has damaged ${how} data (${error instanceof Error ? error.message : error}). Save it again in Tiled`,
    );
  }
}

function listedCells({ layer, holder }: Patch): unknown[] {
  const { data } = holder.fields;
  if (Array.isArray(data)) return data;

  const encoding = layer.text("encoding", "csv");
  if (encoding !== "csv")
    throw layer.error(`is encoded as ${quoted(encoding)}, which is not supported. Use CSV or base64`);
  return (holder.text("data").match(/[^\s,]+/g) ?? []).map(Number);
}

/** Global tile ids with their flip bits, in rows. */
function cellsOf(patch: Patch): Uint32Array {
  const { layer, width, height } = patch;
  const expect = (count: number): void => {
    if (count !== width * height)
      throw layer.error(
        `has data for ${count} cells where it has ${width}×${height}. Save it again in Tiled`,
      );
  };

  if (layer.text("encoding") === "base64") {
    const bytes = unpacked(patch, width * height * 4);
    expect(bytes.length / 4);
    return new Uint32Array(bytes.buffer, bytes.byteOffset, width * height);
  }

  const values = listedCells(patch);
  expect(values.length);
  const wrong = values.findIndex((value) => typeof value !== "number" || value !== value >>> 0);
  if (wrong >= 0)
    throw layer.error(`has something that is not a tile's number in cell ${wrong + 1} of its data`);
  return Uint32Array.from(values as number[]);
}

/** Nothing is decoded yet, so their sizes can be added up first. */
export function patchesOf(layer: Part, map: Part): Patch[] {
  const isChunked = layer.has("chunks");
  const { data = "" } = layer.fields;
  const isBlank = typeof data === "string" ? data.trim() === "" : Array.isArray(data) && data.length === 0;
  if (!isChunked && isBlank && map.flag("infinite")) return [];

  return (isChunked ? layer.list("chunks", "chunk") : [layer]).map((holder) => ({
    layer,
    holder,
    x: holder.whole("x", -FARTHEST_CHUNK, FARTHEST_CHUNK, 0),
    y: holder.whole("y", -FARTHEST_CHUNK, FARTHEST_CHUNK, 0),
    width: holder.whole("width", 0, LIMITS.mapSide, map.number("width", 0)),
    height: holder.whole("height", 0, LIMITS.mapSide, map.number("height", 0)),
  }));
}

export function eachTile(patch: Patch, visit: (column: number, row: number, gid: number) => void): void {
  cellsOf(patch).forEach((gid, index) => {
    if (gid !== 0) visit(patch.x + (index % patch.width), patch.y + Math.floor(index / patch.width), gid);
  });
}

/** The chunks of an infinite map that hold tiles, in cells. */
export function paintedArea(patches: readonly Patch[]): Area {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const patch of patches) {
    eachTile(patch, (column, row) => {
      left = Math.min(left, column);
      top = Math.min(top, row);
      right = Math.max(right, column);
      bottom = Math.max(bottom, row);
    });
  }
  if (left > right) return { x: 0, y: 0, width: 1, height: 1 };

  const [x, y, lastX, lastY] = [left, top, right, bottom].map(
    (cell) => Math.floor(cell / CHUNK_SIDE) * CHUNK_SIDE,
  );
  return { x, y, width: lastX + CHUNK_SIDE - x, height: lastY + CHUNK_SIDE - y };
}
