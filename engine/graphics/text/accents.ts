// Characters that have no drawing of their own, and are put together from others.
import { BASELINE, CAPITAL_TOP, drawingOf, type Layer } from "./packed-drawings";

const SMALL_TOP = 4;
const CEDILLA = "\u0327";
const VOICING_MARK = /\u3099|\u309a/;
/** The Latin i and the Ukrainian one. */
const DOTTED_I = /[i\u0456]/;
/** Full-width ASCII and half-width katakana. */
const OTHER_WIDTH = /[\uff01-\uff9d]/;

/** A capital gives up one of its repeated rows to leave a gap under its accent. */
function shortened(drawing: string[]): string[] {
  const repeated = drawing.findLastIndex((line, row) => line === drawing[row - 1] && line.includes("1"));
  return drawing.filter((_, row) => row !== repeated);
}

function underAccent(drawing: string[], accent: string[]): Layer[] {
  const tall = drawing
    .slice(0, SMALL_TOP - CAPITAL_TOP)
    .join("")
    .includes("1");
  const top = tall ? CAPITAL_TOP + 1 : SMALL_TOP;
  const body = tall ? shortened(drawing) : drawing.slice(SMALL_TOP - CAPITAL_TOP);
  return [
    [top, body.slice(0, BASELINE + 2 - top)],
    [top - 3, accent],
  ];
}

/** Undefined if the font lacks one of the character's parts. */
export function layersOf(character: string): Layer[] | undefined {
  const [letter, mark, secondMark] = character.normalize(OTHER_WIDTH.test(character) ? "NFKD" : "NFD");
  const drawing = drawingOf(mark && DOTTED_I.test(letter) ? "ı" : letter);
  if (!drawing || secondMark) return undefined;
  if (!mark) return [[CAPITAL_TOP, drawing]];

  // A mark may have a second form, which sits in the middle of a letter of even width.
  const accent = (drawing[0].length % 2 === 0 && drawingOf(`◌${mark}2`)) || drawingOf(`◌${mark}`);
  if (!accent) return undefined;

  if (VOICING_MARK.test(mark)) {
    return [
      [CAPITAL_TOP, drawing.map((row) => row.padEnd(accent[0].length, "0"))],
      [0, accent],
    ];
  }
  if (mark !== CEDILLA) return underAccent(drawing, accent);
  return [
    [CAPITAL_TOP, drawing],
    [BASELINE, accent],
  ];
}
