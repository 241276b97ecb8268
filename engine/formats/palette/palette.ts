import type { Rgb } from "../../base/game-data";
import { DEFAULT_COLORS } from "../../graphics/default-colors";
import { applyEdits, type TextEdit } from "../../problems/source";
import { type AssetFormat, sameData } from "../document/asset-format";
import type { PaletteDocument } from "../document/documents";
import { type ColorLine, readColorLines } from "./palette-lines";

export const PALETTE_FORMAT: AssetFormat<PaletteDocument> = {
  extensions: [".palette"],

  read(source) {
    const lines = readColorLines(source);
    return {
      document: { kind: "palette", colors: lines.map(({ color }) => color) },
      rewrites: [({ colors }) => replaceLines(source.text, lines, linesFor(colors, lines))],
    };
  },

  print: ({ colors }) => colors.map((color) => `${color.join(",")},\n`).join(""),
  same: sameData,
  blank: () => ({ kind: "palette", colors: DEFAULT_COLORS }),
  summarize: ({ kind, colors }) => ({ kind, colors }),
};

/** A colour that only moved takes its line along, name and comment included. */
function linesFor(colors: readonly Rgb[], lines: readonly ColorLine[]): string[] {
  const unused = new Set(lines);
  const take = (line: ColorLine | undefined) => (line && unused.delete(line) ? line : undefined);
  const takeIfSame = (line: ColorLine | undefined, color: Rgb) =>
    sameData(line?.color, color) ? take(line) : undefined;

  const stayed = colors.map((color, index) => takeIfSame(lines[index], color));
  const moved = colors.map(
    (color, index) => stayed[index] ?? take([...unused].find((line) => sameData(line.color, color))),
  );

  return colors.map((color, index) => {
    const own = moved[index] ?? take(lines[index]);
    return own ? recolored(own, color) : newLine(lines[lines.length - 1], color);
  });
}

function recolored(line: ColorLine, color: Rgb): string {
  if (sameData(line.color, color)) return line.text;

  const hex = `#${color.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
  const values = line.fields.length === 1 ? [hex] : color.map(String);
  const edits = line.fields.map(({ start, text }, index) => ({
    start,
    end: start + text.length,
    text: values[index],
  }));
  return applyEdits(line.text, edits);
}

/** In the manner of `model`, without the name or comment that ends it. */
function newLine(model: ColorLine, color: Rgb): string {
  const end = Math.max(...model.fields.map(({ start, text }) => start + text.length));
  const closers = model.text.slice(end).match(/^["')\]]*[,;]?/)?.[0] ?? "";
  return recolored({ ...model, text: model.text.slice(0, end) + closers }, color);
}

function replaceLines(text: string, lines: readonly ColorLine[], replacements: readonly string[]): string {
  const edits = lines.map((line, index): TextEdit => {
    const end = line.start + line.text.length;
    if (index >= replacements.length) return { start: line.start - 1, end, text: "" };

    const isLast = index === lines.length - 1;
    return {
      start: line.start,
      end,
      text: isLast ? replacements.slice(index).join("\n") : replacements[index],
    };
  });
  return applyEdits(text, edits);
}
