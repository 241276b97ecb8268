// The licences of the code in an export. Most of them ask to travel with every copy.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { installationPath } from "../installation";
import { BUILT_IN, type BuiltIn } from "./built-in-code";

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)([.-]|$)/i;

/** Links are passed over, since one could lead outside the project. */
function textsIn(folder: string, names: RegExp): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && names.test(entry.name))
    .map(({ name }) => name)
    .sort()
    .map((name) => readFileSync(path.join(folder, name), "utf8").replaceAll("\r", "").trim());
}

function termsIn(file: string): string {
  return readFileSync(installationPath("engine", "web", "licences", file), "utf8")
    .replaceAll("\r", "")
    .trim();
}

export interface Notice {
  name: string;
  /** As its makers name it, if they do. */
  licence?: string;
  /** In full. */
  text: string;
}

/** As far as the package gives them. */
function factsOf(folder: string): Partial<Record<"version" | "licence" | "author", string>> {
  try {
    const { version, license, author } = JSON.parse(textsIn(folder, /^package\.json$/)[0]);
    const facts = Object.entries({
      version,
      licence: license?.type ?? license,
      author: author?.name ?? author,
    });
    return Object.fromEntries(facts.filter(([, fact]) => typeof fact === "string"));
  } catch {
    return {};
  }
}

function builtInNotice({ name, licence, copyright, terms, source }: BuiltIn): Notice {
  const parts = [
    `${name}, ${licence}`,
    copyright,
    ...(source ? [`Its source is at ${source}`] : []),
    termsIn(terms),
  ];
  return { name, licence, text: parts.join("\n\n") };
}

function noticesOf(folder: string): Notice[] {
  const name = folder.replaceAll("\\", "/").split("/node_modules/").at(-1) ?? "";
  const { version, licence, author } = factsOf(folder);
  const files = textsIn(folder, LICENCE_FILE);
  // Some packages only name the MIT licence, which asks for its words to be passed on.
  const named =
    licence === "MIT" ? [`Copyright (c) ${author ?? `the authors of ${name}`}`, termsIn("mit.txt")] : [];

  const text = [
    [name, version, licence, author].filter(Boolean).join(", "),
    ...(files.length > 0 ? files : named),
  ].join("\n\n");
  return [
    { name, licence, text },
    ...(Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name] : []).map(builtInNotice),
  ];
}

/** The engine's, and then those of each package that holds any of the files, in an order that does not depend on where they lie. */
export function noticesFor(files: readonly string[]): Notice[] {
  const folders = new Set(files.flatMap((file) => file.match(PACKAGE_FOLDER)?.[0] ?? []));
  const byText = new Map([...folders].flatMap(noticesOf).map((notice) => [notice.text, notice]));
  const engine = {
    name: "Tortuga Studio",
    licence: "MIT",
    text: `The engine of Tortuga Studio\n\n${termsIn("tortuga.txt")}`,
  };
  return [engine, ...[...byText.values()].sort((one, other) => (one.text < other.text ? -1 : 1))];
}

/** These ask for more than a notice. */
const BINDING = /GPL|MPL|EPL|CDDL|SSPL|BUSL|CC-BY-(SA|NC)/i;

const OF_MP3 =
  "the game has an MP3, or a video with sound, so it holds libmpg123, which is under the LGPL 2.1. You may sell the game, but you must pass on that library's notice and source, and let players replace it. Ogg Vorbis and WAV files need no such code";

/** A clause for each licence that binds whoever publishes the game. One that offers a choice binds only if all do. */
export function obligations(notices: readonly Notice[]): string[] {
  const binding = notices.filter(({ licence = "" }) =>
    licence.split(/\bOR\b/).every((choice) => BINDING.test(choice)),
  );
  return binding.map(({ name, licence }) =>
    name === "libmpg123"
      ? OF_MP3
      : `the game holds ${name}, whose licence, ${licence}, asks more of you than a notice. Read it before you publish the game`,
  );
}
