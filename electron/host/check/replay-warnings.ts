import { decodeText } from "../../../engine/formats/files/text";
import { parseReplay } from "../../../engine/formats/replay/replay";
import { REPLAY_EXTENSION } from "../../../engine/formats/replay/replay-checks";
import { collectProblems, type Problem } from "../../../engine/problems/problem";
import { DiskFiles } from "../files/disk-files";
import { listFilePaths } from "../files/listing";

/** Such as a key that no keyboard has. A replay that cannot be read is left for `tortuga test` to report. */
export function warningsInReplays(root: string): Problem[] {
  const files = new DiskFiles(root);
  const warnings: Problem[] = [];

  for (const path of listFilePaths(root)) {
    if (!path.toLowerCase().endsWith(REPLAY_EXTENSION)) continue;
    collectProblems([], () => parseReplay(decodeText(files.read(path), path).text, path, warnings));
  }
  return warnings;
}
