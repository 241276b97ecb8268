// The path of a tileset's image, and those in other programs' text files: Tiled's maps, tilesets and templates, LDtk's projects and levels,
// Aseprite's sheets, and BMFont's pages. They are found and replaced as text, so the rest of such a file stays byte for byte as it was saved.
import { collectProblems } from "../../problems/problem";
import { applyEdits, Source } from "../../problems/source";
import { relativePath, splitPath } from "../files/paths";
import { isWithin, movedPath } from "../files/project-paths";
import { locateAsset, type ProjectFiles } from "../project/project-files";
import { foldKey } from "../yaml/fields";
import { spell } from "../yaml/splice";
import { readYaml } from "../yaml/tree";

export interface ForeignLink {
  /** The project's file that it leads to. */
  path: string;
  /** Of what stands between the quotes. */
  start: number;
  end: number;
}

const XML_PATH = /(?:\s(?:source|template)|\stype\s*=\s*["']file["']\s+value)\s*=\s*(["'])(.*?)\1/g;
const JSON_PATH =
  /(?:"(?:source|template|image)"|"type"\s*:\s*"file"\s*,\s*"value")\s*:\s*(")((?:\\.|[^"\\])*)"/g;
const LDTK_PATH = /"(?:relPath|externalRelPath|bgRelPath|__tilesetRelPath)"\s*:\s*(")((?:\\.|[^"\\])*)"/g;
const LDTK = /"(jsonVersion|layerInstances)"\s*:/;
const FONT_PAGE = /\bpage\s[^\n>]{0,80}?\bfile=(")([^"\n]*)"/g;
const BMFONT = /\bcommon\s+lineHeight=/;
const TILED_OR_ASEPRITE = /"(tilewidth|meta)"\s*:|"type"\s*:\s*"template"/;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export function mayHaveForeignLinks(path: string): boolean {
  return /\.(tmx|tsx|tx|tileset|tmj|tsj|tj|json|xml|fnt|ldtkl?)$/i.test(path);
}

/** The file that paths are written from. LDtk keeps levels in a folder that is named after their project. */
function originOf(file: string): string {
  return file.replace(/\/[^/]*\.ldtkl$/i, ".ldtk");
}

const isXml = (text: string): boolean => /^\s*</.test(text);

function decoded(written: string, xml: boolean): string {
  if (xml) return written.replace(/&(\w+);/g, (whole, name) => ENTITIES[name] ?? whole);
  try {
    return JSON.parse(`"${written}"`);
  } catch {
    return written;
  }
}

function encoded(path: string, xml: boolean): string {
  if (!xml) return JSON.stringify(path).slice(1, -1);
  return path.replace(
    /[&<>"']/g,
    (sign) => `&${Object.keys(ENTITIES).find((name) => ENTITIES[name] === sign)};`,
  );
}

const isTileset = (file: string): boolean => /\.tileset$/i.test(file);

/** YAML may need other quotes for another path, so this link takes in any that it has. */
function imageLinks(text: string, file: string, files: ProjectFiles): ForeignLink[] {
  const root = /\bimage["']?\s*:/i.test(text)
    ? collectProblems([], () => readYaml(new Source(text, file)))
    : undefined;
  const image =
    root?.type === "mapping"
      ? root.entries.find(({ key }) => foldKey(key.value) === "image")?.value
      : undefined;
  const path = image?.type === "text" && locateAsset({ path: image.value }, file, files).path;
  return path ? [{ path, start: image.start, end: image.end }] : [];
}

/** Only those that lead to a file. The file's own reader reports the others. */
export function foreignLinks(text: string, file: string, files: ProjectFiles): ForeignLink[] {
  if (isTileset(file)) return imageLinks(text, file, files);

  const xml = isXml(text);
  const isFont = BMFONT.test(text);
  const isLdtk = !xml && LDTK.test(text);
  if (!xml && !isFont && !isLdtk && !TILED_OR_ASEPRITE.test(text)) return [];

  const pattern = isLdtk ? LDTK_PATH : isFont ? FONT_PAGE : xml ? XML_PATH : JSON_PATH;
  return [...text.matchAll(pattern)].flatMap(({ 0: whole, 2: written, index }) => {
    const wanted = decoded(written, xml);
    // A sheet may hold a path of the machine that exported it, so its reader also tries the bare name.
    const tries = wanted ? [wanted, ...(/"meta"\s*:/.test(text) ? splitPath(wanted).slice(-1) : [])] : [];
    const path = tries.map((each) => locateAsset({ path: each }, originOf(file), files).path).find(Boolean);
    const end = index + whole.length - 1;
    return path ? { path, start: end - written.length, end } : [];
  });
}

export function foreignAfterMove(
  text: string,
  file: string,
  files: ProjectFiles,
  from: string,
  to: string,
): string {
  const edits = foreignLinks(text, file, files).flatMap(({ path, start, end }) => {
    if (!isWithin(path, from) && !isWithin(originOf(file), from)) return [];

    const written = relativePath(movedPath(path, from, to), movedPath(originOf(file), from, to));
    if (isTileset(file)) return { start, end, text: spell(written) };

    const isRight = written === decoded(text.slice(start, end), isXml(text));
    return isRight ? [] : { start, end, text: encoded(written, isXml(text)) };
  });
  return applyEdits(text, edits);
}
