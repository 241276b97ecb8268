// What the code editor needs to know of the npm packages installed in a project.
import { readdirSync, statSync } from "node:fs";
import { readProjectFile } from "../files/reading";
import { resolveInside } from "../paths";

const WANTED_FILE = /(^package\.json|\.d\.[cm]?ts)$/;
const MOST_BYTES = 16 * 1024 * 1024;
const MOST_NAMES = 100_000;

function namesIn(root: string, folder: string): string[] {
  try {
    return readdirSync(resolveInside(root, folder)).filter((name) => !name.startsWith("."));
  } catch {
    return [];
  }
}

function dependencies(root: string): string[] {
  try {
    return Object.keys(JSON.parse(readProjectFile(root, "package.json").toString()).dependencies);
  } catch {
    return [];
  }
}

/** The project's own dependencies come first, so that tools installed beside them cannot crowd them out. */
function installedPackages(root: string): string[] {
  const installed = namesIn(root, "node_modules").flatMap((name) =>
    name.startsWith("@") ? namesIn(root, `node_modules/${name}`).map((inner) => `${name}/${inner}`) : [name],
  );
  const declared = dependencies(root).flatMap((name) => [name, `@types/${name}`]);
  return [...new Set([...declared.filter((name) => installed.includes(name)), ...installed])];
}

/** Declarations and manifests by project path, up to a total size. */
export function packageTypings(root: string): Record<string, string> {
  const typings: Record<string, string> = {};
  const visited = new Set<string>();
  let room = MOST_BYTES;
  let names = 0;

  function visitFolder(folder: string): void {
    const real = resolveInside(root, folder);
    if (visited.has(real) || !statSync(real).isDirectory()) return;
    visited.add(real);

    for (const entry of readdirSync(real, { withFileTypes: true })) {
      if (!entry.isFile() || WANTED_FILE.test(entry.name)) visit(`${folder}/${entry.name}`, entry.isFile());
    }
  }

  function visit(path: string, isFile: boolean): void {
    if (names++ > MOST_NAMES) return;
    try {
      if (isFile) {
        const bytes = readProjectFile(root, path, room);
        room -= bytes.length;
        typings[path] = bytes.toString();
      } else {
        visitFolder(path);
      }
    } catch {
      // What is unreadable, too large or outside the project just goes without types.
    }
  }

  for (const name of installedPackages(root)) visit(`node_modules/${name}`, false);
  return typings;
}
