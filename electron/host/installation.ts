// Where the studio's own files are: in a checkout, an npm package or a packaged app.
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { version } from "../../package.json";

export const VERSION: string = version;

/** What Windows and macOS know the studio by. */
export const APP_ID = "studio.tortuga.app";

/** This module runs from electron/host under test, and from somewhere in dist/node once built. */
function findRoot(folder: string): string {
  if (existsSync(path.join(folder, "package.json"))) return folder;
  if (path.dirname(folder) === folder) throw new Error("Tortuga Studio's package.json is missing.");
  return findRoot(path.dirname(folder));
}

const ROOT = findRoot(path.dirname(fileURLToPath(import.meta.url)));

/** The file's copy beside an asar archive, if it has one. Other programs cannot read inside the archive. */
export function unpacked(file: string): string {
  const outside = file.replace(/\.asar(?=[\\/]|$)/, ".asar.unpacked");
  return outside !== file && existsSync(outside) ? outside : file;
}

/** A path from the root of the studio's package, such as `installationPath("dist", "typings")`. */
export function installationPath(...parts: string[]): string {
  return unpacked(path.join(ROOT, ...parts));
}
