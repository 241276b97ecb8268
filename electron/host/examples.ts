// The examples that come with the studio, and new projects made from them.
import { randomUUID } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { mkdir, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { decodeText, encodeText } from "../../engine/formats/files/text";
import { setWadSetting } from "../../engine/formats/wad/wad-edit";
import { ProblemError } from "../../engine/problems/problem";
import { quoted, suggestion } from "../../engine/problems/wording";
import { addEditorSupport } from "./check/editor-support";
import type { Example } from "./contract";
import { installationPath } from "./installation";

const THUMBNAIL = "thumbnail.png";
const WAD = "game.wad";
const NOT_COPIED = [THUMBNAIL, ".tortuga", "node_modules"];

/** What a folder may hold and still count as empty. */
const HARMLESS = [".git", ".DS_Store", "Thumbs.db", "desktop.ini"];

export function readCatalog(): Omit<Example, "thumbnail">[] {
  return JSON.parse(readFileSync(installationPath("examples", "catalog.json"), "utf8"));
}

export function listExamples(): Example[] {
  return readCatalog().map((example) => {
    const file = installationPath("examples", example.id, THUMBNAIL);
    if (!existsSync(file)) return example;
    return { ...example, thumbnail: `data:image/png;base64,${readFileSync(file, "base64")}` };
  });
}

/**
 * Copies an example into a new or empty folder; without `title` it keeps the example's own. Throws
 * a ProblemError for any other folder, and leaves no half-made project behind.
 */
export async function createProject(folder: string, template: string, title?: string): Promise<void> {
  const ids = readCatalog().map(({ id }) => id);
  if (!ids.includes(template)) {
    throw refusal(folder, `there is no template ${quoted(template)}. ${suggestion(template, ids)}`);
  }

  const before = await namesInEmptyFolder(folder);
  const firstMade = await mkdir(folder, { recursive: true });
  try {
    await copyFolder(installationPath("examples", template), folder);
    await makeOwn(path.join(folder, WAD), title);
    await addEditorSupport(folder);
  } catch (error) {
    const added = (await readdir(folder)).filter((name) => !before.includes(name));
    const made = firstMade ? [firstMade] : added.map((name) => path.join(folder, name));
    for (const file of made) await rm(file, { recursive: true, force: true });
    throw error;
  }
}

function refusal(file: string, message: string): ProblemError {
  return new ProblemError({ severity: "error", file, message });
}

async function namesInEmptyFolder(folder: string): Promise<string[]> {
  if (!existsSync(folder)) return [];
  if (!(await stat(folder)).isDirectory()) throw refusal(folder, "a file has this name. Choose another");

  const names = await readdir(folder);
  if (names.every((name) => HARMLESS.includes(name))) return names;
  throw refusal(folder, "the folder is not empty. Choose a new or empty one");
}

/** Copies contents alone, so the project is writable even where the installation is not. */
async function copyFolder(from: string, to: string): Promise<void> {
  await mkdir(to, { recursive: true });

  for (const entry of await readdir(from, { withFileTypes: true })) {
    if (NOT_COPIED.includes(entry.name)) continue;

    const [source, target] = [path.join(from, entry.name), path.join(to, entry.name)];
    if (entry.isDirectory()) await copyFolder(source, target);
    else await writeFile(target, await readFile(source), { flag: "wx" });
  }
}

/**
 * The id keeps its saved data apart from that of every other copy, on a site that has several. The real clock
 * changes none of the example's replays, since they have no `clock` line.
 */
async function makeOwn(wad: string, title?: string): Promise<void> {
  const { text, style } = decodeText(await readFile(wad), WAD);
  const titled = title ? setWadSetting(text, "title", title) : text;
  const clocked = setWadSetting(titled, "clock", "real");
  await writeFile(wad, encodeText(setWadSetting(clocked, "id", randomUUID()), style));
}
