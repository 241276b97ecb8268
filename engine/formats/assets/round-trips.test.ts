import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ProblemError } from "../../problems/problem";
import { DEFAULT_LAYER_NAME, TERRAIN_VARIANTS } from "../document/documents";
import { decodeText, encodeText } from "../files/text";
import { parseHex, printHex } from "../pixels/hex";
import { inspectFile } from "../project/inspect";
import { parseWad } from "../wad/wad";
import { removeWadAsset, setWadAsset } from "../wad/wad-edit";
import { parseDocument, printDocument, readDocument } from "./asset-formats";

// A longer search: SEED=7 RUNS=3000 npx vitest run round-trips
const RUNS = { seed: Number(process.env.SEED ?? 20), numRuns: Number(process.env.RUNS ?? 150) };

const name = fc.oneof(
  fc.constantFrom(
    "idle",
    "format",
    "width",
    "__proto__",
    "1",
    "007",
    "~",
    "true",
    "null",
    "",
    "a: b",
    "#",
    "a ",
  ),
  fc.string({ unit: "binary", maxLength: 6 }).map((text) => text.normalize()),
  fc.string({ maxLength: 6 }),
);
const some = (item, most) => fc.array(item, { minLength: 1, maxLength: most });
const exactly = (item, count) => fc.array(item, { minLength: count, maxLength: count });
const often = (value, other) => fc.oneof({ weight: 3, arbitrary: fc.constant(value) }, other);
const record = (model) => fc.record(model, { noNullPrototype: true });
const side = fc.integer({ min: 1, max: 5 });
const duration = often(0.1, fc.double({ min: 1e-9, max: 1e22, noNaN: true }));
const layer = record({ name: often(DEFAULT_LAYER_NAME, name), visible: often(true, fc.constant(false)) });
const layers = fc.oneof(exactly(layer, 1), some(layer, 3));

const grid = (width, height, max, Cells = Uint8Array) =>
  fc
    .oneof(
      { weight: 4, arbitrary: exactly(fc.nat(max), width * height) },
      exactly(fc.constant(0), width * height),
    )
    .map((values) => ({ width, height, cells: Cells.from(values) }));
const frames = (picture, count) => some(record({ duration, cels: exactly(picture, count) }), 2);

const sprite = fc
  .tuple(often(8, side), side, layers, fc.constantFrom(1, 15, 255))
  .chain(([width, height, layers, max]) => {
    const mode = often("loop", fc.constantFrom("once", "pingpong"));
    const animation = record({ name, mode, frames: frames(grid(width, height, max), layers.length) });
    return some(animation, 3).map((animations) => ({ kind: "sprite", width, height, layers, animations }));
  });

const tile = fc
  .tuple(
    side,
    often("none", fc.constantFrom("edges", "blob")),
    fc.constantFrom(15, 255),
    often([], some(name, 3)),
  )
  .chain(([size, terrain, max, flags]) =>
    frames(grid(size, size, max), TERRAIN_VARIANTS[terrain]).map((frames) => ({
      kind: "tile",
      size,
      flags,
      terrain,
      frames,
    })),
  );

const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
const properties = fc
  .array(fc.tuple(name, fc.oneof(name, number, fc.boolean())), { maxLength: 3 })
  .map(Object.fromEntries);
const object = record({ type: name, name, x: number, y: number, width: number, height: number, properties });
const SYMBOLS = [".", ..."#-:1f'\"|%@é█", "🐢", "👩‍🚀", "🇫🇷", "x\u0323\u0307", "A", "brick", " ", "\u0301"];

const map = fc
  .tuple(side, side, layers, often(17, fc.constant(SYMBOLS.length - 1)))
  .chain(([width, height, layers, max]) =>
    fc
      .tuple(exactly(grid(width, height, max, Uint16Array), layers.length), often([], some(object, 3)))
      .map(([grids, objects]) => {
        const withGrids = layers.map((layer, index) => ({ ...layer, grid: grids[index] }));
        return { kind: "map", width, height, symbols: SYMBOLS, layers: withGrids, objects };
      }),
  );

const palette = some(fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255)), 20).map((colors) => ({
  kind: "palette",
  colors,
}));

const wadAssets = fc.uniqueArray(
  record({
    kind: fc.constantFrom("palette", "tile", "sprite", "map"),
    name: name.filter(Boolean),
    path: name.map((text) => `a${text}.x`),
  }),
  { selector: ({ kind, name }) => kind + name, maxLength: 6 },
);
const wadOf = (assets, start = "") =>
  assets.reduce((text, asset) => setWadAsset(text, asset.kind, asset.name, asset.path), start);

/** A map's cells by name, since a file does not keep the order of the symbols. */
function meaningOf(document) {
  if (document.kind !== "map") return document;
  const { symbols, layers, ...rest } = document;
  return {
    ...rest,
    layers: layers.map((layer) => ({ ...layer, grid: [...layer.grid.cells].map((value) => symbols[value]) })),
  };
}

