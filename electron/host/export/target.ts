import type { Problem } from "../../../engine/formats/problem";
import type { BuiltProject } from "../headless/build-project";

export interface Exported {
  /** Absolute. */
  path: string;
  /** In bytes. */
  size: number;
  warnings: Problem[];
}

/** One kind of export. */
export interface ExportTarget {
  /** What `out` becomes, for the command's help. */
  description: string;
  /** Whether what is at `out` came from this target, and so may be replaced even inside the project. */
  isEarlierExport(out: string): Promise<boolean>;
  /** Writes the whole export or nothing, and gives its size in bytes. The cart is an ES module. */
  write(project: BuiltProject, out: string): Promise<number>;
}
