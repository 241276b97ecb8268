import { BLEND_MODES, NORMAL } from "./blend-modes";
import type { ByteReader } from "./byte-reader";
import type { Layer } from "./document";
import type { Parsing } from "./parse";

const KINDS: readonly Layer["kind"][] = ["image", "group", "tilemap"];
const FLAGS = { visible: 1, background: 8, reference: 64 };
const DEEPEST_GROUP = 64;

/** The nearest group before a layer that is less deep than it. */
function parentAt(depth: number, previous: Layer | undefined): Layer | undefined {
  let parent = previous;
  while (parent && (parent.depth >= depth || parent.kind !== "group")) parent = parent.parent;
  return parent;
}

export function readLayer(chunk: ByteReader, { document }: Parsing): void {
  const [flags, type, depth] = [chunk.word(), chunk.word(), chunk.word()];
  chunk.skip(4);
  const [blendMode, opacity] = [chunk.word(), chunk.byte()];
  chunk.skip(3);
  const name = chunk.text();

  const kind = KINDS[type];
  if (!kind) throw chunk.unsupported(`the layer type ${type}`);
  if (depth > DEEPEST_GROUP) throw chunk.unsupported(`more than ${DEEPEST_GROUP} groups around it`);

  const parent = parentAt(depth, document.layers.at(-1));
  const shown = (flags & (FLAGS.visible | FLAGS.reference)) === FLAGS.visible && (parent?.shown ?? true);
  const background = (flags & FLAGS.background) !== 0;
  const blends = shown && (kind === "group" ? document.composesGroups : !background);
  if (blends && blendMode >= BLEND_MODES.length) throw chunk.unsupported(`the blend mode ${blendMode}`);

  document.layers.push({
    name,
    index: document.layers.length,
    kind,
    shown,
    background,
    depth,
    parent,
    blendMode: blends ? blendMode : NORMAL,
    opacity: blends && document.layersHaveOpacity ? opacity : 255,
    tileset: kind === "tilemap" ? chunk.doubleWord() : 0,
  });
}
