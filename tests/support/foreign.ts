import path from "node:path";
import type { ForeignFile } from "../../engine/formats/foreign/foreign-format";
import { ProblemError } from "../../engine/problems/problem";

/** One of some files that exist only in memory; the first, unless another is named. */
export function foreignFile(
  files: Record<string, string | Uint8Array>,
  name = Object.keys(files)[0],
  warnings: string[] = [],
): ForeignFile & { warnings: string[] } {
  const content = files[name];
  return {
    path: name,
    bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
    warnings,
    warn: (message) => void warnings.push(message),
    beside(written) {
      const other = path.posix.join(path.posix.dirname(name), written.replaceAll("\\", "/"));
      if (Object.hasOwn(files, other)) return foreignFile(files, other, warnings);
      throw new ProblemError({
        severity: "error",
        file: name,
        message: `the file "${written}" is not in the project`,
      });
    },
  };
}
