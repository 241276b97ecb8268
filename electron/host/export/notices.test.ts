import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import jpeg from "jpeg-js";
import { expect, test } from "vitest";
import { cartSource, makeProject, readFile } from "../../../tests/support/project";
import { BUILT_IN } from "./built-in-code";
import { exportGame } from "./export-game";

const fixture = (name) => readFileSync(`tests/fixtures/${name}`);

async function exported(files, imports = "", setup = "") {
  const main = imports + cartSource({ setup: `game.audio.stop; ${setup}` });
  const root = makeProject({}, { ...files, "main.ts": main });
  const { warnings } = await exportGame({ root, target: "html", out: "game.html" });

  const page = readFile(root, "game.html");
  const notices = page.slice(page.lastIndexOf('<template id="licences">')).split("\n\n---\n\n");
  const names = notices.slice(1).map((notice) => notice.split(", ")[0]);
  return { notices, names, warnings: warnings.map(({ message }) => message) };
}

test("an Ogg brings no LGPL code, and the notices of what it does bring", async () => {
  const { notices, names, warnings } = await exported({
    "game.wad": "sounds: { a: a.ogg }",
    "a.ogg": fixture("tones.ogg"),
  });

  expect(names).toEqual(expect.arrayContaining(["libvorbis", "libogg", "puff", "Emscripten", "musl"]));
  expect(notices.join()).toMatch(/Xiph\.org.*Redistributions in binary form/s);
  expect(notices.join()).not.toMatch(/GPL|codec-parser/);
  expect(warnings).toEqual([]);
});

test("every package that the engine can bring has been looked into, and has its terms in full", async () => {
  const files = {
    "game.wad": "sounds: { a: a.mp3, b: b.ogg }\nvideos: { c: c.mpg }\nimages: { d: d.jpg }",
    "a.mp3": fixture("tones.mp3"),
    "b.ogg": fixture("tones.ogg"),
    "c.mpg": fixture("clip.mpg"),
    "d.jpg": jpeg.encode({ width: 256, height: 256, data: randomBytes(256 * 256 * 4) }, 60).data,
  };
  const imports = 'import * as procedural from "tortuga/procedural"; import * as video from "tortuga/video";';
  const { notices, names, warnings } = await exported(files, imports, "console.log(procedural, video);");

  const builtIn = Object.values(BUILT_IN).flatMap((list) => list.map(({ name }) => name.split(", ")[0]));
  expect(names.toSorted()).toEqual([...new Set([...Object.keys(BUILT_IN), ...builtIn])].sort());
  for (const notice of notices) expect(notice).toMatch(/warrant(y|ies)/i);
  expect(notices.find((notice) => notice.startsWith("libmpg123"))).toMatch(
    /source is at.*END OF TERMS AND CONDITIONS/s,
  );
  expect(warnings).toEqual([expect.stringMatching(/libmpg123, which is under the LGPL.*Ogg/)]);
});

test.each([
  ["GPL-3.0-only", 1],
  ["(MIT OR GPL-3.0-only)", 0],
  ["ISC", 0],
])("a package of the cart's under %s gives %i warning", async (license, count) => {
  const files = {
    "node_modules/toy/package.json": JSON.stringify({ license }),
    "node_modules/toy/index.js": "export default 2;",
  };
  const { warnings } = await exported(files, 'import two from "toy";', "console.log(two);");
  expect(warnings.filter((message) => message.includes(`toy, whose licence, ${license}`)).length).toBe(count);
  expect(warnings.length).toBe(count);
});
