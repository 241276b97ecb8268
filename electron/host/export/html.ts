import { readFile } from "node:fs/promises";
import path from "node:path";
import type { BuiltProject } from "../bundler/build-project";
import { writeOutput } from "../files/output-file";
import { gameScript } from "./game-script";
import { chosenIcon, iconPng } from "./icon";
import { type Notice, noticesFor } from "./notices";
import type { ExportTarget } from "./target";

/** Every release's exports begin with this, which is how a later one knows them. */
const OPENING = '<!doctype html>\n<meta charset="utf-8">\n<meta name="generator" content="Tortuga Studio">\n';

const ICON_SIDE = 64;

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

/** Of all the code in a game's page. */
export async function pageNotices(project: BuiltProject): Promise<Notice[]> {
  const { root, inputs } = project;
  const installed = inputs.filter((file) =>
    path.relative(root, file).split(path.sep).includes("node_modules"),
  );
  return noticesFor([...(await gameScript(project)).libraryFiles, ...installed]);
}

/** A template's content is never shown or run. */
function noticesElement(notices: readonly Notice[]): string[] {
  return [
    '<template id="licences">',
    notices.map(({ text }) => escapeText(text)).join("\n\n---\n\n"),
    "</template>",
  ];
}

/** The whole game as one page that loads nothing, unless the elements in `head` do. */
export async function gamePage(project: BuiltProject, head: readonly string[] = []): Promise<Uint8Array> {
  const icon = chosenIcon(project)
    ? `image/png;base64,${Buffer.from(iconPng(project, ICON_SIDE)).toString("base64")}`
    : ",";
  const { code, later = [] } = await gameScript(project);
  const lines = [
    '<meta name="viewport" content="width=device-width,initial-scale=1,viewport-fit=cover">',
    `<title>${escapeText(project.data.settings.title)}</title>`,
    `<link rel="icon" href="data:${icon}">`,
    ...head,
    '<body style="background:#000;color:#fff">',
    "<noscript>This game needs JavaScript.</noscript>",
    ...[code, ...later].map(scriptElement),
    ...noticesElement(await pageNotices(project)),
  ];
  return Buffer.from(`${OPENING}${lines.join("\n")}\n`);
}

/** git may have changed the line endings of an export that was committed. */
export function isGamePage(bytes: Uint8Array): boolean {
  return new TextDecoder()
    .decode(bytes.subarray(0, 2 * OPENING.length))
    .replaceAll("\r", "")
    .startsWith(OPENING);
}

export const html: ExportTarget = {
  description: "one file that plays in a browser, from disk or from any site",

  isEarlierExport: (out) => readFile(out).then(isGamePage, () => false),

  async write(project, out) {
    const page = await gamePage(project);
    await writeOutput(out, page, project.inputs);
    return page.length;
  },
};
