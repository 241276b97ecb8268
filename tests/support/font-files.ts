// Small fonts in each format, written from drawings.
import { encodePng } from "../../engine/formats/writers/png";

/** Each stands on the baseline, and is followed by a gap of one. */
export const DRAWINGS = {
  A: [".#.", "#.#", "###", "#.#"],
  V: ["#.#", "#.#", "#.#", ".#."],
  山: ["..#..", "#.#.#", "#.#.#", "#####"],
  川: ["#.#.#", "#.#.#", "#.#.#", "#...#"],
};

const codeOf = (character) => character.codePointAt(0);
const sorted = (drawings) =>
  Object.entries(drawings).sort(([first], [second]) => codeOf(first) - codeOf(second));
const shorts = (...values) =>
  Buffer.from(values.flat(9).flatMap((value) => [(value >> 8) & 255, value & 255]));
const long = (value) => [value >>> 16, value & 0xffff];
const dotsOf = (rows) =>
  rows.flatMap((row, y) => [...row].flatMap((dot, x) => (dot === "#" ? [[x, y]] : [])));

export function bdf(drawings = DRAWINGS, properties = "") {
  const glyphs = sorted(drawings).map(([character, rows]) => {
    const bits = rows.map((row) =>
      Number.parseInt(row.replaceAll("#", "1").replaceAll(".", "0").padEnd(8, "0"), 2),
    );
    const size = `DWIDTH ${rows[0].length + 1} 0\nBBX ${rows[0].length} ${rows.length} 0 0`;
    const bitmap = bits.map((row) => row.toString(16).padStart(2, "0")).join("\n");
    return `STARTCHAR one\nENCODING ${codeOf(character)}\n${size}\nBITMAP\n${bitmap}\nENDCHAR\n`;
  });
  return `STARTFONT 2.1\nFONTBOUNDINGBOX 5 5 0 -1\n${properties}CHARS ${glyphs.length}\n${glyphs.join("")}ENDFONT\n`;
}

/** One square for each dot, at 8 pixels to the em. "AV" is a pixel closer, by the table that `kerning` names. */
export function pixelTtf(drawings = DRAWINGS, kerning = "kern") {
  const unit = 128;
  const entries = sorted(drawings);
  const outlines = entries.map(([, rows]) => {
    const corners = [
      [0, 0],
      [0, 1],
      [1, 1],
      [1, 0],
    ];
    const squares = dotsOf(rows).map(([x, y]) =>
      corners.map(([right, up]) => [x + right, rows.length - 1 - y + up]),
    );
    const points = squares.flat();
    const steps = (axis) =>
      points.map((point, place) => (point[axis] - (points[place - 1]?.[axis] ?? 0)) * unit);
    const ends = squares.map((_, place) => place * 4 + 3);
    const head = shorts(squares.length, 0, 0, rows[0].length * unit, rows.length * unit, ends, 0);
    return Buffer.concat([head, Buffer.alloc(points.length, 1), shorts(steps(0), steps(1))]);
  });

  const starts = [0, 0];
  for (const outline of outlines) starts.push(starts.at(-1) + outline.length);
  const [a, v] = ["A", "V"].map((letter) => entries.findIndex(([character]) => character === letter) + 1);
  const groups = entries.map(([character], place) =>
    [codeOf(character), codeOf(character), place + 1].map(long),
  );
  const count = entries.length + 1;
  const kerningTables = {
    kern: shorts(0, 1, 0, 20, 1, 1, 6, 0, 0, a, v, -unit),
    // An empty list of scripts, the feature "kern", and its lookup of one pair.
    GPOS: shorts(
      1,
      0,
      10,
      12,
      26,
      [0],
      [1, 0x6b65, 0x726e, 8, 0, 1, 0],
      [1, 4, 2, 0, 1, 8],
      [1, 12, 4, 0, 1, 18, 1, 1, a, 1, v, -unit],
    ),
  };
  const tables = Object.entries({
    cmap: shorts(
      0,
      1,
      3,
      10,
      long(12),
      12,
      0,
      long(16 + 12 * groups.length),
      long(0),
      long(groups.length),
      groups,
    ),
    glyf: Buffer.concat(outlines),
    head: shorts(1, 0, 0, 0, 0, 0, 0x5f0f, 0x3cf5, 0, 8 * unit, Array(15).fill(0), 1, 0),
    hhea: shorts(1, 0, 4 * unit, -unit, Array(13).fill(0), count),
    hmtx: shorts(
      0,
      0,
      entries.map(([, rows]) => [(rows[0].length + 1) * unit, 0]),
    ),
    loca: shorts(starts.map(long)),
    maxp: shorts(1, 0, count, Array(13).fill(0)),
    [kerning]: kerningTables[kerning],
  });

  let offset = 12 + 16 * tables.length;
  const records = tables.map(([tag, table]) => {
    offset += table.length;
    return Buffer.concat([Buffer.from(tag), shorts(0, 0, long(offset - table.length), long(table.length))]);
  });
  return Buffer.concat([
    shorts(1, 0, tables.length, 0, 0, 0),
    ...records,
    ...tables.map(([, table]) => table),
  ]);
}

/** A BMFont in each of its forms, and "page.png". "AV" is a pixel closer. */
export function bmFont(drawings = DRAWINGS) {
  const entries = sorted(drawings);
  const width = entries.length * 8;
  const bytes = new Uint8Array(width * 4 * 4);
  const chars = entries.map(([character, rows], place) => {
    for (const [x, y] of dotsOf(rows)) bytes.set([255, 255, 255, 255], (y * width + place * 8 + x) * 4);
    const box = { x: place * 8, y: 0, width: rows[0].length, height: 4, xoffset: 0, yoffset: 0 };
    return { id: codeOf(character), ...box, xadvance: rows[0].length + 1 };
  });
  const records = [
    ["info", { face: "Test", size: 5 }],
    ["common", { lineHeight: 5, base: 4 }],
    ["page", { id: 0, file: "page.png" }],
    ["chars", { count: chars.length }],
    ...chars.map((char) => ["char", char]),
    ["kerning", { first: 65, second: 86, amount: -1 }],
  ];
  const pairs = (fields, spell) =>
    Object.entries(fields)
      .map(([key, value]) => `${key}=${spell(value)}`)
      .join(" ");
  const little = (...values) => shorts(...values).swap16();
  const block = (type, ...parts) =>
    Buffer.concat([Buffer.of(type), little(Buffer.concat(parts).length, 0), ...parts]);

  return {
    page: encodePng({ width, height: 4, format: "rgba", bytes }, []),
    text: records.map(([tag, fields]) => `${tag} ${pairs(fields, JSON.stringify)}\r\n`).join(""),
    xml: `<?xml version="1.0"?>\n<font>\n${records.map(([tag, fields]) => `<${tag} ${pairs(fields, (value) => `"${value}"`)}/>\n`).join("")}</font>\n`,
    binary: Buffer.concat([
      Buffer.from("BMF\x03"),
      block(1, little(5), Buffer.alloc(12), Buffer.from("Test\0")),
      block(2, little(5, 4, width, 4, 1), Buffer.alloc(5)),
      block(3, Buffer.from("page.png\0")),
      block(4, ...chars.map(({ id, ...box }) => little(id, 0, Object.values(box), 15 << 8))),
      block(5, little(65, 0, 86, 0, -1)),
    ]),
  };
}
