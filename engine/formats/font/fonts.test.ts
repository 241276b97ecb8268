import { readFileSync } from "node:fs";
import { create } from "fontkit";
import { describe, expect, test } from "vitest";
import { bdf, bmFont, DRAWINGS, pixelTtf } from "../../../tests/support/font-files";
import { Console } from "../../console/console";
import { describeProblem } from "../../problems/problem";
import { loadProject } from "../project/project";
import { parseWad } from "../wad/wad";
import { setWadAsset, setWadFont } from "../wad/wad-edit";
import { loadReaderOf } from "./face";
import { withGlyphs } from "./game-fonts";

const INTER = readFileSync("node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2");
const BM = bmFont();

async function built(fonts, others, inCode = "山") {
  const files = { "game.wad": `fonts: { ${fonts} }`, "main.ts": "", ...others };
  const list = (folder) => (folder === "" ? Object.keys(files) : undefined);
  const project = loadProject({ root: "/game", list, read: (path) => Buffer.from(files[path]) });
  for (const { file } of project.fonts) await loadReaderOf(file);

  const assets = withGlyphs(project.data.assets, project.fonts, inCode, project.problems);
  const console = new Console({ data: { ...project.data, assets }, seed: 0 });
  console.activate();
  return { console, assets, problems: project.problems.map(describeProblem) };
}

function printed({ console: { game } }, text, height = 4, font = game.assets.font("it")) {
  game.screen.clear(0);
  game.screen.print(text, 0, 0, 7, { font });
  const { width } = game.screen.measureText(text, { font });
  const dot = (x, y) => (game.screen.getPixel(x, y) ? "#" : ".");
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => dot(x, y)).join(""),
  );
}

const FILES = {
  "kern.ttf": pixelTtf(),
  "gpos.ttf": pixelTtf(DRAWINGS, "GPOS"),
  "text.fnt": BM.text,
  "xml.fnt": BM.xml,
  "binary.fnt": BM.binary,
  "dots.bdf": bdf(),
  "page.png": BM.page,
};
const FONTS = Object.keys(FILES).slice(0, -1);

describe.each(FONTS)("%s", (name) => {
  test("prints exactly what was drawn, kerned if its format can be", async () => {
    const game = await built(`it: ${name}`, FILES);
    const gap = name.endsWith(".bdf") ? "." : "";
    expect(game.problems).toEqual([]);
    expect(printed(game, "AV山")).toEqual(
      DRAWINGS.A.map((row, y) => `${row}${gap}${DRAWINGS.V[y]}.${DRAWINGS.山[y]}.`),
    );
  });

  test("is refused by name when it is cut short", async () => {
    const whole = Buffer.from(FILES[name]);
    for (const share of [0, 0.02, 0.3, 0.6]) {
      const cut = whole.subarray(0, Math.floor(whole.length * share));
      const { problems } = await built(`it: ${name}`, { ...FILES, [name]: cut });
      expect(problems).toEqual([expect.stringMatching(new RegExp(`^${name}`))]);
    }
  });
});

test("a pixel font doubles exactly, and is warned of at a size between", async () => {
  const doubled = DRAWINGS.A.flatMap((row) => Array(2).fill(`${row.replace(/./g, "$&$&")}..`));
  expect(printed(await built("it: { file: kern.ttf, size: 16 }", FILES), "A", 8)).toEqual(doubled);
  expect((await built("it: { file: kern.ttf, size: 11 }", FILES)).problems).toEqual([
    expect.stringContaining("Use 8 or a multiple"),
  ]);
});

test("a font carries what is in use, its ranges, and those of a font that falls back on it", async () => {
  const fonts = "a: dots.bdf, b: { file: dots.bdf, ranges: cjk, fallback: c }, c: kern.ttf";
  const { assets } = await built(fonts, FILES);
  expect(assets.map(({ data }) => data.characters)).toEqual(["AV山", "AV山川", "AV山川"]);
});

test("printing a glyph that was left out names its range, once", async () => {
  const game = await built("it: dots.bdf", FILES);
  const warnings = [];
  game.console.game.warn = (message) => warnings.push(message);
  printed(game, "é川川");
  expect(warnings).toEqual([expect.stringContaining("U+5DDD")]);
});

