import { writeFileSync } from "node:fs";
import { LETTERS } from "../../engine/graphics/text/letters";
import { ACCENTS, SIGNS } from "../../engine/graphics/text/signs";
import type { Step } from "../step";

const OUTPUT = "engine/graphics/text/font.generated.ts";

/** The character after "9". `font.ts` reads what this writes. */
const FIRST_ROW_CODE = 58;

/** A sheet is blocks of drawings side by side, each under a line that names them. */
function drawingsIn(sheet: string): [name: string, rows: string[]][] {
  return sheet
    .trim()
    .split("\n\n")
    .flatMap((block) => {
      const [names, ...rows] = block.split("\n").map((line) => line.split(/ +/));
      return names.map((name, place): [string, string[]] => [name, rows.map((row) => row[place])]);
    });
}

/** Its width in digits, and then one character for each row. */
function packed(rows: string[]): string {
  const bits = rows.map((row) => Number.parseInt(row.replaceAll(".", "0").replaceAll("#", "1"), 2));
  return rows[0].length + String.fromCharCode(...bits.map((row) => FIRST_ROW_CODE + row));
}

/** The font's sheets in the short form that every export carries. */
export const font: Step = {
  name: "font",
  inputs: ["engine/graphics/text/letters.ts", "engine/graphics/text/signs.ts"],
  output: OUTPUT,
  async run() {
    const drawings = [LETTERS, SIGNS, ACCENTS].flatMap(drawingsIn);
    const lines = [
      `export const FIRST_ROW_CODE: number = ${FIRST_ROW_CODE};`,
      `export const NAMES: string = ${JSON.stringify(drawings.map(([name]) => name).join(" "))};`,
      `export const DRAWINGS: string = ${JSON.stringify(drawings.map(([, rows]) => packed(rows)).join(""))};`,
    ];
    writeFileSync(OUTPUT, `${lines.join("\n")}\n`);
  },
};
