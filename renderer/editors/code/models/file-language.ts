import type { DocumentKind } from "../../../model/project/store";

const BY_EXTENSION: [RegExp, string][] = [
  [/\.[cm]?tsx?$/, "typescript"],
  [/\.[cm]?jsx?$/, "javascript"],
  [/\.json$/i, "json"],
  [/\.(wad|ya?ml)$/i, "yaml"],
  [/\.(md|markdown)$/i, "markdown"],
  [/\.[ct]sv$/i, "table"],
];

/** A plain palette, tile or map is rows of symbols, where `#` starts no comment. An extended one has keys. */
function isYamlAsset(kind: DocumentKind, text: string): boolean {
  return kind === "sprite" || /^[a-z]\w*:(\s|$)/im.test(text.slice(0, 2000));
}

/** Monaco's name for the file's language. */
export function languageOf(path: string, kind: DocumentKind, text: string): string {
  if (kind === "shader") return "kage";
  if (kind !== "text" && kind !== "data") return isYamlAsset(kind, text) ? "yaml" : "plaintext";
  return BY_EXTENSION.find(([pattern]) => pattern.test(path))?.[1] ?? "plaintext";
}

export function isCode(path: string): boolean {
  return ["typescript", "javascript"].includes(languageOf(path, "text", ""));
}
