import { expect, it } from "vitest";
import { layer, redsOf, tiledMap, tileset, tmx } from "../../../../tests/support/tiled-files";
import { mapPicture } from "../../map/map-picture";

function warningsOf(text, files = {}) {
  const warnings = [];
  tiledMap(text, files, warnings);
  return warnings;
}

const LOOKS =
  'id="1" name="a" x="0" y="0" opacity="1" visible="1" locked="1" tintcolor="#ffffff" offsetx="0" offsety="0" parallaxx="2" parallaxy="2" mode="normal"';
const PROPERTIES = `<properties><property name="a" type="class" propertytype="A"><properties>
  <property name="b" type="list"><item type="int" propertytype="B" value="1"/></property></properties></property></properties>`;

it("is silent about each element and attribute of the XML that is used or is the editor's own", () => {
  const text = tmx(
    `<editorsettings><chunksize width="8" height="8"/><export target="a" format="json"/></editorsettings>${PROPERTIES}
    <tileset firstgid="1" name="set" tilewidth="2" tileheight="2" spacing="0" margin="0" tilecount="8" columns="4"
      objectalignment="top" tilerendersize="tile" fillmode="stretch" backgroundcolor="#000000">
      <image format="png" source="sheet.png" trans="ff00ff" width="8" height="4"/><tileoffset x="0" y="0"/>
      <grid orientation="orthogonal" width="2" height="2"/><transformations hflip="1" vflip="1" rotate="1" preferuntransformed="1"/>
      <terraintypes><terrain name="a" tile="0"/></terraintypes>
      <wangsets><wangset name="a" tile="0"><wangcolor name="a" color="#000000" tile="0" probability="1"/><wangtile tileid="0" wangid="1"/></wangset></wangsets>
      <tile id="0" type="a" terrain="0,0,0,0" probability="1" x="0" y="0" width="2" height="2">${PROPERTIES}
        <objectgroup draworder="index" id="2"><object id="1" width="1" height="1"/></objectgroup>
        <animation><frame tileid="1" duration="9"/></animation></tile></tileset>
    <group ${LOOKS} class="a">${PROPERTIES}
      ${layer('<chunk x="0" y="0" width="2" height="1">1,2</chunk>', `${LOOKS} class="a" width="2" height="1"`)}
      <imagelayer ${LOOKS} repeatx="1" repeaty="1"><image source="sheet.png" width="8" height="4"/></imagelayer>
      <objectgroup ${LOOKS} color="#000000" draworder="index" width="0" height="0">
        <object id="1" name="a" type="a" x="0" y="0" width="2" height="2" rotation="1" opacity="1" gid="1" visible="1">${PROPERTIES}</object>
        <object template="a.tx"><ellipse/></object><object><capsule/></object><object><point/></object><object><text>a</text></object>
        <object><polygon points="0,0"/></object><object><polyline points="0,0"/></object></objectgroup></group>`,
    {
      version: "1.12",
      tiledversion: "1.12.2",
      renderorder: "left-up",
      compressionlevel: 1,
      hexsidelength: 1,
      staggeraxis: "x",
      staggerindex: "odd",
      skewx: 0,
      skewy: 0,
      parallaxoriginx: 1,
      parallaxoriginy: 1,
      nextlayerid: 9,
      nextobjectid: 9,
      infinite: 1,
    },
  );
  expect(warningsOf(text, { "a.tx": '<template><object name="a"/></template>' })).toEqual([]);
});

const json = (fields) =>
  JSON.stringify({ type: "map", width: 2, height: 1, tilewidth: 2, tileheight: 2, ...fields });

it("is silent about the fields that only the JSON has", () => {
  const tiles = [
    { id: 0, objectgroup: { type: "objectgroup", objects: [{ name: "", type: "", width: 1, height: 1 }] } },
  ];
  const image = { image: "sheet.png", imagewidth: 8, imageheight: 4, transparentcolor: "#ff00ff" };
  const text = json({
    class: "",
    tilesets: [{ firstgid: 1, tilewidth: 2, tileheight: 2, ...image, terrains: [{}], wangsets: [{}], tiles }],
    layers: [
      { type: "tilelayer", startx: 0, starty: 0, data: [1, 0] },
      { type: "imagelayer", ...image },
    ],
  });
  expect([warningsOf(text), tiledMap(text).tiles[0].shape.length]).toEqual([[], 1]);
});

const shaped = (objects, gid = 1, more = "") =>
  tmx(
    tileset(
      `${more}<tile id="0"><objectgroup>${objects}</objectgroup></tile>`,
      'tilewidth="8" tileheight="4"',
    ) + layer(`${gid},0`),
  );
const STYLES = "fontfamily pixelsize wrap color bold italic underline strikeout kerning halign valign".split(
  " ",
);

