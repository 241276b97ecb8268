import { describe, expect, it } from "vitest";
import { Assets } from "../../console/assets/assets";
import { Surface } from "../../graphics/surface";
import { parseDocument, printDocument } from "../assets/asset-formats";
import { compileAsset } from "../assets/compile";
import { loadAsset } from "../project/load-asset";
import { encodePng } from "../writers/png";

const CAVE = `format: 1
size: 2
columns: 2
terrains:
  moss:
    terrain: edges
    tiles: 0 0 1 0 0 0 0 0 2 0 0 0 0 0 0 0
    flags: [solid]
tiles:
  # The floor
  1: {flags: [solid], shape: "0,2 2,0 2,2", properties: {damage: 3}}
  2: {frames: 2 3, duration: 0.5}
pixels: |
  1255
  3455
  6677
  6677
`;

const parse = (text: string) => parseDocument("tileset", text, "cave.tileset").document;
const mapOf = (legend: string, rows: string) =>
  parseDocument("map", `format: 1\nlegend: {${legend}}\nlayers:\n  - rows: |\n      ${rows}\n`, "a.map")
    .document;

function start(legend: string, rows: string) {
  const game = { time: 0, tileSize: 2 };
  const assets = new Assets(game, [
    compileAsset("cave", parse(CAVE)),
    compileAsset("a", mapOf(legend, rows)),
  ]);
  const level = assets.map("a");
  const draw = () => {
    const surface = new Surface(level.width * 2, level.height * 2, "indexed");
    surface.drawMap(level);
    return surface.toPicture().bytes.join("");
  };
  return { game, assets, level, draw };
}

describe("a tileset's file", () => {
  it("changes by one line for a flag, and keeps its comments", () => {
    const cave = parse(CAVE);
    const printed = printDocument({ ...cave, tiles: { ...cave.tiles, 3: { flags: ["lava"] } } }, CAVE);
    expect(printed).toBe(CAVE.replace("pixels:", "  3: {flags: [lava]}\npixels:"));
  });

  it("keeps the ids of added columns, and uneven durations", () => {
    const frames = [
      { tile: "2,0", duration: 1 },
      { tile: "0", duration: 2 },
    ];
    const cave = { ...parse(CAVE), tiles: { "2,1": { frames } } };
    expect(parse(printDocument(cave))).toEqual(cave);
  });

  it.each([
    ["3455", "345", /this row has 3 digits/],
    ["size: 2", "size: 3", /no whole number of tiles/],
    ["  2: {", "  two: {", /no tile's number/],
    ["0 0 1 0", "0 1 0", /has 16 tiles, not 15/],
  ])("refuses %s written as %s", (good, bad, message) => {
    expect(() => parse(CAVE.replace(good, bad))).toThrow(message);
  });

  it("cuts an image by its margin and spacing, in its own colours", () => {
    const picture = {
      width: 5,
      height: 3,
      format: "indexed",
      bytes: Uint8Array.from("000000102000000", Number),
    } as const;
    const png = encodePng(
      picture,
      [
        [0, 0, 0],
        [9, 8, 7],
        [1, 2, 3],
      ],
      0,
    );
    const bytes = new TextEncoder().encode("size: 1\ncolumns: 2\nimage: a.png\nmargin: 1\nspacing: 1\n");
    const beside = (path: string) => ({ path, bytes: png, beside });
    const { entry } = loadAsset("tileset", "cave", { path: "cave.tileset", bytes, beside });
    const tile = new Assets({ time: 0, tileSize: 1 }, [entry]).tile("cave:1");
    expect([...tile.toPicture().bytes]).toEqual([1, 2, 3, 255]);
  });
});

describe("a tileset in a game", () => {
  it("gives tiles their flags, properties and frames", () => {
    const { game, assets, level, draw } = start('A: "cave:1", B: "cave:2"', "AB");
    expect([level.hasFlag(0, 0, "solid"), assets.tile("cave:1").properties]).toEqual([true, { damage: 3 }]);
    expect(draw()).toBe("55665566");
    game.time = 0.5;
    assets.animateTiles();
    expect(draw()).toBe("55775577");
  });

  it("draws flips, and hides them from get and find", () => {
    const { level, draw } = start('A: "cave:0|x"', "A");
    expect([draw(), level.get(0, 0), level.find("cave:0").length]).toEqual(["2143", "cave:0", 1]);
    level.setFlips(0, 0, { diagonal: true, x: true });
    expect([draw(), level.getFlips(0, 0)]).toEqual(["3142", { x: true, y: false, diagonal: true }]);
  });

  it("takes a tile's symbol whole as an option, flipped or not", () => {
    const { level } = start('A: "cave:0|x"', "cA");
    const stepsTo = (column: number) =>
      level.findPath({ column: 1 - column, row: 0 }, { column, row: 0 }, { solid: "cave:0" })?.length;
    expect([stepsTo(0), stepsTo(1)]).toEqual([1, undefined]);
  });

  it("joins a terrain across flipped cells", () => {
    const rows = ["....", ".AB.", "...."].join("\n      ");
    expect(start('A: "cave:moss", B: "cave:moss|x"', rows).draw().slice(16, 24)).toBe("00556600");
  });

  it("follows an edit, and keeps every number when the sheet grows wider", () => {
    const { assets, draw } = start('A: "cave:2", B: "cave:2,1"', "AB");
    expect(draw()).toBe("66006600");
    assets.load(compileAsset("cave", parse(CAVE.replace(/^ {2}\d{4}$/gm, "$&99").replaceAll("66", "88"))));
    expect(draw()).toBe("88998899");
  });
});

it("writes a map of 2,000 different tiles in narrow letters, which stay with their tiles", () => {
  const symbols = [".", ...Array.from({ length: 2000 }, (_, id) => `cave:${id}`)];
  const grid = { width: 50, height: 40, cells: Uint16Array.from({ length: 2000 }, (_, at) => at + 1) };
  const map = {
    ...mapOf("", "."),
    width: 50,
    height: 40,
    symbols,
    layers: [{ name: "a", visible: true, grid }],
  };
  const text = printDocument(map);
  expect(text).not.toMatch(/[\u0590-\u10cf\u1100-\u11ff\u2000-\u{10ffff}]/u);

  const lines = new Set(text.split("\n"));
  const edited = printDocument({ ...map, symbols: symbols.with(1, "cave:0|x") }, text);
  expect(edited.split("\n").filter((line) => !lines.has(line)).length).toBeLessThanOrEqual(2);
});
