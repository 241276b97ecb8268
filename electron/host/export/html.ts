import { readFile } from "node:fs/promises";
import type { BuiltProject } from "../headless/build-project";
import { writeOutput } from "../headless/output-file";
import { gameScript } from "./game-script";
import type { ExportTarget } from "./target";

/** Every release's exports begin with this, which is how a later one knows them. */
const OPENING = '<!doctype html>\n<meta charset="utf-8">\n<meta name="generator" content="Tortuga Studio">\n';

function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * esbuild has escaped every `</script`. After `<!--` and `<script` the closing tag would be missed
 * too, until a `-->`, so one is added; no escape means the same in strings, raw templates and patterns.
 */
function scriptElement(code: string): string {
  return `<script>${code}${code.includes("<!--") ? "//-->" : ""}</script>`;
}

/** The whole game as one page that loads nothing. */
export async function gamePage(project: BuiltProject): Promise<Uint8Array> {
  const lines = [
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeText(project.data.settings.title)}</title>`,
    '<link rel="icon" href="data:,">',
    '<body style="background:#000;color:#fff">',
    "<noscript>This game needs JavaScript.</noscript>",
    scriptElement(await gameScript(project)),
  ];
  return Buffer.from(`${OPENING}${lines.join("\n")}\n`);
}

export const html: ExportTarget = {
  description: "one file that plays in a browser, from disk or from any site",

  async isEarlierExport(out) {
    // git may have changed the line endings of an export that was committed.
    const text = await readFile(out, "latin1").catch(() => "");
    return text
      .slice(0, 2 * OPENING.length)
      .replaceAll("\r", "")
      .startsWith(OPENING);
  },

  async write(project, out) {
    const page = await gamePage(project);
    await writeOutput(out, page, project.inputs);
    return page.length;
  },
};
