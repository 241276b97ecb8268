import { readdirSync, readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { deflateSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { encode as encodeJpeg } from "jpeg-js";
import { expect, test } from "vitest";
import { songScore } from "../../../../engine/audio/song-score";
import { loadProject } from "../../../../engine/formats/project/project";
import { cutPicture } from "../../../../engine/graphics/cut-picture";
import { jpegPicture } from "../../../../engine/graphics/jpeg-picture";
import { Random } from "../../../../engine/math/random";
import { unpackAssets } from "../../../../engine/web/packed/unpack-assets";
import { rgbaPng } from "../../../../tests/support/png-files";
import { makeFolder } from "../../../../tests/support/project";
import { fixture, sine, wavFile } from "../../../../tests/support/sound";
import { tileset, tmx } from "../../../../tests/support/tiled-files";
import { DiskFiles } from "../../files/disk-files";
import { packAssets } from "./pack-assets";

function unpacked({ packed }) {
  return unpackAssets(JSON.parse(JSON.stringify(packed)), { songScore, cutPicture, jpegPicture });
}

/** It reads every lazy property, and makes each Buffer a plain array. */
const plain = (value) => structuredClone(value);

function expectRoundTrip(assets) {
  const packing = packAssets(assets);
  expect(isDeepStrictEqual(plain(unpacked(packing)), plain(assets))).toBe(true);
  return packing;
}

function assetsOf(root) {
  const { data, problems } = loadProject(new DiskFiles(root));
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  return data.assets;
}

test("any plain data comes back as it was", () => {
  const key = fc.constantFrom("list", "same", "bytes", "base64", "__proto__", "0");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.double(), fc.nat(9), fc.string({ unit: "binary" }), fc.base64String(), key),
      fc.oneof(fc.constantFrom(undefined, null, true, -0), fc.uint8Array(), fc.uint16Array()),
      fc.array(tie("value")),
      fc.array(fc.nat(9)).map((numbers) => numbers.sort()),
      fc.array(fc.record({ one: tie("value"), base64: tie("value") })),
      fc.array(fc.tuple(key, tie("value"))).map(Object.fromEntries),
    ),
  }));
  fc.assert(fc.property(value, (data) => void expectRoundTrip([{ kind: "sound", name: "", data }])));
});

test("a picture that is used twice is one object again, and two that are only equal stay two", () => {
  const [first, twin] = [0, 1].map(() => ({
    width: 2,
    height: 1,
    format: "indexed",
    bytes: Buffer.of(1, 2),
  }));
  const [{ data }] = unpacked(packAssets([{ kind: "sprite", name: "", data: [first, twin, first] }]));
  expect(data.map((picture) => data.indexOf(picture))).toEqual([0, 1, 0]);
});

test.each([2, 4, 16, 200, 5000])("pictures of %d colours come back as they were", (colors) => {
  const random = new Random(colors);
  const [width, height] = [131, 67];
  const noise = () => Math.floor(random.next() * colors);
  const slope = (_, at) => ((at % width) * 3 + Math.floor(at / width) ** 2 + (noise() & 1)) % colors;

  const pictures = [noise, slope].flatMap((color) => {
    const words = Uint32Array.from({ length: width * height }, color);
    const rgba = (alpha) => new Uint8Array(words.map((word) => word | (alpha << 24)).buffer);
    return [
      { width, height, format: "indexed", bytes: Uint8Array.from(words) },
      ...[255, 9].map((alpha) => ({ width, height, format: "rgba", bytes: rgba(alpha) })),
    ];
  });
  expectRoundTrip(pictures.map((data) => ({ kind: "image", name: "", data })));
});

function expectLight(assets, sources) {
  const { packed } = expectRoundTrip(assets);
  const compressed = sources.reduce((sum, source) => sum + gzipSync(source, { level: 9 }).length, 0);
  const ratio = JSON.stringify(packed).length / compressed;
  expect(ratio).toBeLessThanOrEqual(1.5);
}

