import { loadProject } from "../../../engine/formats/project/project";
import { type Problem, ProblemError } from "../../../engine/problems/problem";
import { buildOnce, isError } from "../bundler/build-project";
import { withFonts } from "../bundler/with-fonts";
import { type GameParts, linkGame } from "../export/game-script";
import { DiskFiles } from "../files/disk-files";
import type { ProjectPlace } from "../files/find-project";
import { checkReferences } from "./check-references";
import { checkTypes } from "./check-types";
import { gitMarksInReplays } from "./replay-git-marks";
import { warningsInReplays } from "./replay-warnings";

/** Every problem in a saved project's wad, assets and code. The cart is not run. */
export async function checkProject({ root, wad }: ProjectPlace): Promise<Problem[]> {
  const loaded = loadProject(new DiskFiles(root), wad);
  const { entry, problems, wadPath } = loaded;
  problems.push(...gitMarksInReplays(root), ...warningsInReplays(root));
  if (!entry) return problems;

  const [built, typeErrors] = await Promise.all([
    buildOnce(root, entry, "esm"),
    checkTypes(root, entry, wad),
  ]);
  const data = await withFonts(loaded, built.build?.code ?? "", problems);
  const linkErrors = built.build ? await checkLinks({ entry, data, cart: built.build, id: "" }) : [];
  return [
    ...problems,
    ...[built.problems, typeErrors, linkErrors, checkReferences(root, wadPath)].reduce(addUntold),
  ];
}

/** Finds a missing default export, and names that the engine lacks, where no types would. */
async function checkLinks(game: GameParts): Promise<readonly Problem[]> {
  try {
    await linkGame(game);
    return [];
  } catch (error) {
    if (error instanceof ProblemError) return error.problems;
    throw error;
  }
}

/** Several tools notice a syntax error or a bad import, so the first to fault a line speaks for it. */
function addUntold(told: readonly Problem[], more: readonly Problem[]): Problem[] {
  const lineOf = ({ file, line }: Problem) => `${file}:${line}`;
  const lines = new Set(told.filter(isError).map(lineOf));
  return [...told, ...more.filter((problem) => !lines.has(lineOf(problem)))];
}
