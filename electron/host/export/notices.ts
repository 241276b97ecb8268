// The licences of the npm packages whose code is in an export. Most of them ask to travel with every copy.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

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

/** The version, the licence's name and the author, as far as the package gives them. */
function factsOf(folder: string): string[] {
  try {
    const { version, license, author } = JSON.parse(textsIn(folder, /^package\.json$/)[0]);
    return [version, license, author?.name ?? author].filter((fact) => typeof fact === "string");
  } catch {
    return [];
  }
}

function noticeOf(folder: string): string {
  const name = folder.replaceAll("\\", "/").split("/node_modules/").at(-1);
  return [[name, ...factsOf(folder)].join(", "), ...textsIn(folder, LICENCE_FILE)].join("\n\n");
}

/** One for each package that holds any of the files, in an order that does not depend on where they lie. */
export function packageNotices(files: readonly string[]): string[] {
  const folders = new Set(files.flatMap((file) => file.match(PACKAGE_FOLDER)?.[0] ?? []));
  return [...new Set([...folders].map(noticeOf))].sort();
}