test.each([
  ["palettes", ({ kind }) => kind === "palette"],
  ["tiles", ({ kind }) => kind === "tile"],
  ["sprites", ({ kind }) => kind === "sprite"],
  ["levels", ({ kind }) => kind === "map"],
  ["sounds", ({ kind, data }) => kind === "sound" && data.notes.length === 1],
  ["music", ({ kind, data }) => kind === "sound" && data.notes.length > 1],
])("the platformer's %s take at most 1.5 times their gzipped files", (name, isOne) => {
  const folder = `examples/platformer/assets/${name}`;
  const sources = readdirSync(folder).map((file) => readFileSync(`${folder}/${file}`));
  expectLight(assetsOf("examples/platformer").filter(isOne), sources);
});

const random = new Random(1);
const grain = (size) => Math.floor(random.next() * size);
const photo = (x, y) => [(x + grain(6)) & 255, (y + grain(6)) & 255, ((x * y) >> 8) & 255, 255];
const noisyTone = () => sine(440, 1).map((sample) => sample + random.next() / 50);

function tiledFiles() {
  const cells = Uint32Array.from({ length: 128 * 128 }, () => 1 + grain(256) + grain(8) * 2 ** 29);
  const layer = `<layer name="ground"><data encoding="base64" compression="zlib">${deflateSync(cells).toString("base64")}</data></layer>`;
  const size = { width: 128, height: 128, tilewidth: 16, tileheight: 16 };
  return {
    "a.tmx": tmx(tileset("", 'tilewidth="16" tileheight="16"') + layer, size),
    "sheet.png": rgbaPng(256, 256, photo),
  };
}

function jpegFile() {
  const data = Buffer.from(Array.from({ length: 256 * 256 }, (_, at) => photo(at & 255, at >> 8)).flat());
  return encodeJpeg({ width: 256, height: 256, data }, 85).data;
}

test.each([
  ["a PNG", "images", () => ({ "a.png": rgbaPng(256, 256, photo) })],
  [
    "a PNG of four colours",
    "images",
    () => ({ "a.png": rgbaPng(256, 256, () => [80 * grain(4), 0, 0, 255]) }),
  ],
  ["a JPEG", "images", () => ({ "a.jpg": jpegFile() })],
  ["a Tiled map with every flip of every tile", "backgrounds", tiledFiles],
  ["an 8-bit WAV", "sounds", () => ({ "a.wav": wavFile(noisyTone(), { bits: 8 }) })],
  ["a 16-bit WAV", "sounds", () => ({ "a.wav": wavFile(noisyTone()) })],
  ["a 24-bit WAV", "sounds", () => ({ "a.wav": wavFile(noisyTone(), { bits: 24 }) })],
  ["an Ogg", "sounds", () => ({ "a.ogg": fixture("tones.ogg") })],
  ["an MP3", "sounds", () => ({ "a.mp3": fixture("tones.mp3") })],
  ["a video", "videos", () => ({ "a.mpg": fixture("clip.mpg") })],
])("%s takes at most 1.5 times its gzipped files", (_, section, make) => {
  const files = make();
  const wad = `game: { color: rgba }\n${section}: { a: ${Object.keys(files)[0]} }`;
  expectLight(assetsOf(makeFolder({ ...files, "game.wad": wad, "main.ts": "" })), Object.values(files));
});

test("maps share a sheet, and one that is hardly used is left behind", () => {
  const files = { ...tiledFiles(), "main.ts": "" };
  const sizes = (maps) =>
    packAssets(assetsOf(makeFolder({ ...files, "game.wad": `backgrounds: { ${maps} }` }))).shares.map(
      ({ bytes }) => bytes,
    );
  files["one.tmx"] = tmx(`${tileset()}<layer name="ground"><data encoding="csv">1,2</data></layer>`);

  const [first, second] = sizes("a: a.tmx, b: a.tmx");
  expect(second).toBeLessThan(first / 5);
  expect(sizes("one: one.tmx")[0]).toBeLessThan(1000);
});