it.each([
  [/map has a class/, tmx("", { class: "cave" })],
  [/background colour/, tmx("", { backgroundcolor: "#102030" })],
  [/"set" has a class/, tmx(tileset("", 'class="a"'))],
  [/"set" has properties/, tmx(tileset(PROPERTIES))],
  [/before Tiled 1.2/, json({ tilesets: [{ firstgid: 1, tileproperties: { 0: { a: 1 } } }] })],
  [/class.*object layer/, tmx('<objectgroup class="a"/>')],
  [/blend mode "add"/, tmx('<group mode="add"/>')],
  [/points, lines/, shaped('<object><polyline points="0,0 1,1 2,0"/></object><object><point/></object>')],
  [/classes or properties/, shaped('<object type="a" width="1" height="1"/>')],
  [/isometric grid/, shaped('<object width="1" height="1"/>', 1, '<grid orientation="isometric"/>')],
  [
    /proportions/,
    tmx(
      `${tileset("", 'tilewidth="2" tileheight="2" fillmode="preserve-aspect-fit"')}<objectgroup><object gid="1" width="9"/></objectgroup>`,
    ),
  ],
  [
    /object has "glow", which is not known/,
    tmx('<objectgroup><object glow="1"/><object glow="2"/></objectgroup>'),
  ],
  [/map has "lights"/, tmx("<lights/>")],
  [/layer has "depth"/, json({ layers: [{ type: "group", depth: 1 }] })],
  ...STYLES.map((style) => [
    /only its words/,
    tmx(`<objectgroup><object><text ${style}="1">a</text></object></objectgroup>`),
  ]),
])("warns once: %s", (message, text) => {
  expect(warningsOf(text)).toEqual([expect.stringMatching(message)]);
});

it("names a list's items by their places, in XML and in JSON", () => {
  const xml = `<properties><property name="waves" type="list">
    <item type="int" value="10"/><item>two\nlines</item><item type="list"><item type="bool" value="true"/></item>
    <item type="class"><properties><property name="gold" type="float" value="1.5"/></properties></item></property></properties>`;
  const value = [
    { type: "int", value: 10 },
    { type: "string", value: "two\nlines" },
    { type: "list", value: [{ type: "bool", value: true }] },
    { type: "class", propertytype: "Loot", value: { gold: 1.5 } },
  ];
  for (const text of [tmx(xml), json({ properties: [{ name: "waves", type: "list", value }] })])
    expect(tiledMap(text).properties).toEqual({
      "waves.0": 10,
      "waves.1": "two\nlines",
      "waves.2.0": true,
      "waves.3.gold": 1.5,
    });
});

const SLOPE = '<object x="0" y="4"><polygon points="0,0 8,0 8,-3"/></object>';

it.each([
  ["a rectangle", '<object x="1" y="2" width="3" height="1"/>', 1, "1,2 1,3 4,2 4,3"],
  ["a turned rectangle", '<object x="4" width="3" height="1" rotation="90"/>', 1, "3,0 3,3 4,0 4,3"],
  ["a polygon", SLOPE, 1, "0,4 8,1 8,4"],
  ["a mirrored tile", SLOPE, 0x80000001, "0,1 0,4 8,4"],
  ["a tile with a quarter turn", SLOPE, 0xa0000001, "0,0 0,8 3,8"],
])("gives the collision shape of %s", (_, object, gid, corners) => {
  const [polygon] = tiledMap(shaped(object, gid)).tiles[0].shape;
  expect(
    polygon
      .map(({ x, y }) => `${x},${y}`)
      .sort()
      .join(" "),
  ).toBe(corners);
});

it("makes a polygon of an ellipse", () => {
  const [polygon] = tiledMap(shaped('<object width="8" height="4"><ellipse/></object>')).tiles[0].shape;
  expect(polygon).toHaveLength(16);
  for (const { x, y } of polygon) expect(Math.hypot((x - 4) / 4, (y - 2) / 2)).toBeCloseTo(1, 2);
});

it("turns a hexagon by sixths", () => {
  const map = tiledMap(tmx(tileset() + layer(`${0x30000001},${0xa0000001}`), { orientation: "hexagonal" }));
  expect([map.symbols, redsOf(map.tiles[0].frames[0].picture)]).toEqual([
    [".", "set:0:180", "set:0:h60"],
    [
      [10, 9],
      [2, 1],
    ],
  ]);
});

it.each([
  ["wider", 4, "3,0", "17,18,0,0"],
  ["narrower", 10, "6,5", "17,18,0,0"],
])("keeps tiles' numbers when the picture has become %s", (_, width, cells, row) => {
  const text = tmx(tileset().replace("<image", `<image width="${width}"`) + layer(cells));
  expect(redsOf(mapPicture(tiledMap(text), [], 8))[0].join()).toBe(row);
  expect(warningsOf(text)).toEqual([expect.stringMatching(/"sheet.png" now has 4/)]);
});
