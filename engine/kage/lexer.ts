import type { Source } from "../problems/source";
import { quoted } from "../problems/wording";

export interface Token {
  /** A keyword counts as a sign. */
  type: "name" | "number" | "sign" | "end";
  text: string;
  /** Its offset in the source. */
  at: number;
}

export const KEYWORDS = [
  ...["break", "const", "continue", "else", "for", "func", "if", "package", "range", "return", "var"],
  ...[
    "case",
    "chan",
    "default",
    "defer",
    "go",
    "goto",
    "import",
    "interface",
    "map",
    "select",
    "struct",
    "switch",
    "type",
  ],
];

const TOKEN = new RegExp(
  [
    String.raw`(?<space>[^\S\n]+|//[^\n]*|/\*[^]*?\*/|\n)`,
    String.raw`(?<name>[\p{L}_][\p{L}\p{N}_]*)`,
    String.raw`(?<number>0[xX][\w]*|\.?\d(?:[eE][+-]|[\w.])*)`,
    String.raw`(?<sign>\.\.\.|&\^=?|<<=?|>>=?|&&|\|\||\+\+|--|[-+*%&|^<>=!:]=?|/(?!\*)=?|[(){}[\],;.])`,
  ].join("|"),
  "uy",
);

/** As in Go, a line ends a statement if its last token could. */
function endsStatement(last: Token | undefined): boolean {
  return (
    last !== undefined && (last.type !== "sign" || /^(break|continue|return|\+\+|--|[)\]}])$/.test(last.text))
  );
}

export function tokenize(source: Source): Token[] {
  const { text } = source;
  const tokens: Token[] = [];

  for (let at = 0; at < text.length; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const { space, name, number, sign } = TOKEN.exec(text)?.groups ?? {};

    if (space !== undefined) {
      if (space.includes("\n") && endsStatement(tokens.at(-1))) tokens.push({ type: "sign", text: ";", at });
    } else if (name) tokens.push({ type: KEYWORDS.includes(name) ? "sign" : "name", text: name, at });
    else if (number) tokens.push({ type: "number", text: number, at });
    else if (sign) tokens.push({ type: "sign", text: sign, at });
    else if (text.startsWith("/*", at))
      throw source.error(at, "this comment is never closed. End it with */");
    else
      throw source.error(
        at,
        `Kage has no use for ${quoted(String.fromCodePoint(text.codePointAt(at) ?? 0))}. Remove it`,
      );
  }

  if (endsStatement(tokens.at(-1))) tokens.push({ type: "sign", text: ";", at: text.length });
  return [...tokens, { type: "end", text: "", at: text.length }];
}
