import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import envPaths from "env-paths";
import { systemDocuments } from "./documents";

/** The folders that belong to the user rather than to a project. Neither need exist yet. */
export interface Home {
  settings: string;
  projects: string;
}

const PROJECTS = "Tortuga Projects";

type FindDocuments = () => string | undefined;

function documentsFolder(find: FindDocuments): string | undefined {
  try {
    const folder = find();
    return folder && path.isAbsolute(folder) ? folder : undefined;
  } catch {
    return undefined;
  }
}

/** One that exists comes first, so that a user's projects stay together. */
function projectsFolder(findDocuments: FindDocuments): string {
  const home = os.homedir();
  const usual = path.join(home, "Documents");
  const parents = [documentsFolder(findDocuments) ?? usual, usual, home];

  const inUse = parents.find((parent) => existsSync(path.join(parent, PROJECTS)));
  return path.join(inUse ?? parents.find((parent) => existsSync(parent)) ?? home, PROJECTS);
}

export function findHome(
  override: string | undefined = process.env.TORTUGA_HOME,
  findDocuments: FindDocuments = systemDocuments,
): Home {
  if (override) return { settings: path.resolve(override), projects: path.resolve(override, "projects") };

  return {
    settings: envPaths("tortuga-studio", { suffix: "" }).config,
    projects: projectsFolder(findDocuments),
  };
}
