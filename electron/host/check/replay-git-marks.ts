import { refuseGitMarksInBytes } from "../../../engine/formats/files/git-marks";
import { framesFolder, REPLAY_EXTENSION } from "../../../engine/formats/replay/replay-checks";
import { collectProblems, type Problem } from "../../../engine/problems/problem";
import { DiskFiles } from "../files/disk-files";
import { listFilePaths } from "../files/listing";

/** The merge conflicts and Git LFS pointers among a project's replays and their saved frames and sound. */
export function gitMarksInReplays(root: string): Problem[] {
  const paths = listFilePaths(root);
  const replays = paths.filter((path) => path.toLowerCase().endsWith(REPLAY_EXTENSION));
  const folders = replays.map((replay) => `${framesFolder(replay)}/`);
  const saved = paths.filter((path) => folders.some((folder) => path.startsWith(folder)));

  const files = new DiskFiles(root);
  const problems: Problem[] = [];
  for (const path of new Set([...replays, ...saved])) {
    collectProblems(problems, () => refuseGitMarksInBytes(files.read(path), path));
  }
  return problems;
}
