import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inspectFile } from "./inspect";

const inspect = (text, file) => inspectFile({ bytes: Buffer.from(text), path: file }).summary;

test.each([
  ["palette", "R;G;B\n0;0;0\n1;2;3\n"],
  ["tile", "0123\n4567\n89ab\ncdef\n"],
  ["sprite", "tiles:\n  - 01234567\n"],
  ["map", "#..#\n####\n"],
  ["wad", "tiles:\n  a: a.tile\n"],
  ["replay", "seed 4\n30 +right\n"],
])("a %s is recognised by its content", (kind, text) => {
  expect(inspect(text, "data.txt")).toMatchObject({ kind });
});

test("other content is refused, with the extensions that are known", () => {
  expect(() => inspect("Dear diary,\ntoday I drew.\n", "notes.txt")).toThrow(/notes.txt: .*\.wad, \.palette/);
});

test("a wad's summary does not depend on its order, letter case or slashes", () => {
  const plain = inspect("sprites: {a: x/a.spr, b: b.spr}", "a.wad");
  expect(JSON.stringify(inspect("Sprites:\r\n  b: b.spr\r\n  a: x\\a.spr", "B.WAD"))).toBe(
    JSON.stringify(plain),
  );
  expect(plain).toMatchObject({ sprites: { a: "x/a.spr", b: "b.spr" } });
});

test("every example in the manual reads as what its section says", () => {
  const manual = readFileSync(new URL("../../../docs/formats.md", import.meta.url), "utf8");
  for (const kind of ["wad", "palette", "sprite", "tile", "map"]) {
    const section = manual.split("\n## ").find((text) => text.toLowerCase().startsWith(`${kind}\n`));
    const examples = [...section.matchAll(/```\w*\n(.*?)```/gs)].map(([, text]) => text);

    expect(examples.length).toBeGreaterThan(0);
    for (const text of examples)
      expect(inspectFile({ bytes: Buffer.from(text), path: "a" })).toMatchObject({
        summary: { kind },
        warnings: [],
      });
  }
});