test("a missing glyph comes from the fallback and then the built-in font, on one baseline, even in a circle", async () => {
  const files = { ...FILES, "few.bdf": bdf({ A: DRAWINGS.A }, "FONT_ASCENT 9\n") };
  const game = await built("it: { file: few.bdf, fallback: b }, b: { file: dots.bdf, fallback: it }", files);
  expect(printed(game, "V", 9).slice(5)).toEqual(DRAWINGS.V.map((row) => `${row}.`));
  expect(printed(game, "Z", 9)).toEqual(printed(game, "Z", 9, null).map((row) => `${row}.`));
});

test("a font that a cart holds follows an edit", async () => {
  const game = await built("it: kern.ttf", FILES);
  const font = game.console.game.assets.font("it");
  game.console.updateAsset((await built("it: { file: kern.ttf, size: 16 }", FILES)).assets[0]);
  expect([font.lineHeight, printed(game, "A", 1, font)]).toEqual([10, ["..##...."]]);
});

test("a BDF in another character set is read as Unicode", async () => {
  const file = bdf({ "\xf6": DRAWINGS.A }, 'CHARSET_REGISTRY "KOI8"\nCHARSET_ENCODING "R"\n');
  expect((await built("it: a.bdf", { "a.bdf": file }, "Ж")).assets[0].data.characters).toBe("Ж");
});

test.each([10, 11, 12, 14, 16])(
  "an ordinary font at %i has even stems, and no two letters alike",
  async (size) => {
    const game = await built(`it: { file: a.woff2, size: ${size} }`, { "a.woff2": INTER });
    const letters = [..."abcdefghijkmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ123456789"];
    expect(new Set(letters.map((letter) => printed(game, letter, 24).join())).size).toBe(letters.length);

    const rows = printed(game, "H", 24).filter((row) => row.includes("#"));
    expect(rows.map((row) => row.replace(/\.+/g, " ").trim().replace(/#{3,}/, "-")).join()).toMatch(
      /^(# #,)+-(,# #)+$/,
    );
  },
);

test("kerning by classes agrees with a full layout", async () => {
  const { assets } = await built("it: { file: a.woff2, size: 128 }", { "a.woff2": INTER });
  const font = create(INTER);
  for (const pair of ["AV", "To", "Ye", "LT", "P,", "HH"]) {
    const { positions, glyphs } = font.layout(pair);
    const amount = Math.round(((positions[0].xAdvance - glyphs[0].advanceWidth) * 128) / font.unitsPerEm);
    expect([pair, assets[0].data.kerning[pair] ?? 0]).toEqual([pair, amount]);
  }
});

test.each([
  ["{ file: a.bdf, size: 2 }", "from 4 to 128"],
  ["{ file: a.bdf, ranges: [klingon] }", '"klingon" is not a range'],
  ["{ file: a.bdf, fallback: nobody }", '"nobody" is not one of'],
  ["{ size: 8 }", 'needs "file"'],
])("the wad's %s is a problem at its place", async (listing, cause) => {
  const [problem] = (await built(`it: ${listing}`, { "a.bdf": bdf() })).problems;
  expect(problem).toMatch(/^game.wad:1:/);
  expect(problem).toContain(cause);
});

test.each([
  "fonts:\n  it: a.ttf # mine\n",
  "fonts: { it: { file: a.ttf, size: 9 } } # mine\n",
  "fonts:\n  it: # mine\n    ranges:\n    - greek\n    - kana\n    file: a.ttf\n",
])("settings are set and removed in %j", (wad) => {
  let text = setWadFont(setWadFont(wad, "it", "size", 20), "it", "ranges", ["U+20-7E", "cjk"]);
  text = setWadAsset(text, "font", "it", "b, c.ttf");
  expect(parseWad(text, "").wad.assets).toMatchObject([
    { path: "b, c.ttf", font: { size: 20, ranges: ["U+20-7E", "cjk"] } },
  ]);
  expect(text).toContain("# mine");
  expect(setWadFont(text, "it", "ranges", [])).not.toContain("ranges");
});
