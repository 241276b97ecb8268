import { expect, test } from "vitest";
import { foreignFile } from "../../../../tests/support/foreign";
import { pngFile, rgbaPng } from "../../../../tests/support/png-files";
import { TileMap } from "../../../console/assets/tile-map";
import { Rect } from "../../../geometry/rect";
import { Surface } from "../../../graphics/surface";
import { mapPicture } from "../../map/map-picture";
import { loadProject } from "../../project/project";
import { foreignAfterMove } from "../../references/foreign-links";
import { setWadAsset, setWadAssetSettings } from "../../wad/wad-edit";
import { readLdtk } from "./ldtk";

// Two tiles of 2×2. Their reds are 1 2 over 5 6, and 3 4 over a clear row.
const SHEET = rgbaPng(4, 2, (x, y) => [1 + x + 4 * y, 0, 0, x > 1 && y > 0 ? 0 : 255]);
const DEFS = {
  layers: [
    {
      uid: 1,
      identifier: "Ground",
      intGridValues: [
        { value: 1, identifier: "Solid", color: "#090000" },
        { value: 2, color: "#080000" },
      ],
    },
    { uid: 2, identifier: "Far", parallaxFactorX: 0.25, parallaxScaling: true },
  ],
  tilesets: [
    {
      uid: 7,
      identifier: "Cave",
      relPath: "cave.png",
      pxWid: 4,
      pxHei: 2,
      tileGridSize: 2,
      enumTags: [{ enumValueId: "One_way", tileIds: [1] }],
      customData: [{ tileId: 1, data: "moss" }],
    },
  ],
};

const tile = (x, id, more = {}) => ({ px: [x, 0], src: [id * 2, 0], ...more });
const layer = (__type, more) => ({
  __identifier: "Ground",
  __type,
  __cWid: 2,
  __gridSize: 2,
  layerDefUid: 1,
  ...more,
});
const tiles = (...gridTiles) => layer("Tiles", { __tilesetDefUid: 7, gridTiles });
const level = (identifier, layerInstances, more = {}) => ({
  identifier,
  iid: `iid-${identifier}`,
  pxWid: 4,
  pxHei: 2,
  layerInstances,
  ...more,
});
const project = (levels, more = {}) => JSON.stringify({ jsonVersion: "1.5.3", defs: DEFS, levels, ...more });

function read(text, others = {}) {
  const file = foreignFile({ "world.ldtk": text, "cave.png": SHEET, ...others });
  return { ...readLdtk(file), warnings: file.warnings };
}

const mapOf = (...layers) => read(project([level("A", layers)])).map;
const reds = ({ bytes }) => bytes.filter((_, index) => index % 4 === 0).join("");
const drawn = (map) => reds(mapPicture(map, [], 1));

function playable(data) {
  const map = new TileMap(new Map(), { tileSize: 8, time: 0 });
  map.reload(data);
  return map;
}

function filesOf(files) {
  const list = (folder) => {
    const inside = Object.keys(files).filter((path) => path.startsWith(folder && `${folder}/`));
    const names = inside.map((path) => path.slice(folder && folder.length + 1).split("/")[0]);
    return names.length > 0 ? [...new Set(names)] : undefined;
  };
  return { root: "/game", list, read: (path) => Buffer.from(files[path]) };
}

test.each([
  ["flipped", [tile(0, 0, { f: 1 }), tile(2, 0, { f: 2 })], "21566512"],
  ["stacked", [tile(0, 0), tile(0, 1)], "34005600"],
  ["off the grid", [tile(1, 0)], "01200560"],
])("tiles that are %s are drawn", (_, placed, expected) => {
  expect(drawn(mapOf(tiles(...placed)))).toBe(expected);
});

test("a tile keeps its alpha, and a stack the tags and data of its tiles", () => {
  expect(mapOf(tiles(tile(0, 0, { a: 0.2 }))).tiles[0].frames[0].picture.bytes[3]).toBe(51);

  const map = playable(mapOf(tiles(tile(0, 1), tile(0, 0))));
  expect([map.hasFlag(0, 0, "one-way"), map.tile(map.get(0, 0)).properties]).toEqual([
    true,
    { data: "moss" },
  ]);
});

test("an IntGrid stops a box, and shows its rules' tiles in place of its colours", () => {
  const data = mapOf(
    layer("IntGrid", { intGridCsv: [2, 1], __tilesetDefUid: 7, autoLayerTiles: [tile(2, 0)] }),
  );
  const map = playable(data);
  const box = new Rect(0, 0, 1, 1);
  map.moveAndSlide(box, { x: 9, y: 0 });
  expect([box.x, map.get(0, 0), map.get(1, 0), drawn(data)]).toEqual([1, "2", "Solid", "00120056"]);
});

test("the first layer is on top, and one of another grid size keeps its look", () => {
  const values = layer("IntGrid", { __gridSize: 1, __cWid: 4, intGridCsv: [1, 0, 0, 2] });
  const map = mapOf(values, { ...tiles(tile(0, 0)), __identifier: "Back" });
  expect([map.width, drawn(map)]).toEqual([4, "92085600"]);
});

test("parallax is kept, and its scaling is warned of once", () => {
  const far = [layer("Tiles", { layerDefUid: 2 })];
  const { map, warnings } = read(project([level("A", far), level("B", far)]));
  expect([map.layers[0].parallax, warnings]).toEqual([
    { x: 0.75, y: 1 },
    [expect.stringContaining("full size")],
  ]);
});

