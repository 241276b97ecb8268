import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Step } from "../step";

const FOLDER = "dist/renderer/manual";
const PAGES = `${FOLDER}/pages.json`;

/** The docs as the studio shows them: each page's Markdown by its path, in the order of the README's table. */
export const manual: Step = {
  name: "manual",
  inputs: ["docs", "README.md"],
  output: PAGES,
  async run() {
    const linked = Array.from(
      readFileSync("README.md", "utf8").matchAll(/^\|.*/gm),
      ([row]) => row.match(/(?<=\(docs\/)[^)#]+\.md/g) ?? [],
    ).flat();
    const all = readdirSync("docs", { recursive: true, encoding: "utf8" })
      .map((name) => name.replaceAll("\\", "/"))
      .sort();
    const names = [...new Set([...linked, ...all])].filter(
      (name) => name.endsWith(".md") && all.includes(name),
    );

    mkdirSync(FOLDER, { recursive: true });
    cpSync("docs/images", `${FOLDER}/images`, { recursive: true });
    writeFileSync(
      PAGES,
      JSON.stringify(names.map((path) => ({ path, text: readFileSync(`docs/${path}`, "utf8") }))),
    );
  },
};
