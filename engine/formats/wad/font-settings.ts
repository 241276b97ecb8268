// What a wad says of a font beside its path.
import { quoted } from "../../problems/wording";
import { complainOfRange, splitRanges } from "../font/ranges";
import { FONT_LIMITS } from "../foreign/fonts/font-file";
import { Fields, itemsOf, textOf, wholeNumberOf } from "../yaml/fields";
import { errorAt, type YamlEntry, type YamlNode } from "../yaml/tree";

export interface FontSettings {
  /** Pixels to the em. */
  size?: number;
  fallback?: string;
  /** As written. */
  ranges?: readonly string[];
}

function readSize(node: YamlNode): number {
  const size = wholeNumberOf(node, "a font's size", FONT_LIMITS.largest);
  if (size >= FONT_LIMITS.smallest) return size;
  throw errorAt(node, `a font's size is from ${FONT_LIMITS.smallest} to ${FONT_LIMITS.largest} pixels`);
}

function readRanges(node: YamlNode): string[] {
  return (node.type === "text" ? [node] : itemsOf(node, "ranges")).flatMap((item) => {
    const ranges = splitRanges(textOf(item, "a range"));
    const complaint = ranges.map(complainOfRange).find(Boolean);
    if (complaint) throw errorAt(item, complaint);
    return ranges;
  });
}

/** For a font that is written as a mapping: its settings, and the node of its path. */
export function readFontSettings({ key, value }: YamlEntry): { file: YamlNode; font: FontSettings } {
  const fields = new Fields(value, `the font ${quoted(key.value)}`, ["file", "size", "fallback", "ranges"]);
  const [size, ranges] = [fields.optional("size"), fields.optional("ranges")];
  return {
    file: fields.required("file"),
    font: {
      size: size && readSize(size),
      fallback: fields.text("fallback", "") || undefined,
      ranges: ranges && readRanges(ranges),
    },
  };
}
