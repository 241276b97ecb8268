import { expect, test } from "vitest";
import { indexOf } from "../../../tests/support/references";
import { parseDocument, printDocument } from "../assets/asset-formats";
import { inspectFile } from "../project/inspect";
import { assetUses } from "../references/asset-uses";
import { danglingReferences } from "../references/dangling";
import { followRename } from "../references/following";

const read = (text) => parseDocument("particles", text, "a.particles").document;
const TEXT = `format: 1
layers:
  # The bits that fly.
  - shape: sprite
    sprite: chip
    colors: [7, 8]
    size: 2
`;

test("what is left out has its usual value, and an edit keeps the comments", () => {
  const effect = read(TEXT);
  expect(effect.layers[0]).toMatchObject({ colors: [7, 8], count: 20, endSize: 2, visible: true });

  const edited = { ...effect, layers: [{ ...effect.layers[0], endSize: 1 }] };
  expect(printDocument(edited, TEXT)).toBe(`${TEXT}    endSize: 1\n`);
});

test.each([
  ["layers: []", 1, '"layers" is empty'],
  ["layers:\n  - shape: disk", 2, "disc"],
  ["layers:\n  - gravty: 3", 2, "gravity"],
  ["layers:\n  - life: 0", 2, "life must be from 0.02 to 60"],
  ["layers:\n  - count: 1.5", 2, "whole number"],
  ["layers:\n  - colors: [1, red]", 2, "from 0 to 255"],
  [`layers:\n${"  - shape: dot\n".repeat(9)}`, 10, "at most 8 layers"],
])("a fault names its line and its cause: %j", (text, line, cause) => {
  const problems = [expect.objectContaining({ line, message: expect.stringContaining(cause) })];
  expect(() => read(text)).toThrow(expect.objectContaining({ problems }));
});

test("a file is known by its content, and not taken for a map", () => {
  const { summary } = inspectFile({ path: "a.txt", bytes: new TextEncoder().encode(TEXT) });
  expect(summary.kind).toBe("particles");
});

test("a layer's sprite is a use of it, follows a rename, and is missed when it is gone", () => {
  const files = { "a.particles": TEXT, "a.spr": "", "main.ts": "" };
  const index = indexOf({ ...files, "game.wad": "sprites: { chip: a.spr }\nparticles: { a: a.particles }" });
  const chip = { kind: "sprite", name: "chip" };
  expect(assetUses(index, chip)).toMatchObject([{ file: "a.particles", line: 5 }]);
  expect(followRename(index, chip, "bit", new Set())(TEXT, "a.particles")).toBe(TEXT.replace("chip", "bit"));
  expect(danglingReferences(index)).toEqual([]);

  const without = indexOf({ ...files, "game.wad": "particles: { a: a.particles }" });
  expect(danglingReferences(without)).toMatchObject([{ file: "a.particles", line: 5, column: 13 }]);
});
