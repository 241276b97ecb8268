import { build } from "esbuild";
import { expect, test } from "vitest";
import { glyphFor } from "../../../engine/graphics/text/font";
import { builtInFontFor } from "./built-in-font";
import { linkGame } from "./game-script";

const SAMPLES = "AéßłΩж★ぱ";
const pictureOf = ({ columns, rows, advance }) => `${columns} ${rows} ${advance}`;

/** Those of `characters` that the game's export draws as the whole font does. */
async function kept(code, characters = SAMPLES, assets = [], title = "Game") {
  const { outputFiles } = await build({
    entryPoints: ["engine/graphics/text/font.ts"],
    plugins: [builtInFontFor({ code, assets }, title)],
    bundle: true,
    globalName: "font",
    write: false,
  });
  const font = new Function(`${outputFiles[0].text}; return font`)();
  const isSame = (code) => pictureOf(font.glyphFor(code)) === pictureOf(glyphFor(code));
  return [...characters].filter((character) => isSame(character.charCodeAt(0))).join("");
}

test.each([
  ['print("hello") // жук', "A"],
  ['print("\\u0416")', "Aж"],
  ['print("ü")', "Aé"],
  ['print("♠×")', "Aß★"],
  ['print("ア")', "Aぱ"],
  ["print(game.input.text)", SAMPLES],
  ["const { text } = game.input", SAMPLES],
  ["print(String.fromCharCode(code))", SAMPLES],
  ['print(game.input.keys.label("KeyQ"))', SAMPLES],
  ['print(letter + "\\u0328")', SAMPLES],
])("the export of %s draws %s", async (code, characters) => {
  expect(await kept(code)).toBe(characters);
});

test.each([..."íÿµŉıǿЙїΐώヴｶ？“№ș"])(
  "%s alone brings all that it is drawn from, in both cases",
  async (letter) => {
    const forms = letter + letter.toUpperCase().normalize() + letter.toLowerCase();
    expect(await kept(JSON.stringify(letter), forms)).toBe(forms);
  },
);

test("data and the title count as the code does", async () => {
  const assets = [{ kind: "data", name: "words", data: { value: ["да"] } }];
  expect(await kept("", SAMPLES, assets, "Σ")).toBe("AΩж");
});

test("a cart that imports Surface does not bring the whole font by that", async () => {
  const linked = async (word) => {
    const code = `import { Surface } from "tortuga"; export default () => new Surface(1, 1).print("${word}", 0, 0);`;
    const data = { settings: { title: "Game" }, assets: [] };
    return (await linkGame({ cart: { code }, data, entry: "main.ts", id: "game" })).code;
  };
  expect(await linked("hello")).not.toMatch(/Щ|\\u0429/);
  expect(await linked("да")).toMatch(/Щ|\\u0429/);
});
