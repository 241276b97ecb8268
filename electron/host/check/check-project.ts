import type { Problem } from "../../../engine/formats/problem";
import { loadProject } from "../../../engine/formats/project";
import { buildOnce, isError } from "../headless/build-project";
import { DiskFiles } from "../headless/disk-files";
import type { ProjectPlace } from "../headless/find-project";
import { checkTypes } from "./check-types";

/** Every problem in a saved project's wad, assets and code. The cart is not run. */
export async function checkProject({ root, wad }: ProjectPlace): Promise<Problem[]> {
  const { entry, problems } = loadProject(new DiskFiles(root), wad);
  if (!entry) return problems;

  const [built, typeErrors] = await Promise.all([buildOnce(root, entry), checkTypes(root, entry)]);

  // Both tools notice a syntax error or a missing import, and the bundler words it for carts.
  const lineOf = ({ file, line }: Problem) => `${file}:${line}`;
  const told = new Set(built.problems.filter(isError).map(lineOf));
  return [...problems, ...built.problems, ...typeErrors.filter((error) => !told.has(lineOf(error)))];
}
