// Colour numbers that code has given names to, as each template does in its `colors.ts`.
import { applyEdits } from "../../problems/source";
import { significantTokens } from "./code-strings";
import type { ProjectIndex } from "./project-index";

/** A constant that holds a colour's number, or a list of them. */
export interface NamedColor {
  name: string;
  numbers: { value: number; start: number; end: number }[];
}

const IN_A_LIST = new Set(["[", "]", ","]);

function namedColorsIn(text: string): NamedColor[] {
  const tokens = significantTokens(text);
  return tokens.flatMap(({ value }, at) => {
    if (value !== "const" || tokens[at + 2]?.value !== "=") return [];

    let end = at + 3;
    while (IN_A_LIST.has(tokens[end]?.value) || /^\d+$/.test(tokens[end]?.value)) end++;
    const isWhole = !tokens[end] || /^(;|as|const|export)$/.test(tokens[end].value);
    const numbers = tokens
      .slice(at + 3, end)
      .flatMap(({ type, value, start }) =>
        type === "NumericLiteral" ? { value: Number(value), start, end: start + value.length } : [],
      );

    const isColor = isWhole && numbers.length > 0 && numbers.every((number) => number.value < 256);
    return isColor ? { name: tokens[at + 1].value, numbers } : [];
  });
}

/**
 * Those of files called `colors`, `colours` or `palette`, and elsewhere those with such a word in their name.
 * One that the code adds to another number, as in `RED + BRIGHT`, may be a distance and no colour.
 */
export function namedColors(index: ProjectIndex): (NamedColor & { file: string; isAdded: boolean })[] {
  const code = index.codePaths();
  const added = new Set(
    code.flatMap((path) =>
      [...index.text(path).matchAll(/[+-]\s*([A-Z][A-Z_\d]+)\b/g)].map(([, name]) => name),
    ),
  );

  return code.flatMap((file) => {
    const isOfColors = /(^|\/)(colou?rs|palette)\.\w+$/i.test(file);
    const found = namedColorsIn(index.text(file)).filter(
      ({ name }) => isOfColors || /colou?rs?$|^colou?r_/i.test(name),
    );
    return found.map((color) => ({ ...color, file, isAdded: added.has(color.name) }));
  });
}

export function codeAfterRemap(text: string, names: ReadonlySet<string>, table: ArrayLike<number>): string {
  const numbers = namedColorsIn(text).flatMap(({ name, numbers }) => (names.has(name) ? numbers : []));
  return applyEdits(
    text,
    numbers.map(({ value, start, end }) => ({ start, end, text: String(table[value]) })),
  );
}
