import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { Lexer } from "yaml";
import { DEFAULT_TEXT_STYLE } from "../files/text";
import { blankSong } from "../sound/song";
import { blankDocument, kindOfFile, printDocument, readDocument } from "./asset-formats";
import { printedSize, whyTooLarge } from "./capacity";

const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const cel = (side, color) => ({ width: side, height: side, cells: new Uint8Array(side * side).fill(color) });

function sprite(frames, cels) {
  const { width, height } = cels[0];
  return {
    ...{ kind: "sprite", width, height },
    layers: cels.map((_, index) => ({ name: `Layer ${index}`, visible: index > 0 })),
    animations: [{ name: "idle", mode: "once", frames: many(frames, () => ({ duration: 1 / 3, cels })) }],
  };
}

function map(side, layers, symbol = "#", objects = []) {
  const grid = { width: side, height: side, cells: new Uint16Array(side * side).fill(1) };
  return {
    ...blankDocument("map", { width: 1, height: 1 }),
    ...{ width: side, height: side, symbols: [".", symbol], objects },
    layers: many(layers, (index) => ({ name: `L${index}`, visible: true, grid })),
  };
}

function song(notes) {
  const blank = blankSong();
  const line = many(notes, (index) => ({ step: index % 256, key: index >> 8, length: 100 }));
  return { ...blank, patterns: [{ name: "A", steps: 256, notes: blank.channels.map(() => line) }] };
}

const OBJECT = { type: "é", name: "b", x: 1 / 3, y: 2, width: 3, height: 4, properties: { a: 1, b: "c: d" } };

it("never expects a file to be smaller than it is printed", () => {
  const ofExamples = readdirSync("examples", { recursive: true })
    .filter((file) => /\.(spr|tile|map|song)$/.test(file))
    .map((file) => readDocument(kindOfFile(file), readFileSync(`examples/${file}`), file).document);
  const odd = [
    ...[1, 8, 32, 33].flatMap((side) => [
      sprite(50, [cel(side, 200)]),
      sprite(50, [cel(side, 0), cel(side, 9)]),
    ]),
    ...["#", "é", "🐢", "brick"].map((symbol) => map(64, 3, symbol)),
    map(
      1,
      1,
      "#",
      many(100, () => OBJECT),
    ),
    song(2048),
  ];

  for (const document of [...ofExamples, ...odd]) {
    const text = printDocument(document);
    const { bytes, lines, tokens } = printedSize(document);
    expect(bytes + lines).toBeGreaterThanOrEqual(Buffer.byteLength(text));
    expect(lines).toBeGreaterThanOrEqual(text.split("\n").length - 1);
    if (text.startsWith("format")) expect(tokens).toBeGreaterThanOrEqual([...new Lexer().lex(text)].length);
  }
});

it.each([
  ["frames", (frames) => sprite(frames, [cel(512, 1)]), 120, 128, "32 MB"],
  ["frames with high colours", (frames) => sprite(frames, [cel(512, 16)]), 60, 64, "32 MB"],
  ["empty layers", (layers) => sprite(1, Array(layers).fill(cel(512, 0))), 256, 257, "67,108,864 pixels"],
  ["a sprite's side", (side) => sprite(1, [cel(side, 1)]), 512, 513, "512 pixels a side"],
  ["a map's layers", (layers) => map(2048, layers), 7, 8, "32 MB"],
  ["layers of wide symbols", (layers) => map(2048, layers, "é"), 3, 4, "32 MB"],
  ["objects", (count) => map(1, 1, "#", Array(count).fill(OBJECT)), 20_000, 50_000, "more parts"],
  ["notes", song, 2048, 2049, "2,048 notes"],
])("limits %s", (_, make, fitting, excessive, reason) => {
  expect(whyTooLarge(make(fitting))).toBeUndefined();
  expect(whyTooLarge(make(excessive))).toContain(reason);
});

it("counts the file's own encoding", () => {
  const style = { ...DEFAULT_TEXT_STYLE, encoding: "utf-16le" };
  expect(whyTooLarge(sprite(70, [cel(512, 1)]), { style })).toContain("32 MB");
});

it("lets a document that is over a limit be edited and shrunk, but not grown", () => {
  const before = sprite(130, [cel(512, 1)]);
  const reasons = [129, 130, 131].map((frames) => whyTooLarge(sprite(frames, [cel(512, 2)]), { before }));
  expect(reasons.map(Boolean)).toEqual([false, false, true]);
});
