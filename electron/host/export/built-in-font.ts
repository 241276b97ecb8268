// An export carries the built-in font's scripts, and the code for them, only as far as its game can need them.
import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";
import { charactersInUse, charactersOfCode } from "../../../engine/formats/font/characters-in-use";
import { installationPath } from "../installation";
import type { GameFacts, OptionalPart } from "./optional-parts";

const TEXT = installationPath("engine", "graphics", "text");
/** The build writes each script's names on one such line, and its drawings on another. */
const SCRIPT_LINE = /^ *(".*") \+ \/\/ ([\w-]+)\n/gm;

/** Ways to come by a character that the game does not hold. */
const MAKES_CHARACTERS = [
  /\b(fromCharCode|fromCodePoint|TextDecoder|decodeURI\w*|unescape|atob|toLocale\w+|Intl)\b/,
  // Escapes that are read as the game runs.
  /\bJSON\s*\.\s*parse\b/,
  // The letters on the player's keyboard.
  /\blabel\s*\(|\bkeys\s*\.\s*label\b/,
];
/** `text` as a property, whether it is read with a dot, by destructuring or by its name in quotes. */
const TEXT_PROPERTY = /\.\s*text\b|[{,]\s*text\s*[,:=}]|["'`]text["'`]/;
/** It may be joined to any letter as the game runs. */
const COMBINING_MARK = /\p{M}/u;
const VARIATION_SELECTOR = /\p{Variation_Selector}/u;
/** No character below it changes how a line breaks. */
const FIRST_UNSPACED = "\u2e80";

/** Left out while a cart's code is read for facts, or the font's own characters would count as the game's. */
export const TYPESETTING: OptionalPart = {
  name: "text",
  modules: ["graphics/text/font", "graphics/text/typeset"],
  isNeeded: () => true,
};

/** The words that a cart can read from the console, but for its data and maps, as a script's strings. */
function namesIn({ assets }: GameFacts, title: string): string {
  const named = assets.map(({ kind, name, data }) =>
    kind === "sprite" || kind === "tile" ? [name, data] : name,
  );
  return JSON.stringify([title, named], (_, value) => (ArrayBuffer.isView(value) ? undefined : value));
}

/** The characters beyond ASCII that the game can print, and the parts that they are drawn from. */
function printableCharacters(facts: GameFacts, title: string): string[] | "any" {
  const { code, assets } = facts;
  const readsTypedText = /\binput\b/.test(code) && TEXT_PROPERTY.test(code);
  if (readsTypedText || MAKES_CHARACTERS.some((way) => way.test(code))) return "any";

  const inCode = charactersOfCode(code) + charactersOfCode(namesIn(facts, title));
  const written = charactersInUse(inCode, assets).filter((each) => each > "\x7f");
  if (written.some((each) => COMBINING_MARK.test(each) && !VARIATION_SELECTOR.test(each))) return "any";
  return written.flatMap((each) => [each, ...each.normalize("NFKD")]).filter((each) => each > "\x7f");
}

function withScriptsOf(characters: readonly string[], source: string): string {
  const needed = new Map([["ascii", true]]);

  return source.replace(SCRIPT_LINE, (line, literal: string, script: string) => {
    if (!needed.has(script)) {
      const names: string = JSON.parse(literal);
      needed.set(
        script,
        characters.some((each) => names.includes(each)),
      );
    }
    return needed.get(script) ? line : "";
  });
}

/** What stands in for a module behaves as the module does for every character that the game can print. */
export function builtInFontFor(facts: GameFacts, title: string): Plugin {
  const characters = printableCharacters(facts, title);

  return {
    name: "built-in font",
    setup(build) {
      if (characters === "any") return;

      const replace = (file: string, rewrite: (source: string) => string): void =>
        build.onLoad({ filter: new RegExp(`${file}$`) }, async ({ path }) =>
          path.startsWith(TEXT)
            ? { contents: rewrite(await readFile(path, "utf8")), loader: "ts" }
            : undefined,
        );

      replace("font.generated.ts", (source) => withScriptsOf(characters, source));
      if (characters.length === 0) replace("accents.ts", () => "export function layersOf() {}");
      if (characters.every((each) => each < FIRST_UNSPACED)) {
        replace("unspaced.ts", () => "export const unbrokenPieces = (word) => [word];");
      }
    },
  };
}
