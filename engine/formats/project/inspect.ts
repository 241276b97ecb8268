// What a file holds, as JSON that is the same however the file was saved and wherever it lies.

import type { AssetKind } from "../../base/game-data";
import { collectProblems, type Problem, ProblemError } from "../../problems/problem";
import { listed } from "../../problems/wording";
import {
  kindOfFile,
  OWN_EXTENSIONS,
  parseDocument,
  readDocument,
  summarizeDocument,
} from "../assets/asset-formats";
import { isEditable } from "../assets/asset-kinds";
import { syntaxOf } from "../data/data-syntax";
import type { EditableKind } from "../document/kind-of-asset";
import { refuseGitMarks } from "../files/git-marks";
import { decodeText } from "../files/text";
import type { AssetSource } from "../foreign/foreign-format";
import { readForeign } from "../foreign/read-foreign";
import { foreignFormatOf } from "../foreign/recognise";
import { summarizeForeign } from "../foreign/summary";
import { parseReplay } from "../replay/replay";
import { parseWad } from "../wad/wad";
import { SECTIONS } from "../wad/wad-sections";
import { declaresFormat } from "../yaml/version";

export type FileKind = AssetKind | "wad" | "replay";

export interface Inspection {
  summary: unknown;
  warnings: Problem[];
}

const WAD_KEYS = ["game", ...Object.values(SECTIONS)].join("|");

/** What only that kind of file has, tried in order. */
const SIGNS: [FileKind, (text: string) => boolean][] = [
  ["shader", (text) => /^package \w/m.test(text) && /^func Fragment\b/m.test(text)],
  ["sound", (text) => /^(pitch|wave|patterns):/im.test(text) && parses("sound", text)],
  ["particles", (text) => /^layers:/im.test(text) && /\bshape:/i.test(text) && parses("particles", text)],
  ["sprite", (text) => declaresFormat(text) && /^animations:/im.test(text)],
  ["tileset", (text) => /^columns:/im.test(text) && /^size:/im.test(text)],
  ["tile", (text) => declaresFormat(text) && /^size:/im.test(text)],
  ["map", (text) => declaresFormat(text) && /^layers:/im.test(text)],
  ["sprite", (text) => /:\s{1,80}(-[ \t]|\[)[\s|>"']{0,80}[0-9a-f]{8}/i.test(text)],
  ["wad", (text) => declaresFormat(text) || new RegExp(`^["']?(${WAD_KEYS})["']?:`, "im").test(text)],
  ["replay", (text) => /^((seed|clock) \d|\d+[ \t]+[+-][a-z])/im.test(text)],
  [
    "palette",
    (text) => /^[ "]{0,8}\d{1,3}([,;\t" ]{1,8}\d{1,3}){2}\b/m.test(text) && parses("palette", text),
  ],
  ["tile", (text) => /[0-9a-f]{4}/i.test(text) && parses("tile", text)],
  ["map", looksLikeMap],
];

/** The kind is `kind`, else the extension's, else the one that the content shows. Throws a ProblemError. */
export function inspectFile(source: AssetSource, kind?: FileKind): Inspection {
  const { bytes, path: file } = source;
  const named = kind ?? kindByExtension(file);
  const format = named === "wad" || named === "replay" ? undefined : foreignFormatOf(bytes, file, named);
  if (format) {
    const reading = readForeign(format, source);
    return { summary: summarizeForeign(reading), warnings: reading.warnings };
  }

  const chosen = named ?? kindByContent(bytes, file);
  if (chosen !== "wad" && chosen !== "replay" && isEditable(chosen)) {
    const { document, warnings } = readDocument(chosen, bytes, file);
    return { summary: summarizeDocument(document), warnings };
  }

  const { text, warnings } = decodeText(bytes, file);
  if (chosen === "replay")
    return { summary: { kind: "replay", ...parseReplay(text, file, warnings) }, warnings };

  const wad = inspectWad(text, file);
  return { summary: wad.summary, warnings: [...warnings, ...wad.warnings] };
}

function kindByExtension(file: string): FileKind | undefined {
  if (/\.wad$/i.test(file)) return "wad";
  return /\.replay$/i.test(file) ? "replay" : kindOfFile(file);
}

function kindByContent(bytes: Uint8Array, file: string): FileKind {
  const text = collectProblems([], () => decodeText(bytes, file).text) ?? "";
  refuseGitMarks(text, file);

  const kind = SIGNS.find(([, shows]) => shows(text))?.[0];
  if (kind) return kind;
  if (syntaxOf(file) !== "text") return "data";

  const extensions = listed([".wad", ...OWN_EXTENSIONS, ".replay"]);
  const message = `neither the file's name nor its content shows what it is. If it is one of ours, end its name in ${extensions}`;
  throw new ProblemError({ severity: "error", file, message });
}

function parses(kind: EditableKind, text: string): boolean {
  return collectProblems([], () => parseDocument(kind, text, "")) !== undefined;
}

/** Nearly any text reads as a map, so only even rows without spaces are taken for one. */
function looksLikeMap(text: string): boolean {
  if (!parses("map", text) || /\S[ \t]+\S/.test(text)) return false;

  const rows = text.trim().split(/\s+/);
  return rows.length > 1 && new Set(rows.map((row) => [...row].length)).size === 1;
}

function inspectWad(text: string, file: string): Inspection {
  const { wad, problems } = parseWad(text, file);
  if (problems.some(({ severity }) => severity === "error"))
    throw new ProblemError(...problems.slice(0, 100));

  const sections = Object.values(SECTIONS).map((name) => {
    const inSection = wad.assets.filter(({ kind }) => SECTIONS[kind] === name);
    return [
      name,
      sorted(
        inSection.map((entry) => [
          entry.name,
          entry.settings ? { file: portable(entry.path), ...entry.settings } : portable(entry.path),
        ]),
      ),
    ];
  });

  const game = sorted(Object.entries({ ...wad.settings, entry: portable(wad.entry) }));
  return { summary: { kind: "wad", game, ...Object.fromEntries(sections) }, warnings: problems };
}

function sorted(entries: [string, unknown][]): object {
  return Object.fromEntries(entries.sort(([first], [second]) => (first < second ? -1 : 1)));
}

function portable(path: string): string {
  return path.replace(/[\\/]+/g, "/").normalize();
}
