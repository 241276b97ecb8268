// From a path on the command line to the project that it means.
import { statSync } from "node:fs";
import path from "node:path";
import { projectPath } from "../paths";
import { DiskFiles, existingPath, fileProblem } from "./disk-files";

export interface ProjectPlace {
  /** The folder's real path. */
  root: string;
  /** Relative to the root. Without it the wad is looked for. */
  wad?: string;
}

/** `given` is a project's folder or its wad. */
export function findProject(given: string): ProjectPlace {
  const real = existingPath(given);
  if (statSync(real).isDirectory()) return { root: real };
  if (/\.wad$/i.test(given)) return projectOfWad(real);
  throw fileProblem(given, "this is not a project. Name the project's folder or its .wad file");
}

/** The wad's folder, or the one above an `assets` folder that holds no cart. `wad` is a real path. */
export function projectOfWad(wad: string): Required<ProjectPlace> {
  const folder = path.dirname(wad);
  const holdsCart = new DiskFiles(folder).list("")?.some((name) => /^main\.[jt]s$/.test(name));

  const root = path.basename(folder).toLowerCase() === "assets" && !holdsCart ? path.dirname(folder) : folder;
  return { root, wad: projectPath(root, wad) };
}
