import { readdirSync, readFileSync } from "node:fs";

const inDocs = readdirSync("docs", { recursive: true, encoding: "utf8" }).filter((name) =>
  name.endsWith(".md"),
);

/** The manual's Markdown, by path. */
export const PAGES = new Map(
  ["README.md", ...inDocs.map((name) => `docs/${name.replaceAll("\\", "/")}`)].map((file) => [
    file,
    readFileSync(file, "utf8").replaceAll("\r", ""),
  ]),
);

/** The TypeScript blocks of a page, each with the line that its code starts on. */
export function codeBlocks(text: string): { code: string; line: number }[] {
  return Array.from(text.matchAll(/^```(?:ts|typescript)\n(.*?)^```/gms), (match) => ({
    code: match[1],
    line: text.slice(0, match.index).split("\n").length + 1,
  }));
}
