import { existsSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import envPaths from "env-paths";

/** The folders that belong to the user rather than to a project. Neither need exist yet. */
export interface Home {
  settings: string;
  projects: string;
}

export function findHome(override: string | undefined = process.env.TORTUGA_HOME): Home {
  if (override) return { settings: path.resolve(override), projects: path.resolve(override, "projects") };

  const documents = path.join(os.homedir(), "Documents");
  return {
    settings: envPaths("tortuga-studio", { suffix: "" }).config,
    projects: path.join(existsSync(documents) ? documents : os.homedir(), "Tortuga Projects"),
  };
}