test("an entity has its corner, its picture and its fields", () => {
  const values = {
    name: "Gate",
    none: null,
    path: [{ cx: 1, cy: 0 }],
    to: { entityIid: "e", levelIid: "iid-A" },
  };
  const fieldInstances = Object.entries(values).map(([__identifier, __value]) => ({ __identifier, __value }));
  const __tile = { tilesetUid: 7, x: 0, y: 0, w: 2, h: 2 };
  const door = {
    __identifier: "Door",
    iid: "e",
    px: [2, 2],
    __pivot: [0.5, 1],
    width: 4,
    height: 2,
    __tile,
    fieldInstances,
  };
  const map = mapOf(layer("Entities", { __pxTotalOffsetX: 10, entityInstances: [door] }));

  const [object] = map.objects;
  expect(object).toMatchObject({ type: "Door", name: "Gate", x: 10, y: 0 });
  expect(object.properties).toMatchObject({
    "path.length": 1,
    "path.0.x": 13,
    "path.0.y": 1,
    to: object.id,
    "to.level": "A",
  });
  expect(reds(map.tiles.find(({ symbol }) => symbol === object.symbol).frames[0].picture)).toBe("01200560");
});

test("entities are drawn when asked, between the layers around theirs", () => {
  const __tile = { tilesetUid: 7, x: 0, y: 0, w: 2, h: 2 };
  const entityInstances = [{ __identifier: "Key", iid: "k", px: [1, 0], width: 2, height: 2, __tile }];
  const map = playable(
    mapOf(tiles(tile(2, 1)), layer("Entities", { __identifier: "Things", entityInstances })),
  );
  const surface = new Surface(4, 2, "rgba");
  surface.drawMap(map, 0, 0, { objects: true });
  expect(reds(surface.toPicture())).toBe("01340560");
});

test("a background is cropped, scaled and placed", () => {
  const __bgPos = { topLeftPx: [2, 0], scale: [2, 2], cropRect: [1, 1, 1, 1] };
  expect(drawn(read(project([level("A", [], { bgRelPath: "cave.png", __bgPos })])).map)).toBe("00660066");
});

test("levels come from every world, and from files of their own", () => {
  const apart = level("A", null, { externalRelPath: "world/A.ldtkl" });
  const worlds = [
    { identifier: "Up", levels: [level("A", [])] },
    { identifier: "Down", worldLayout: "LinearHorizontal", levels: [level("B", []), apart] },
  ];
  const { levels } = read(project([], { worlds }), {
    "world/A.ldtkl": JSON.stringify(level("A", [tiles(tile(0, 0))])),
  });
  expect(levels.map(({ name }) => name)).toEqual(["A", "B", "Down/A"]);
  expect([drawn(levels[2].map), levels[2].map.properties.worldX]).toEqual(["12005600", 4]);
});

test.each([
  ["damaged or cut short", '{"jsonVersion": "1.5.3", "defs": {'],
  ["from LDtk 0.9.3", project([], { jsonVersion: "0.9.3" })],
  ["has no levels", project([])],
  ["at levels[0].pxWid", project([level("A", [], { pxWid: -1 })])],
  ["the limit is 4096", project([level("A", [], { pxWid: 1e9 })])],
  ['"A.ldtkl" is not in the project', project([level("A", null, { externalRelPath: "A.ldtkl" })])],
])("a bad project is refused: %s", (cause, text) => {
  expect(() => read(text)).toThrow(cause);
});

test("the wad names levels, and lets a paletted picture keep its colours", () => {
  const chunks = { PLTE: [0, 0, 0, 9, 8, 7], tRNS: [0] };
  const dot = pngFile({ width: 1, height: 1, type: 3, samplesAt: () => [1], chunks });
  const { data, problems } = loadProject(
    filesOf({
      "game.wad": `backgrounds: { a: w.ldtk, b: { file: w.ldtk, level: Cave }, c: { file: w.ldtk, level: Cove } }
images: { own: { file: own.png, colors: own }, plain: plain.png }`,
      "w.ldtk": project([level("A", []), level("Cave", [], { pxWid: 32 })]),
      "own.png": dot,
      "plain.png": dot,
      "main.ts": "",
    }),
  );
  expect(data.assets.map(({ data }) => (data.bytes ? [...data.bytes] : data.width))).toEqual([
    1,
    2,
    [9, 8, 7, 255],
    [1],
  ]);
  expect(problems.map(({ message }) => message)).toEqual([
    expect.stringMatching(/no level "Cove".*"Cave"/),
    expect.stringContaining("{ file: plain.png, colors: own }"),
  ]);
});

test("a map keeps its level when its file moves", () => {
  const wad = setWadAssetSettings("backgrounds:\n  a: w.ldtk\n", "map", "a", { level: "Cave" });
  expect(setWadAsset(wad, "map", "a", "x.ldtk")).toBe("backgrounds:\n  a: { file: x.ldtk, level: Cave }\n");
});

test("a moved picture is followed from the project's folder, in a level's own file too", () => {
  const text = JSON.stringify(level("A", [], { bgRelPath: "cave.png" }));
  const files = filesOf({ "maps/w/A.ldtkl": text, "maps/cave.png": SHEET });
  expect(foreignAfterMove(text, "maps/w/A.ldtkl", files, "maps/cave.png", "art/cave.png")).toBe(
    text.replace("cave.png", "../art/cave.png"),
  );
});