const scrap = fc.oneof(
  fc.constantFrom(
    ..."\n\t :-#|>[]{}&*!?'\"%@,\\\0",
    "- ",
    ": ",
    "---\n",
    "*a",
    "&a ",
    "!!omap ",
    "!!binary ",
    "!!set ",
    "9999999",
  ),
  fc.string({ unit: "binary", maxLength: 3 }),
);
const damage = (text) =>
  fc.tuple(text, some(fc.tuple(fc.nat(), fc.nat(12), often("", scrap), scrap), 4)).map(([clean, cuts]) =>
    cuts.reduce((text, [at, length, ...scraps]) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + scraps.join("") + text.slice(start + length);
    }, clean),
  );

/** The result, or undefined for a refusal that says where. */
function readOrRefuse(read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    expect(error.message).toMatch(/^a:\d+:\d+: \S/);
    return undefined;
  }
}

describe.each(Object.entries({ sprite, tile, map, palette }))("a %s", (kind, documents) => {
  const reread = (text) => meaningOf(readDocument(kind, encodeText(text), "a").document);

  test("reads back as it was printed", () => {
    const property = fc.property(documents, (document) => {
      expect(reread(printDocument(document))).toEqual(meaningOf(document));
    });
    fc.assert(property, RUNS);
  });

  test("reads back when printed over any earlier text, damaged or not", () => {
    const earlier = documents.map((document) => printDocument(document));
    const property = fc.property(documents, fc.oneof(earlier, damage(earlier)), (document, previous) => {
      expect(meaningOf(parseDocument(kind, printDocument(document, previous), "a").document)).toEqual(
        meaningOf(document),
      );
    });
    fc.assert(property, RUNS);
  });

  test("that is damaged is refused at a place, or reads as something that can be saved", () => {
    const property = fc.property(damage(documents.map((document) => printDocument(document))), (text) => {
      const document = readOrRefuse(() => parseDocument(kind, text, "a").document);
      if (!document) return;
      expect(printDocument(document, text)).toBe(text);
      expect(reread(printDocument(document))).toEqual(meaningOf(document));
    });
    fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 3 });
  });
});

test("a wad holds the assets that were added, and none once they are removed", () => {
  const starts = fc.constantFrom(
    "",
    "# note",
    "{}",
    "Tiles: {}\nsprites:\n",
    "game:\n\ttitle: x",
    "{\n  tiles: {\n  },\n}\n",
  );
  const byName = (assets) => assets.map(({ kind, name, path }) => JSON.stringify([kind, name, path])).sort();

  const property = fc.property(wadAssets, starts, (assets, start) => {
    const text = wadOf(assets, start);
    expect(parseWad(text, "a").problems).toEqual([]);
    expect(byName(parseWad(text, "a").wad.assets)).toEqual(byName(assets));

    const emptied = assets.reduce((text, { kind, name }) => removeWadAsset(text, kind, name), text);
    expect(parseWad(emptied, "a")).toMatchObject({ wad: { assets: [] }, problems: [] });
  });
  fc.assert(property, RUNS);
});

test("a damaged wad has located problems, and an edit to it is made or refused", () => {
  const property = fc.property(
    damage(wadAssets.map((assets) => wadOf(assets, "game: { width: 64 }\n"))),
    (text) => {
      const parsed = readOrRefuse(() => parseWad(text, "a"));
      if (!parsed) return;
      for (const problem of parsed.problems) expect(problem.line).toBeGreaterThan(0);

      try {
        const { assets } = parseWad(setWadAsset(text, "tile", "new", "new.tile"), "a").wad;
        expect(assets.filter(({ name }) => name === "new")).toMatchObject([
          { kind: "tile", path: "new.tile" },
        ]);
        expect(assets).toHaveLength(parsed.wad.assets.length + 1);
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
      }
    },
  );
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 3 });
});

test("a hex string reads back, and a damaged one is refused at a place", () => {
  const pictures = fc.tuple(side, side, fc.constantFrom(15, 255)).chain((size) => grid(...size));
  const roundTrip = fc.property(pictures, (picture) => {
    expect(parseHex(printHex(picture), picture.width)).toEqual(picture);
  });
  const damaged = fc.property(damage(pictures.map(printHex)), side, (text, width) => {
    readOrRefuse(() => parseHex(text, width, "a"));
  });
  fc.assert(roundTrip, RUNS);
  fc.assert(damaged, RUNS);
});

test("text reads back from every style", () => {
  const style = fc.oneof(
    record({ encoding: fc.constantFrom("utf-8", "utf-16le", "utf-16be"), bom: fc.boolean() }),
    fc.constant({ encoding: "windows-1252", bom: false }),
  );
  const text = fc.string({ unit: fc.constantFrom(..."ab \n\né€Ã©ÿþ█🐢") });
  const property = fc.property(text, style, fc.constantFrom("\n", "\r\n", "\r"), (text, style, newline) => {
    expect(decodeText(encodeText(text, { ...style, newline }), "a").text).toBe(text);
  });
  fc.assert(property, RUNS);
});

test("any bytes are read or refused at a place, whatever they are taken for", () => {
  const kinds = fc.constantFrom("wad", "palette", "tile", "sprite", "map");
  const property = fc.property(fc.uint8Array({ maxLength: 40 }), kinds, (bytes, kind) => {
    readOrRefuse(() => inspectFile({ bytes, path: "a" }, kind));
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns * 3 });
});
