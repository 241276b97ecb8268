import { decodeText } from "../../../engine/formats/files/text";
import { danglingReferences } from "../../../engine/formats/references/dangling";
import { type IndexedText, ProjectIndex } from "../../../engine/formats/references/project-index";
import { collectProblems, type Problem } from "../../../engine/problems/problem";
import { DiskFiles } from "../files/disk-files";
import { listFilePaths } from "../files/listing";

/** The index of a project as it is saved. */
export function indexOnDisk(root: string, wadPath?: string): ProjectIndex {
  const files = new DiskFiles(root);
  const paths = listFilePaths(root);
  const texts = new Map<string, IndexedText | undefined>();

  function read(path: string): IndexedText | undefined {
    if (!texts.has(path))
      texts.set(
        path,
        collectProblems([], () => ({ text: decodeText(files.read(path), path).text })),
      );
    return texts.get(path);
  }
  return new ProjectIndex({ files, paths, wadPath, read });
}

export function checkReferences(root: string, wadPath?: string): Problem[] {
  return danglingReferences(indexOnDisk(root, wadPath));
}
