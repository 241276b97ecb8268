import { expect, test } from "vitest";
import { packGame, unpackGame } from "./packed-game";

test("every pixel and cell value survives a trip through UTF-8", () => {
  const picture = { bytes: Uint8Array.from(Array(256).keys()) };
  const grid = { cells: Uint16Array.from(Array(65_536).keys()) };
  const data = { assets: [picture, grid, { properties: { bytes: 3, cells: "many" } }] };

  expect(unpackGame(Buffer.from(packGame(data)).toString())).toEqual(data);
});

test("a picture that is used twice is stored once, and is one object again", () => {
  const [first, second] = [1, 2].map((color) => ({ bytes: Buffer.alloc(8, color) }));
  const packed = packGame({ assets: [first, { same: 0 }, second, second, first] });
  expect(packed.match(/bytes/g)).toHaveLength(2);

  const { assets } = unpackGame(packed);
  expect(assets.map((asset) => assets.indexOf(asset))).toEqual([0, 1, 2, 2, 0]);
  expect([assets[1], assets[3].bytes[0]]).toEqual([{ same: 0 }, 2]);
});

test("an instrument is stored once for all of its notes", () => {
  const [lead, bass] = [{ wave: "saw", arpeggio: [0, 4] }, { wave: "sine" }];
  const data = {
    notes: [lead, lead, bass, lead, bass].map((instrument) => ({ instrument })),
    properties: { instrument: "harp" },
  };
  expect(packGame(data).match(/wave/g)).toHaveLength(2);
  expect(unpackGame(packGame(data))).toEqual(data);
});
