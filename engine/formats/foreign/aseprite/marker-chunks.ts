// Tags, which mark frames, and slices, which mark areas.
import type { Area } from "../../../graphics/draw-options";
import type { ByteReader } from "./byte-reader";
import type { Parsing } from "./parse";
import { DIRECTIONS, type SliceKeys } from "./timeline";

const SLICE_FLAGS = { ninePatch: 1, pivot: 2 };

export function readTags(chunk: ByteReader, { document }: Parsing): void {
  const count = chunk.word();
  chunk.skip(8);

  for (let tag = 0; tag < count; tag++) {
    const [from, to, way, repeat] = [chunk.word(), chunk.word(), chunk.byte(), chunk.word()];
    chunk.skip(10);
    if (way >= DIRECTIONS.length) throw chunk.unsupported(`the direction ${way}`);
    document.tags.push({ name: chunk.text(), from, to, direction: DIRECTIONS[way], repeat });
  }
}

function readArea(chunk: ByteReader): Area {
  return { x: chunk.long(), y: chunk.long(), width: chunk.doubleWord(), height: chunk.doubleWord() };
}

export function readSlice(chunk: ByteReader, { document }: Parsing): void {
  const [count, flags] = [chunk.doubleWord(), chunk.doubleWord()];
  chunk.skip(4);
  const slice: SliceKeys = { name: chunk.text(), keys: [] };

  while (slice.keys.length < count) {
    slice.keys.push({
      frame: chunk.doubleWord(),
      bounds: readArea(chunk),
      center: flags & SLICE_FLAGS.ninePatch ? readArea(chunk) : undefined,
      pivot: flags & SLICE_FLAGS.pivot ? { x: chunk.long(), y: chunk.long() } : undefined,
    });
  }
  document.slices.push(slice);
}
