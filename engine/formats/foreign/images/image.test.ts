import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { encode as encodeJpeg } from "jpeg-js";
import { GifWriter } from "omggif";
import { describe, expect, it } from "vitest";
import { foreignFile } from "../../../../tests/support/foreign";
import { pngChunk, pngFile, rgbaPng } from "../../../../tests/support/png-files";
import { ProblemError } from "../../../problems/problem";
import { readImage, readRgbaImage } from "./image";

const read = (bytes, name = "a.png") => readImage(foreignFile({ [name]: bytes }));
const pixels = (bytes) => [...readRgbaImage(foreignFile({ "a.png": bytes })).bytes];
const first = (content) => [...content.sprite.animations[0].frames[0].picture.bytes];

describe("PNG", () => {
  const kinds = [
    [0, 1, [1, 2, 4, 8, 16]],
    [2, 3, [8, 16]],
    [4, 2, [8, 16]],
    [6, 4, [8, 16]],
  ].flatMap(([type, channels, depths]) =>
    depths.flatMap((depth) => [false, true].map((interlaced) => ({ type, channels, depth, interlaced }))),
  );

  it.each(kinds)(
    "reads colour type $type at $depth bits, interlaced: $interlaced",
    ({ channels, ...kind }) => {
      const top = 2 ** kind.depth - 1;
      const samplesAt = (x, y) =>
        Array.from(
          { length: channels },
          (_, channel) => (x * 7919 + y * y * 104_729 + channel * 977) % (top + 1),
        );

      for (const [width, height] of [
        [1, 1],
        [3, 2],
        [13, 11],
      ]) {
        const expected = Array.from({ length: width * height }, (_, pixel) => {
          const [a, b, c, d] = samplesAt(pixel % width, Math.floor(pixel / width)).map((sample) =>
            Math.round((sample * 255) / top),
          );
          return channels < 3 ? [a, a, a, b ?? 255] : [a, b, c, d ?? 255];
        });
        expect(pixels(pngFile({ ...kind, width, height, samplesAt }))).toEqual(expected.flat());
      }
    },
  );

  const PLTE = [10, 10, 10, 20, 20, 20, 30, 30, 30, 40, 40, 40];
  const paletted = (chunks, more = {}) =>
    pngFile({ width: 4, height: 1, type: 3, samplesAt: (x) => [x], chunks: { PLTE, ...chunks }, ...more });

  it.each([2, 4, 8])("keeps the indices of a paletted file of %i bits", (depth) => {
    expect(first(read(paletted({}, { depth, interlaced: true })))).toEqual([0, 1, 2, 3]);
  });

  it("swaps a transparent index with 0, so that the picture looks the same", () => {
    const file = paletted({ tRNS: [255, 255, 0] });
    expect(first(read(file))).toEqual([2, 1, 0, 3]);
    expect(pixels(file)).toEqual([10, 10, 10, 255, 20, 20, 20, 255, 0, 0, 0, 0, 40, 40, 40, 255]);
  });

  it("reads a translucent palette in full colour, and says so", () => {
    const file = foreignFile({ "a.png": paletted({ tRNS: [255, 128] }) });
    expect(first(readImage(file)).slice(4, 8)).toEqual([20, 20, 20, 128]);
    expect(file.warnings).toEqual([expect.stringContaining("translucent")]);
  });

  it("leaves out a colour that is named transparent", () => {
    const file = pngFile({
      width: 2,
      height: 1,
      type: 2,
      samplesAt: (x) => [x, 2, 3],
      chunks: { tRNS: [0, 1, 0, 2, 0, 3] },
    });
    expect(pixels(file)).toEqual([0, 2, 3, 255, 1, 2, 3, 0]);
  });

  it("refuses a vast size, and data that unpacks to more than it declares", () => {
    const small = rgbaPng(1, 1, () => [1, 2, 3]);
    const vast = Buffer.from(small);
    vast.writeUInt32BE(60_000, 16);
    expect(() => read(vast)).toThrow("60000×1 pixels, and the limit is 8192");

    const bomb = Buffer.concat([
      small.subarray(0, 33),
      pngChunk("IDAT", deflateSync(Buffer.alloc(20_000_000))),
      pngChunk("IEND", []),
    ]);
    expect(() => read(bomb)).toThrow("unpacks to more than the 5 bytes");
  });
});

function gif(options, ...frames) {
  const bytes = Buffer.alloc(1024);
  const writer = new GifWriter(bytes, 2, 1, {
    palette: [0x000000, 0xff0000, 0x00ff00, 0x0000ff],
    ...options,
  });
  for (const [x, indices, more] of frames) writer.addFrame(x, 0, indices.length, 1, indices, more);
  return bytes.subarray(0, writer.end());
}

it("composes a GIF's frames as each one's disposal says", () => {
  const file = gif(
    { loop: 0 },
    [0, [1, 1], { delay: 5 }],
    [1, [2], { disposal: 3 }],
    [0, [3], { disposal: 2, delay: 20 }],
    [1, [0], { transparent: 0 }],
  );
  const [{ frames, mode }] = read(file).sprite.animations;
  const letters = ({ picture: { bytes } }) =>
    [0, 4].map((at) => (bytes[at + 3] ? "rgb"[bytes.indexOf(255, at) - at] : ".")).join("");
  expect([frames.map(letters), frames.map(({ duration }) => duration), mode]).toEqual([
    ["rr", "rg", "br", ".r"],
    [0.05, 0.1, 0.2, 0.1],
    "loop",
  ]);
});

function jpeg(orientation) {
  const data = Buffer.from(
    Array.from({ length: 16 * 8 }, (_, pixel) =>
      pixel % 16 < 8 ? [255, 255, 255, 255] : [0, 0, 0, 255],
    ).flat(),
  );
  const plain = encodeJpeg({ width: 16, height: 8, data }, 95).data;
  const exif = Buffer.from(
    `ffe1001e4578696600004d4d002a000000080001011200030000000100${orientation.toString(16).padStart(2, "0")}0000`,
    "hex",
  );
  return Buffer.concat([plain.subarray(0, 2), exif, plain.subarray(2)]);
}

it("reads a JPEG under any name, turned as its camera noted", () => {
  const shape = (orientation) => {
    const { width, height, bytes } = readRgbaImage(foreignFile({ "photo.png": jpeg(orientation) }));
    return [width, height, bytes[0] > 240];
  };
  expect([1, 3, 6, 8].map(shape)).toEqual([
    [16, 8, true],
    [16, 8, false],
    [8, 16, true],
    [8, 16, false],
  ]);
});

it("names a format that it does not support", () => {
  expect(() => read(Buffer.from("RIFF\0\0\0\0WEBPVP8 "))).toThrow("a.png: WebP pictures are not supported");
});

it("refuses every file that is cut short, and survives any damage", () => {
  const files = [rgbaPng(5, 5, (x, y) => [x, y, 9]), gif({}, [0, [1, 2]], [0, [3]]), jpeg(1)];
  for (const file of files) {
    for (let length = 0; length < file.length - 2; length += 3)
      expect(() => read(file.subarray(0, length))).toThrow(ProblemError);
  }

  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.property(fc.constantFrom(...files), damage, (file, changes) => {
    const bytes = Buffer.from(file);
    for (const [at, value] of changes) bytes[at % bytes.length] = value;
    try {
      expect(read(bytes).holds).toBe("pictures");
    } catch (error) {
      expect(error).toBeInstanceOf(ProblemError);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 400 });
});
