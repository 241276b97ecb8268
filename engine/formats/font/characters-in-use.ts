// Which characters a game can be expected to print, and so which glyphs it carries.
import tokenize from "js-tokens";
import type { AssetEntry } from "../../base/game-data";

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, place) => 32 + place));
const BEYOND_ASCII = /[^\0-\x7f]+/g;
const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|.)/gis;
const MAY_GO_BEYOND_ASCII = /[^\0-\x7f]|\\[ux]/;
const TEXT_TOKEN = /String|Template/;
/** The kinds of asset from which a cart can read text. */
const KINDS_WITH_TEXT: readonly string[] = ["data", "map"];

function unescaped(literal: string): string {
  return literal.replace(ESCAPE, (whole, ...digits: (string | undefined)[]) => {
    const code = Number.parseInt(digits[0] ?? digits[1] ?? digits[2] ?? "", 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

/** Those beyond ASCII, with the composed forms that `print` would make of them. */
function addCharacters(text: string, found: Set<string>): void {
  if (text.search(BEYOND_ASCII) < 0) return;
  for (const run of `${text} ${text.normalize()}`.match(BEYOND_ASCII) ?? []) {
    for (const character of run) found.add(character);
  }
}

function addCharactersOfValue(value: unknown, found: Set<string>): void {
  if (typeof value === "string") addCharacters(value, found);
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;

  for (const [key, part] of Object.entries(value)) {
    addCharacters(key, found);
    addCharactersOfValue(part, found);
  }
}

/** The characters beyond ASCII in a script's strings and templates, each once. Comments do not count. */
export function charactersOfCode(code: string): string {
  if (!MAY_GO_BEYOND_ASCII.test(code)) return "";

  const found = new Set<string>();
  for (const { type, value } of tokenize(code)) {
    // A bundler writes the key of `{ "жук": 1 }` as a name.
    if (TEXT_TOKEN.test(type) || type === "IdentifierName") addCharacters(unescaped(value), found);
  }
  return [...found].join("");
}

const ofAssets = new WeakMap<AssetEntry, Set<string>>();

function charactersOfAsset(asset: AssetEntry): Set<string> {
  const known = ofAssets.get(asset);
  if (known) return known;

  const found = new Set<string>();
  addCharactersOfValue(asset.data, found);
  ofAssets.set(asset, found);
  return found;
}

/**
 * ASCII, `inCode` (from `charactersOfCode`), and the characters of the game's data and maps, each in both
 * cases. They are in the order of their code points, one to an element.
 */
export function charactersInUse(inCode: string, assets: readonly AssetEntry[]): string[] {
  const written = new Set(ASCII + inCode);
  for (const asset of assets.filter(({ kind }) => KINDS_WITH_TEXT.includes(kind))) {
    for (const character of charactersOfAsset(asset)) written.add(character);
  }

  const forms = [...written].map((character) => {
    // A sigma has a third form, at the end of a word.
    const lower = character.toLowerCase().replace("σ", "σς");
    return character + character.toUpperCase().normalize() + lower;
  });
  const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
  return [...new Set(forms.join(""))].sort((first, second) => codeOf(first) - codeOf(second));
}
