import { writeFileSync } from "node:fs";
import { CYRILLIC, CYRILLIC_LOOKALIKES } from "../../engine/graphics/text/drawings/cyrillic";
import { GREEK, GREEK_LOOKALIKES } from "../../engine/graphics/text/drawings/greek";
import { KANA, KANA_LOOKALIKES } from "../../engine/graphics/text/drawings/kana";
import { ACCENTS, LATIN_1, LATIN_1_LOOKALIKES } from "../../engine/graphics/text/drawings/latin-1";
import {
  EXTENDED_ACCENTS,
  LATIN_EXTENDED,
  LATIN_EXTENDED_LOOKALIKES,
} from "../../engine/graphics/text/drawings/latin-extended";
import { LETTERS } from "../../engine/graphics/text/drawings/letters";
import { SIGNS } from "../../engine/graphics/text/drawings/signs";
import { SYMBOL_LOOKALIKES, SYMBOLS } from "../../engine/graphics/text/drawings/symbols";
import type { Step } from "../step";

const OUTPUT = "engine/graphics/text/font.generated.ts";

/** The character after "9". `packed-drawings.ts` reads what this writes. */
const FIRST_ROW_CODE = 58;
/** A drawing of this many rows starts at the top of the line, so its height must be kept. */
const WHOLE_LINE = 11;

type Drawing = [name: string, rows: string[]];

/** The parts of the font that an export takes or leaves whole. A lookalike may be of an earlier part. */
const SCRIPTS: Record<string, { sheets: string[]; lookalikes?: string }> = {
  ascii: { sheets: [LETTERS, SIGNS] },
  accents: { sheets: [ACCENTS, EXTENDED_ACCENTS] },
  "latin-1": { sheets: [LATIN_1], lookalikes: LATIN_1_LOOKALIKES },
  "latin-extended": { sheets: [LATIN_EXTENDED], lookalikes: LATIN_EXTENDED_LOOKALIKES },
  greek: { sheets: [GREEK], lookalikes: GREEK_LOOKALIKES },
  cyrillic: { sheets: [CYRILLIC], lookalikes: CYRILLIC_LOOKALIKES },
  kana: { sheets: [KANA], lookalikes: KANA_LOOKALIKES },
  symbols: { sheets: [SYMBOLS], lookalikes: SYMBOL_LOOKALIKES },
};

/** A sheet is blocks of drawings side by side, each under a line that names them. */
function drawingsIn(sheet: string): Drawing[] {
  return sheet
    .trim()
    .split("\n\n")
    .flatMap((block) => {
      const [names, ...rows] = block.split("\n").map((line) => line.split(/ +/));
      return names.map((name, place): Drawing => [name, rows.map((row) => row[place])]);
    });
}

/** Its width in digits, and then one character for each row, down to the last that has ink. */
function packed(rows: string[]): string {
  const bits = rows.map((row) => Number.parseInt(row.replaceAll(".", "0").replaceAll("#", "1"), 2));
  const kept =
    bits.length === WHOLE_LINE ? bits : bits.slice(0, Math.max(bits.findLastIndex(Boolean), 0) + 1);
  return rows[0].length + String.fromCharCode(...kept.map((row) => FIRST_ROW_CODE + row));
}

function drawingsByScript(): [script: string, drawings: Drawing[]][] {
  const known = new Map<string, string[]>();

  return Object.entries(SCRIPTS).map(([script, { sheets, lookalikes }]) => {
    const drawn = sheets.flatMap(drawingsIn);
    for (const [name, rows] of drawn) known.set(name, rows);

    const copied = (lookalikes?.split(" ") ?? []).map(([name, model]): Drawing => {
      const rows = known.get(model);
      if (!rows)
        throw new Error(`In the font's ${script}, ${name} looks like ${model}, which has no drawing.`);
      return [name, rows];
    });
    return [script, [...drawn, ...copied]];
  });
}

/** The font's sheets in a short form. An export drops the lines that end in the name of a script it does not need. */
export const font: Step = {
  name: "font",
  inputs: ["engine/graphics/text/drawings"],
  output: OUTPUT,
  async run() {
    const scripts = drawingsByScript();
    const joined = (write: (drawing: Drawing) => string): string =>
      scripts
        .map(([script, drawings]) => `  ${JSON.stringify(drawings.map(write).join(""))} + // ${script}\n`)
        .join("");

    const lines = [
      `export const FIRST_ROW_CODE: number = ${FIRST_ROW_CODE};`,
      `export const NAMES: string =\n${joined(([name]) => `${name} `)}  "";`,
      `export const DRAWINGS: string =\n${joined(([, rows]) => packed(rows))}  "";`,
    ];
    writeFileSync(OUTPUT, `${lines.join("\n")}\n`);
  },
};
