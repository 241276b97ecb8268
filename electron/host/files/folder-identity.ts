// A path says where a folder is, not which it is: it may be renamed, and another may take its place.
import { lstatSync, readdirSync } from "node:fs";
import path from "node:path";

/** The same for as long as the folder exists, under any name. Undefined if no folder is there. */
export function identityOf(folder: string): string | undefined {
  try {
    const stats = lstatSync(folder, { bigint: true });
    // A new folder is often given the number of one just deleted, so its time of birth counts too.
    return stats.isDirectory() ? `${stats.dev} ${stats.ino} ${stats.birthtimeNs}` : undefined;
  } catch {
    return undefined;
  }
}

/** Where the folder that was at `formerPath` is now, if it was only given another name. */
export function findRenamed(formerPath: string, identity: string | undefined): string | undefined {
  const parent = path.dirname(formerPath);
  try {
    const neighbours = readdirSync(parent).map((name) => path.join(parent, name));
    return identity && neighbours.find((folder) => identityOf(folder) === identity);
  } catch {
    return undefined;
  }
}
